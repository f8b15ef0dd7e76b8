import { type Id, newId } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';
import { type BoardClipping, clipBoard, pasteBoard } from '../board.ts';
import { addDefinition, freeName } from './edits.ts';
import { type Definition, parentsFirst, type Schema, type SchemaClass } from './model.ts';

export interface Clipping extends BoardClipping {
  classes: SchemaClass[];
  /** One that was copied alone. */
  definition?: Definition;
}

export function clip(schema: Schema, ids: readonly Id[], definition?: Definition): Clipping {
  if (definition) return { ...clipBoard(schema, []), classes: [], definition };
  return { ...clipBoard(schema, ids), classes: schema.classes.filter(({ id }) => ids.includes(id)) };
}

/** Adds a copy to a draft, and returns the cards that are new or got something. A lone definition goes `into` a class. */
export function paste(schema: Schema, clipping: Clipping, at: Point, into?: Id): Id[] {
  const { classes, definition } = structuredClone(clipping);
  if (definition) return into && addDefinition(schema, into, definition) ? [into] : [];
  const ids = new Map(classes.map(({ id }) => [id, newId()]));
  for (const { parent = '', ...copy } of parentsFirst(classes)) {
    const linked = ids.get(parent) ?? schema.classes.find(({ id }) => id === parent)?.id;
    schema.classes.push({
      ...copy,
      id: ids.get(copy.id) ?? newId(),
      name: freeName(copy.name, schema.classes),
      ...(linked && { parent: linked }),
      definitions: copy.definitions.map((row) => ({ ...row, id: newId() })),
    });
  }
  return pasteBoard(schema, clipping, at, ids);
}
