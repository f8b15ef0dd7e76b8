import { classListOf, type CodedDefinition } from '../../../../content/schema/engine/classes.ts';
import {
  ancestorsOf,
  type Definition,
  parentsFirst,
  type Schema,
  type SchemaClass,
} from '../../../../content/schema/model.ts';
import { BUILT_INS, type TableDefinition } from '../../../../content/schema/table.ts';
import type { Id } from '../../../../core/ids.ts';

export interface OwnRow {
  isOwn: true;
  definition: Definition;
  code: number | undefined;
  /** The ancestor that has this definition too. */
  repeats?: string;
}

export interface InheritedRow {
  isOwn: false;
  definition: TableDefinition & { id?: Id };
  code: number | undefined;
  /** Absent for what is built in. */
  origin?: SchemaClass;
}

/** A class's own definitions, and then all that it inherits from its parent up, with the codes that go on the wire. */
export function rowsOf({ classes }: Schema, shown: SchemaClass, isBaked: boolean): (OwnRow | InheritedRow)[] {
  const defined = classListOf(classes, isBaked).all[parentsFirst(classes).indexOf(shown)];
  const inUse = ({ kind, name }: TableDefinition): CodedDefinition | undefined => defined?.find(kind, name);
  const own = shown.definitions.map((definition, index): OwnRow => {
    const repeats = defined?.parent?.find(definition.kind, definition.name)?.origin;
    const coded = isBaked && repeats !== undefined ? inUse(definition) : defined?.declared[index];
    return { isOwn: true, definition, code: coded?.code, repeats };
  });
  const inherited = ancestorsOf(shown, classes).flatMap((origin) =>
    origin.definitions
      .filter((definition) => inUse(definition)?.origin === origin.name)
      .map((definition): InheritedRow => ({ isOwn: false, definition, code: inUse(definition)?.code, origin })),
  );
  return [
    ...own,
    ...inherited,
    ...BUILT_INS.map((definition, index) => ({ isOwn: false as const, definition, code: index + 1 })),
  ];
}
