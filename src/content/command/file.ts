import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { idSchema as id, readStored, writeStored } from '../../source/stored-json.ts';
import { RIGHTS } from '../../world/player.ts';
import { refuseRepeatedIds } from '../board-file.ts';
import type { Command } from './model.ts';

const object = z.strictObject;
const text = z.string();
const whole = z.int32().optional();

export const commandSchema = object({
  kind: z.literal('command'),
  id,
  name: text,
  word: text,
  aliases: z.array(text),
  rights: z.enum(RIGHTS),
  arguments: z.array(
    z.discriminatedUnion('type', [
      object({ id, name: text, type: z.literal('whole'), least: whole, most: whole, fallback: whole }),
      object({ id, name: text, type: z.enum(['word', 'rest']), fallback: text.optional() }),
    ]),
  ),
  usage: text.optional(),
  condition: text.optional(),
  refusal: text.optional(),
  actions: z.array(text),
  comment: text.optional(),
  java: object({
    imports: z.array(text),
    members: text,
    body: text,
    className: text.optional(),
    heritage: text.optional(),
    parameters: text.optional(),
    neighbours: text.optional(),
  }).optional(),
});

const KEY_ORDER =
  'kind id name comment word aliases rights type least most fallback arguments usage condition refusal actions'.split(
    ' ',
  );

export function readCommand(file: TextFile): Command {
  const stored = readStored(file, commandSchema);
  refuseRepeatedIds(stored.arguments, file);
  return { ...stored, slug: '' };
}

export function writeCommand({ slug: _fileName, ...command }: Command): string {
  return writeStored(command, KEY_ORDER);
}
