// Changes to a draft of a schema.
import { type Id, newId } from '../../core/ids.ts';
import { type Definition, parentsFirst, type Schema, type SchemaClass } from './model.ts';
import { type DefinitionKind, type TableDefinition, UNLIMITED } from './table.ts';
import { KIND_NOUNS } from './wording.ts';

/** The keys that only one kind has, as they begin. */
const FIRST_CONTENT: Record<DefinitionKind, Partial<TableDefinition>> = {
  ATTRIBUTE: { type: 'INT' },
  RPSLOT: { capacity: UNLIMITED },
  RPEVENT: {},
  RPLINK: {},
  STATIC: { value: '' },
};

const classIn = ({ classes }: Schema, id: Id): SchemaClass | undefined => classes.find((each) => each.id === id);

export function definitionIn(schema: Schema, classId: Id, id: Id): Definition | undefined {
  return classIn(schema, classId)?.definitions.find((each) => each.id === id);
}

/** Names that differ in case are different names to the engine. */
export function freeName(wanted: string, others: readonly { name: string }[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
  return name;
}

export function newDefinition(kind: DefinitionKind): TableDefinition {
  return { kind, name: `new_${KIND_NOUNS[kind]}`, ...FIRST_CONTENT[kind], flags: [] };
}

/** At the end, where it shifts none of the class's own codes. */
export function addDefinition(schema: Schema, classId: Id, definition: TableDefinition): Definition | undefined {
  const definitions = classIn(schema, classId)?.definitions;
  definitions?.push({ ...definition, id: newId(), name: freeName(definition.name, definitions) });
  return definitions?.at(-1);
}

export function changeKind(definition: Definition, kind: DefinitionKind): void {
  delete definition.type;
  delete definition.capacity;
  delete definition.value;
  Object.assign(definition, { kind }, FIRST_CONTENT[kind], kind === 'STATIC' && { flags: [] });
}

export function moveDefinition(schema: Schema, classId: Id, id: Id, index: number): void {
  const definitions = classIn(schema, classId)?.definitions ?? [];
  const from = definitions.findIndex((each) => each.id === id);
  if (from >= 0) definitions.splice(index, 0, ...definitions.splice(from, 1));
}

export function removeDefinition(schema: Schema, classId: Id, id: Id): void {
  const owner = classIn(schema, classId);
  if (owner) owner.definitions = owner.definitions.filter((each) => each.id !== id);
}

/** Also moves the parent up, if it would be constructed after its child. */
export function setParent(schema: Schema, id: Id, parent: Id | undefined): void {
  const child = classIn(schema, id);
  if (!child) return;
  delete child.missingParent;
  if (parent === undefined) delete child.parent;
  else child.parent = parent;
  // A copy, as what is remembered about a list assumes that it never changes.
  schema.classes = parentsFirst([...schema.classes]);
}

/** The children of a removed class go to its parent. */
export function removeNodes(schema: Schema, ids: readonly Id[]): void {
  for (const id of ids) {
    const parent = classIn(schema, id)?.parent;
    schema.classes = schema.classes.filter((each) => each.id !== id);
    for (const child of schema.classes.filter((each) => each.parent === id)) {
      if (parent === undefined || parent === child.id) delete child.parent;
      else child.parent = parent;
    }
    delete schema.notes[id];
    delete schema.positions[id];
  }
}
