import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { LIMITS } from '../../core/limits.ts';
import { keyById } from '../../core/records.ts';
import { idSchema as id, readStored, writeStored } from '../../source/stored-json.ts';
import { noteSchema, positionsSchema, refuseRepeatedIds, sortedById } from '../board-file.ts';
import { withPositions } from './layout.ts';
import type { Schema } from './model.ts';
import { sandboxSchema } from './sandbox/model.ts';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, FLAGS } from './table.ts';

const object = z.strictObject;
const text = z.string();

const tableDefinition = {
  kind: z.enum(DEFINITION_KINDS),
  name: text,
  type: z.enum(ATTRIBUTE_TYPES).optional(),
  capacity: z.int32().optional(),
  value: text.optional(),
  flags: z.array(z.enum(FLAGS)),
};

export const classSchema = object({
  id,
  name: text,
  parent: id.optional(),
  missingParent: text.optional(),
  comment: text.optional(),
  definitions: z
    .array(object({ id, ...tableDefinition, comment: text.optional() }))
    .max(LIMITS.cardsInDocument, `More definitions than the limit of ${LIMITS.cardsInDocument}`),
});

export const schemaSchema = object({
  kind: z.literal('schema'),
  id,
  name: text,
  classes: z.array(classSchema).max(LIMITS.cardsInDocument, `More classes than the limit of ${LIMITS.cardsInDocument}`),
  unfinished: text.optional(),
  sandbox: sandboxSchema.optional(),
  exported: z
    .array(object({ name: text, parent: text.nullable(), definitions: z.array(object(tableDefinition)) }))
    .optional(),
  notes: z.array(noteSchema),
  positions: positionsSchema,
});

const KEY_ORDER = (
  'kind id name parent missingParent type capacity value flags comment definitions classes unfinished sandbox ' +
  'exported notes positions'
).split(' ');

export function readSchema(file: TextFile): Schema {
  const stored = readStored(file, schemaSchema);
  refuseRepeatedIds([...stored.classes, ...stored.classes.flatMap((each) => each.definitions), ...stored.notes], file);
  return withPositions({ ...stored, slug: '', notes: keyById(stored.notes) });
}

export function writeSchema({ slug: _fileName, ...schema }: Schema): string {
  return writeStored({ ...schema, notes: sortedById(schema.notes) }, KEY_ORDER);
}
