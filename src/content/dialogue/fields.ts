import type { Id } from '../../core/ids.ts';
import { memoByIdentity } from '../../core/memo.ts';
import type { Source } from '../../world/expression/source.ts';
import { cardGatherer } from './card-list.ts';
import type { Slot } from './client/fit.ts';
import { type Card, choicesOf, type Dialogue, MENU, portsOf } from './model.ts';

/** One piece of written source in a card. `set` changes the card that the field was listed from. */
export interface Field {
  row: Id;
  source: string;
  set: (source: string) => void;
}

export interface TextField extends Field {
  slot: Slot;
}

export function textFieldsOf({ statements, exit }: Card): TextField[] {
  const fields: TextField[] = [];
  const add = <Key extends string>(row: Id, slot: Slot, owner: { [K in Key]?: string | null }, key: Key): void => {
    const source = owner[key];
    if (typeof source === 'string') fields.push({ row, slot, source, set: (text) => (owner[key] = text) });
  };
  for (const line of statements) {
    if (line.type !== 'line') continue;
    add(line.id, line.speaker.kind, line, 'text');
    if (line.speaker.kind === 'item') add(line.id, 'title', line.speaker, 'title');
    if (line.speaker.kind === 'npc' && line.speaker.isNameComputed && line.speaker.npc)
      add(line.id, 'title', line.speaker.npc, 'name');
    if (line.speaker.kind === 'plain') add(line.id, 'continue', line.speaker, 'continueText');
  }
  if (exit.type === 'menu') {
    // A menu's title has the same box as its options.
    add(MENU, 'option', exit, 'title');
    for (const option of exit.options) add(option.id, 'option', option, 'text');
  }
  return fields;
}

export function actionFieldsOf(card: Card): Field[] {
  const fields: Field[] = [];
  const addAll = (row: Id, actions: string[]): void =>
    actions.forEach((source, index) => fields.push({ row, source, set: (action) => (actions[index] = action) }));
  for (const row of card.statements) {
    if (row.type === 'line') addAll(row.id, row.actions);
    else fields.push({ row: row.id, source: row.action, set: (action) => (row.action = action) });
  }
  if (card.exit.type === 'menu') addAll(MENU, card.exit.actions);
  for (const { id, link } of portsOf(card)) if (link.type === 'end') addAll(id, link.actions);
  return fields;
}

export function conditionsOf(card: Card): Field[] {
  return [...card.statements, ...choicesOf(card)]
    .filter((row) => row.condition)
    .map((row) => ({ row: row.id, source: row.condition ?? '', set: (condition) => (row.condition = condition) }));
}

/** Everything in a card that is written in the expression language. */
export function sourcesOf(card: Card): (Field & Source)[] {
  return sourcesWith(textFieldsOf(card), card);
}

/** Without the texts that are plain words. */
export const computedSourcesIn = memoByIdentity((card: Card) =>
  sourcesWith(
    textFieldsOf(card).filter(({ source }) => source.includes('{')),
    card,
  ),
);

const gatherSources = cardGatherer<Source>();

export function computedSourcesOf(dialogue: Dialogue): Source[] {
  return gatherSources(dialogue, [], computedSourcesIn);
}

function sourcesWith(texts: Field[], card: Card): (Field & Source)[] {
  const sources: (Field & Source)[] = [];
  const add = (role: Source['role'], { row, source, set }: Field): number =>
    sources.push({ row, source, set, role, card: card.id });
  for (const field of texts) add('template', field);
  for (const field of conditionsOf(card)) add('boolean', field);
  for (const field of actionFieldsOf(card)) add('action', field);
  for (const { id, link } of portsOf(card)) {
    if (link.type === 'computed')
      add('text', { row: id, source: link.expression, set: (text) => (link.expression = text) });
  }
  return sources;
}
