import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { messageOf } from '../../core/diagnostics.ts';
import { isRecord } from '../../core/records.ts';
import { idSchema as id, readStored, writeStored } from '../../source/stored-json.ts';
import { type PlayerPatch, readPlayerPatch } from '../../world/player.ts';
import { EMPTY_WORLD } from '../../world/world.ts';
import { refuseRepeatedIds } from '../board-file.ts';
import type { Recording } from './model.ts';

const object = z.strictObject;
const literal = z.literal;
const text = z.string();
const texts = z.array(text).optional();
const natural = z.int().nonnegative();

// A custom check has no JSON Schema, so the first half says what the bundle's schema can.
const changes = z.unknown().meta({ type: 'object' }).pipe(z.custom<PlayerPatch>(isRecord, 'Expected an object'));
const patch = changes.superRefine((json, context) => {
  try {
    readPlayerPatch(json, EMPTY_WORLD);
  } catch (error) {
    context.addIssue(messageOf(error).replace(/\.$/, ''));
  }
});

const input = z.discriminatedUnion('type', [
  object({ type: literal('talk'), document: id, card: id.optional(), row: id.optional() }),
  object({ type: literal('continue') }),
  object({ type: literal('walk') }),
  object({ type: literal('option'), number: natural }),
  object({ type: literal('say'), line: text }),
  object({ type: literal('command'), line: text }),
  object({ type: literal('event'), name: text, values: z.array(z.union([text, z.number(), z.boolean()])) }),
  object({ type: literal('wait'), milliseconds: z.number().nonnegative() }),
  object({ type: literal('roll'), rolls: z.array(natural) }),
  object({ type: literal('set'), patch }),
]);

const outcome = object({
  speaker: text.optional(),
  text: text.optional(),
  options: texts,
  said: texts,
  state: object({ key: id, name: text }).optional(),
  ends: literal(true).optional(),
  messages: texts,
  effects: texts,
  faults: texts,
  changes: changes.optional(),
});

export const recordingSchema = object({
  kind: literal('playtest'),
  id,
  name: text,
  comment: text.optional(),
  player: patch,
  seed: z.int(),
  steps: z.array(object({ id, input, chose: object({ option: id.optional(), label: text }).optional(), outcome })),
});

const KEY_ORDER =
  'kind id type name comment player seed steps input chose outcome document speaker text options said state ends messages effects faults changes'.split(
    ' ',
  );

export function readRecording(file: TextFile): Recording {
  const stored = readStored(file, recordingSchema);
  refuseRepeatedIds(stored.steps, file);
  return { ...stored, slug: '' };
}

export function writeRecording({ slug: _fileName, ...recording }: Recording): string {
  return writeStored(recording, KEY_ORDER);
}
