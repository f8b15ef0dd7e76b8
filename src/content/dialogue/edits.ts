// These change a draft in place. The editor and the fixes of problems both go through them.
import { type Id, newId } from '../../core/ids.ts';
import { slugOf, unusedName } from '../../core/names.ts';
import { go, newArm, newMenu, newOption, toEnd } from './build.ts';
import {
  type Arm,
  type Card,
  choicesOf,
  type Dialogue,
  EXIT,
  type Exit,
  type Link,
  linkedCards,
  type Option,
  portsOf,
  type Statement,
} from './model.ts';

export type Row = Statement | Option | Arm;

/** The list that holds a row, and the row's place in it. */
export function locateRow(card: Card, rowId: Id | undefined): { rows: Row[]; index: number; row: Row } | undefined {
  for (const rows of [card.statements, choicesOf(card)]) {
    const index = rows.findIndex(({ id }) => id === rowId);
    const row = rows[index];
    if (row) return { rows, index, row };
  }
  return undefined;
}

export function removeRow(card: Card, rowId: Id): void {
  const found = locateRow(card, rowId);
  if (found) found.rows.splice(found.index, 1);
  else if (rowId === EXIT && card.exit.type === 'menu') delete card.exit.fallback;
  if (found?.rows.length === 0 && found.rows !== card.statements) setExitType(card, 'go');
}

export function moveRow(card: Card, rowId: Id, toIndex: number): void {
  const found = locateRow(card, rowId);
  if (!found || toIndex < 0 || toIndex >= found.rows.length) return;
  found.rows.splice(toIndex, 0, ...found.rows.splice(found.index, 1));
}

export function setLink(card: Card, portId: Id, link: Link): void {
  const { exit } = card;
  if (portId !== EXIT) {
    const row = locateRow(card, portId)?.row;
    if (row && 'link' in row) row.link = link;
  } else if (exit.type === 'go') exit.link = link;
  else if (exit.type === 'branch') exit.otherwise = link;
  else exit.fallback = link;
}

/** Keeps as many of the links and conditions as the new kind of exit has room for. */
export function setExitType(card: Card, type: Exit['type']): void {
  const { exit } = card;
  if (exit.type === type) return;
  const links = portsOf(card).map((port) => port.link);
  const leadsOn = (link: Link): boolean => link.type !== 'none' && (link.type !== 'end' || link.actions.length > 0);
  if (type === 'go') card.exit = go(links.find(leadsOn) ?? toEnd());
  else if (exit.type === 'menu') {
    const arms = exit.options.map(({ condition, link, text }) => ({
      ...newArm(condition, link),
      ...(text && { comment: text }),
    }));
    card.exit = { type: 'branch', arms, otherwise: exit.fallback ?? toEnd() };
  } else if (exit.type === 'branch') {
    const options = exit.arms.map(({ condition, link, comment }) => ({
      ...newOption(comment, link),
      ...(condition && { condition }),
    }));
    card.exit = { ...newMenu(options), ...(leadsOn(exit.otherwise) && { fallback: exit.otherwise }) };
  } else if (type === 'menu') card.exit = newMenu([newOption('', links.find(leadsOn))]);
  else card.exit = { type: 'branch', arms: [newArm()], otherwise: exit.link };
}

/** Removes cards and notes. Links into them come loose, and show as problems until they are linked again. */
export function removeNodes(dialogue: Dialogue, ids: readonly Id[]): void {
  const removed = new Set(ids);
  for (const id of removed) {
    delete dialogue.cards[id];
    delete dialogue.notes[id];
    delete dialogue.positions[id];
  }
  dialogue.entries = dialogue.entries.filter((entry) => !removed.has(entry.card));
  for (const card of Object.values(dialogue.cards)) {
    if (!linkedCards(card).some((id) => removed.has(id))) continue;
    for (const { id, link } of portsOf(card)) {
      if (link.type === 'card' && removed.has(link.card)) setLink(card, id, { type: 'none' });
    }
  }
}

export function addEntry(dialogue: Dialogue, card: Card): void {
  const wanted = dialogue.entries.length === 0 ? 'start' : slugOf(card.name || 'entry');
  const name = unusedName(
    wanted,
    dialogue.entries.map((entry) => entry.name),
    '-',
  );
  dialogue.entries.push({ id: newId(), name, card: card.id });
}

/** Makes the first entry lead to the card, so that talking begins there. */
export function startAt(dialogue: Dialogue, card: Card): void {
  const [first] = dialogue.entries;
  if (first) first.card = card.id;
  else addEntry(dialogue, card);
}
