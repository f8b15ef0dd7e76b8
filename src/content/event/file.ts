import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { idSchema as id, readStored, writeStored } from '../../source/stored-json.ts';
import { FIELD_TYPES } from '../../world/locals.ts';
import { refuseRepeatedIds } from '../board-file.ts';
import { type EventSheet, HEADERS, PART_LISTS, WRITERS } from './model.ts';

const object = z.strictObject;
const array = z.array;
const text = z.string();
const comment = text.optional();
const part = { id, name: text, comment };
const fields = array(object({ id, name: text, type: z.enum(FIELD_TYPES) }));
const actions = array(text);

export const sheetSchema = object({
  kind: z.literal('events'),
  id,
  name: text,
  events: array(object({ ...part, fields })),
  handlers: array(object({ id, comment, event: text, condition: text.optional(), actions })),
  timers: array(
    object({ ...part, delay: z.int().min(0), count: z.int32().min(0).optional(), stopIf: text.optional(), actions }),
  ),
  frames: array(
    object({
      ...part,
      opcode: z.int32(),
      header: z.enum(HEADERS),
      inputs: fields,
      fields: array(object({ id, writer: z.enum(WRITERS), value: text, bits: z.int32().optional(), comment })),
    }),
  ),
  resources: array(object({ ...part, path: text, event: text, sample: text.optional() })),
});

const KEY_ORDER = [
  ...'kind id name comment path event opcode header inputs writer bits delay count stopIf condition'.split(' '),
  ...PART_LISTS,
];

export function readSheet(file: TextFile): EventSheet {
  const stored = readStored(file, sheetSchema);
  refuseRepeatedIds(
    PART_LISTS.flatMap((list): { id: string }[] => stored[list]),
    file,
  );
  return { ...stored, slug: '' };
}

export function writeSheet({ slug: _fileName, ...sheet }: EventSheet): string {
  return writeStored(sheet, KEY_ORDER);
}
