import { type Id, newId } from '../../core/ids.ts';
import { memoByIdentity } from '../../core/memo.ts';
import type { Board } from '../board.ts';
import type { Document } from '../library.ts';
import type { Sandbox } from './sandbox/model.ts';
import type { TableClass, TableDefinition } from './table.ts';

/** The RPClasses of a Marauroa server. In a place, `card` is a class and `row` one of its definitions. */
export interface Schema extends Board {
  kind: 'schema';
  /** In the order of construction. */
  classes: SchemaClass[];
  sandbox?: Sandbox;
  /** The classes as they were last exported from the studio, to compare with. */
  exported?: TableClass[];
  /** What was typed in the JSON view, for as long as it cannot be read as classes. */
  unfinished?: string;
}

export interface SchemaClass {
  id: Id;
  name: string;
  parent?: Id;
  /** In place of `parent`: a name that no class had when it was imported or typed. */
  missingParent?: string;
  definitions: Definition[];
  comment?: string;
}

export interface Definition extends TableDefinition {
  id: Id;
  comment?: string;
}

export function isSchema(document: Document | undefined): document is Schema {
  return document?.kind === 'schema';
}

export const classesById = memoByIdentity(
  (classes: SchemaClass[]): ReadonlyMap<Id, SchemaClass> => new Map(classes.map((each) => [each.id, each])),
);

/** From the parent to the root. In a cycle it stops before a class would come again. */
export function ancestorsOf(child: SchemaClass, classes: SchemaClass[]): SchemaClass[] {
  const line = new Set([child]);
  for (const { parent = '' } of line) {
    const found = classesById(classes).get(parent);
    if (found) line.add(found);
  }
  return [...line].slice(1);
}

/** Class for class and definition for definition, in the same order. */
export const tableOf = memoByIdentity((classes: SchemaClass[]): TableClass[] =>
  classes.map(({ name, parent = '', missingParent, definitions }) => ({
    name,
    parent: classesById(classes).get(parent)?.name ?? missingParent ?? null,
    definitions: definitions.map(({ id: _id, comment: _comment, ...definition }) => definition),
  })),
);

/** The inverse of `tableOf`, with new ids. */
export function classesFrom(table: readonly TableClass[]): SchemaClass[] {
  const ids = table.map(() => newId());
  const idsByName = new Map(table.map(({ name }, index) => [name, ids[index]] as const).reverse());
  return table.map(({ name, parent, definitions }, index) => ({
    id: ids[index] ?? '',
    name,
    ...(parent !== null && (idsByName.has(parent) ? { parent: idsByName.get(parent) } : { missingParent: parent })),
    definitions: definitions.map((definition) => ({ id: newId(), ...definition })),
  }));
}

/** The same order, except that each parent is moved up to stand before its first child. */
export function parentsFirst(classes: SchemaClass[]): SchemaClass[] {
  const ordered = new Set<SchemaClass>();
  for (const each of classes) {
    const waiting = new Set(ordered.has(each) ? [] : [each]);
    for (const { parent = '' } of waiting) {
      const found = classesById(classes).get(parent);
      if (found && !ordered.has(found)) waiting.add(found);
    }
    for (const member of [...waiting].reverse()) ordered.add(member);
  }
  return [...ordered];
}
