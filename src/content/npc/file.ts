import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { LIMITS } from '../../core/limits.ts';
import { keyById } from '../../core/records.ts';
import { idSchema as id, readStored, writeStored } from '../../source/stored-json.ts';
import { noteSchema, positionsSchema, refuseRepeatedIds, sortedById } from '../board-file.ts';
import { withPositions } from './layout.ts';
import { ANY, IDLE, type Npc } from './model.ts';

const object = z.strictObject;
const text = z.string();

export const stateSchema = object({ id, name: text, engineName: text.optional() });

export const transitionSchema = object({
  id,
  state: id,
  triggers: z.array(text),
  condition: text.optional(),
  secondary: z.boolean(),
  next: id.nullable(),
  reply: text.nullable(),
  actions: z.array(text),
  label: text,
  comment: text.optional(),
});

export const npcSchema = object({
  kind: z.literal('npc'),
  id,
  name: text,
  placement: object({ zone: text, x: z.number(), y: z.number(), sprite: text, description: text }),
  java: object({ imports: z.array(text), members: text }).optional(),
  leftOut: z.array(text).optional(),
  states: z
    .array(stateSchema)
    .refine(
      (states) => [IDLE, ANY].every((fixed) => states.some((state) => state.id === fixed)),
      `Expected states with the ids "${IDLE}" and "${ANY}"`,
    ),
  transitions: z
    .array(transitionSchema)
    .max(LIMITS.cardsInDocument, `More rows than the limit of ${LIMITS.cardsInDocument}`),
  notes: z.array(noteSchema),
  positions: positionsSchema,
});

const KEY_ORDER = (
  'kind id name zone state triggers condition secondary next reply actions label placement java leftOut states ' +
  'transitions notes positions'
).split(' ');

export function readNpc(file: TextFile): Npc {
  const stored = readStored(file, npcSchema);
  refuseRepeatedIds([...stored.states, ...stored.notes, ...stored.transitions], file);
  return withPositions({ ...stored, slug: '', states: keyById(stored.states), notes: keyById(stored.notes) });
}

/** Transitions keep their order, because the engine merges a row into the first like it. */
export function writeNpc({ slug: _fileName, ...npc }: Npc): string {
  return writeStored({ ...npc, states: sortedById(npc.states), notes: sortedById(npc.notes) }, KEY_ORDER);
}
