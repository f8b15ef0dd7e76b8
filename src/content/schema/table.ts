// Classes as Marauroa and the rpclass-table format know them: by name, in the order of construction.

/** In the order of a class's tables on the wire. */
export const DEFINITION_KINDS = ['ATTRIBUTE', 'RPSLOT', 'RPEVENT', 'RPLINK', 'STATIC'] as const;
export type DefinitionKind = (typeof DEFINITION_KINDS)[number];

/** By ordinal. */
export const ATTRIBUTE_TYPES = [
  'NOTYPE',
  'VERY_LONG_STRING',
  'LONG_STRING',
  'STRING',
  'FLOAT',
  'INT',
  'SHORT',
  'BYTE',
  'FLAG',
  'MAP',
  'LONG',
] as const;
export type AttributeType = (typeof ATTRIBUTE_TYPES)[number];

/** By bit. */
export const FLAGS = ['PRIVATE', 'HIDDEN', 'VOLATILE'] as const;
export type Flag = (typeof FLAGS)[number];

export const UNLIMITED = -1;

export interface TableDefinition {
  kind: DefinitionKind;
  name: string;
  /** Attributes only. Absent stands for Java's null. */
  type?: AttributeType;
  /** Slots only. */
  capacity?: number;
  /** Statics only. */
  value?: string;
  flags: Flag[];
}

export interface TableClass {
  name: string;
  parent: string | null;
  /** In the order of their codes, without the built-in ones. */
  definitions: TableDefinition[];
}

/** Every class has these, with the codes 1 to 4. */
export const BUILT_INS: readonly TableDefinition[] = [
  { kind: 'ATTRIBUTE', name: 'id', type: 'INT', flags: [] },
  { kind: 'ATTRIBUTE', name: 'zoneid', type: 'STRING', flags: ['HIDDEN'] },
  { kind: 'ATTRIBUTE', name: '#clientid', type: 'INT', flags: ['HIDDEN', 'VOLATILE'] },
  { kind: 'ATTRIBUTE', name: '#db_id', type: 'INT', flags: ['HIDDEN'] },
];

/** Whether two definitions differ in nothing that the engine can tell. */
export function isSameDefinition(a: TableDefinition, b: TableDefinition): boolean {
  return (
    (['kind', 'name', 'type', 'capacity', 'value'] as const).every((key) => a[key] === b[key]) &&
    FLAGS.every((flag) => a.flags.includes(flag) === b.flags.includes(flag))
  );
}

export function isSameTable(a: readonly TableClass[], b: readonly TableClass[]): boolean {
  const isSameClass = (left: TableClass, right: TableClass): boolean =>
    left.name === right.name &&
    left.parent === right.parent &&
    isSameList(left.definitions, right.definitions, isSameDefinition);
  return isSameList(a, b, isSameClass);
}

function isSameList<Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame: (left: Item, right: Item) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index] as Item));
}
