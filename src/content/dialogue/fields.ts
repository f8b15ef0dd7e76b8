import type { Id } from '../../core/ids.ts';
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
  const listed = (row: Id, actions: string[]): Field[] =>
    actions.map((source, index) => ({ row, source, set: (action) => (actions[index] = action) }));
  return [
    ...card.statements.flatMap((statement): Field[] =>
      statement.type === 'line'
        ? listed(statement.id, statement.actions)
        : [{ row: statement.id, source: statement.action, set: (action) => (statement.action = action) }],
    ),
    ...(card.exit.type === 'menu' ? listed(MENU, card.exit.actions) : []),
    ...portsOf(card).flatMap(({ id, link }) => (link.type === 'end' ? listed(id, link.actions) : [])),
  ];
}

export function conditionsOf(card: Card): Field[] {
  return [...card.statements, ...choicesOf(card)].flatMap((row) =>
    row.condition ? [{ row: row.id, source: row.condition, set: (condition) => (row.condition = condition) }] : [],
  );
}

/** Everything in a card that is written in the expression language. */
export function sourcesOf(card: Card): (Field & Source)[] {
  const jumps = portsOf(card).flatMap(({ id, link }): Field[] =>
    link.type === 'computed' ? [{ row: id, source: link.expression, set: (text) => (link.expression = text) }] : [],
  );
  const as = (role: Source['role'], fields: Field[]): (Field & Source)[] =>
    fields.map(({ row, source, set }) => ({ row, source, set, role, card: card.id }));
  return [
    ...as('template', textFieldsOf(card)),
    ...as('boolean', conditionsOf(card)),
    ...as('action', actionFieldsOf(card)),
    ...as('text', jumps),
  ];
}

const gatherSources = cardGatherer<Source>();

export function computedSourcesOf(dialogue: Dialogue): Source[] {
  return gatherSources(dialogue, [], (card) =>
    sourcesOf(card).filter(({ role, source }) => role !== 'template' || source.includes('{')),
  );
}
