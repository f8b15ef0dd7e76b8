import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { LIMITS } from '../../core/limits.ts';
import { keyById } from '../../core/records.ts';
import { idSchema as id, readStored } from '../../source/stored-json.ts';
import { noteSchema, positionsSchema, refuseRepeatedIds } from '../board-file.ts';
import { withPositions } from './layout.ts';
import { type Card, type Dialogue, portsOf, SYSTEMS } from './model.ts';

const object = z.strictObject;
const text = z.string();
const actions = z.array(text);
const condition = text.optional();
const expression = text.optional();
/** Stored line by line, so that git can merge it. */
const lines = z.array(text).optional();
const markup = text.regex(/^[^\r\n]*$/, 'Markup is one line').optional();
const headers = z.array(text.regex(/^[^\s:]+:[^\r\n]*$/, 'A header is one line, such as “colorID: 0”')).optional();
const annotations = { comment: text.optional(), tags: z.array(text).optional() };
export const npcSchema = object({ name: text, id: z.number().optional() });
const json = object({ id: z.number(), kept: z.array(object({ key: text, json: text })).optional() }).optional();

const link = z.discriminatedUnion('type', [
  object({ type: z.literal('card'), card: id }),
  object({ type: z.literal('entry'), dialogue: id, entry: id }),
  object({ type: z.literal('computed'), expression: text }),
  object({ type: z.literal('end'), actions }),
  object({ type: z.literal('none') }),
]);

const speaker = z.discriminatedUnion('kind', [
  object({ kind: z.literal('npc'), npc: npcSchema.optional(), expression, isNameComputed: z.literal(true).optional() }),
  object({ kind: z.literal('player'), expression }),
  object({ kind: z.literal('item'), item: z.union([z.number(), text]), title: text }),
  object({ kind: z.literal('plain'), continueText: text.nullish() }),
]);

const statement = z.discriminatedUnion('type', [
  object({ id, type: z.literal('line'), speaker, text, markup, condition, actions, json, ...annotations }),
  object({ id, type: z.literal('action'), action: text, condition, ...annotations }),
]);

const options = z.array(object({ id, text, markup, condition, link, ...annotations }));
const arms = z.array(object({ id, condition: text, link, ...annotations }));
const exit = z.discriminatedUnion('type', [
  object({ type: z.literal('go'), link }),
  object({ type: z.literal('menu'), title: text.optional(), actions, options, fallback: link.optional(), json }),
  object({ type: z.literal('branch'), arms, otherwise: link }),
]);

export const cardSchema = object({ id, name: text, statements: z.array(statement), exit, headers, ...annotations });

export const dialogueSchema = object({
  kind: z.literal('dialogue'),
  id,
  name: text,
  system: z.enum(SYSTEMS),
  closeable: z.boolean(),
  npc: npcSchema,
  playerLabel: text.optional(),
  kotlin: object({ imports: z.array(text), members: text }).optional(),
  entries: z.array(object({ id, name: text, card: id })),
  cards: z.array(cardSchema).max(LIMITS.cardsInDocument, `More cards than the limit of ${LIMITS.cardsInDocument}`),
  notes: z.array(noteSchema),
  positions: positionsSchema,
  script: lines,
  unfinished: lines,
});

export function readDialogue(file: TextFile): Dialogue {
  const { script, unfinished, ...stored } = readStored(file, dialogueSchema);
  for (const parts of [[...stored.cards, ...stored.notes], stored.entries, ...stored.cards.map(rowsOf)]) {
    refuseRepeatedIds(parts, file);
  }
  return withPositions({
    ...stored,
    ...(script && { script: script.join('\n') }),
    ...(unfinished && { unfinished: unfinished.join('\n') }),
    slug: '',
    cards: keyById(stored.cards),
    notes: keyById(stored.notes),
  });
}

function rowsOf(card: Card): { id: string }[] {
  return [...card.statements, ...portsOf(card)];
}
