import { type Id, newId } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';
import { unusedName } from '../../core/names.ts';
import { type BoardClipping, clipBoard, pasteBoard } from '../board.ts';
import { newCard, newMenu, toEnd } from './build.ts';
import { addEntry, locateRow, type Row, setLink } from './edits.ts';
import { type Card, choicesOf, type Dialogue, type Entry, type Line, type Menu, type Npc, portsOf } from './model.ts';

export interface Clipping extends BoardClipping {
  cards: Card[];
  /** Who spoke the NPC lines that name nobody. */
  npc: Npc;
  /** The entries of these cards, for when they were cut. */
  entries: (Entry & { isFirst: boolean })[];
  /** The one card holds the one row that was copied. */
  isRow: boolean;
}

/** Copies cards and notes, or one row of the first card. */
export function clip(dialogue: Dialogue, ids: readonly Id[], rowId?: Id): Clipping {
  const cards = ids.flatMap((id) => dialogue.cards[id] ?? []);
  const row = cards[0] && locateRow(cards[0], rowId)?.row;
  const entries = dialogue.entries.flatMap((entry, index) =>
    !row && ids.includes(entry.card) ? [{ ...entry, isFirst: index === 0 }] : [],
  );
  return {
    ...clipBoard(dialogue, ids),
    cards: row ? [{ ...cardAround(row), id: ids[0] ?? '' }] : cards,
    npc: dialogue.npc,
    entries,
    isRow: row !== undefined,
  };
}

function cardAround(row: Row): Card {
  if (!('link' in row)) return newCard('', [row]);
  return newCard('', [], 'text' in row ? newMenu([row]) : { type: 'branch', arms: [row], otherwise: toEnd() });
}

/** Adds a copied row to a card of a draft, after a row if that is of its sort. Returns false when it has no place there. */
export function pasteRow(dialogue: Dialogue, clipping: Clipping, into: Card, after: Id | undefined): boolean {
  const [copy] = copiesOf(clipping, dialogue, new Map());
  if (!copy || (copy.exit.type !== 'go' && copy.exit.type !== into.exit.type)) return false;
  const [rows, added]: [Row[], Row[]] =
    copy.exit.type === 'go' ? [into.statements, copy.statements] : [choicesOf(into), choicesOf(copy)];
  const previous = rows.findIndex(({ id }) => id === after);
  rows.splice(previous < 0 ? rows.length : previous + 1, 0, ...added);
  return true;
}

/** Adds a copy to a draft, with its top left corner at a point. Returns the new ids. */
export function paste(dialogue: Dialogue, clipping: Clipping, at: Point): Id[] {
  const newIds = new Map(clipping.cards.map(({ id }) => [id, newId()]));
  const names = Object.values(dialogue.cards).map((card) => card.name);
  const cards = copiesOf(clipping, dialogue, clipping.isRow ? new Map<Id, Id>() : newIds);
  for (const card of cards) {
    card.id = newIds.get(card.id) ?? card.id;
    if (card.name) names.push((card.name = unusedName(card.name, names)));
    dialogue.cards[card.id] = card;
  }
  for (const { isFirst, ...entry } of clipping.entries) {
    if (dialogue.entries.some(({ id, name }) => id === entry.id || name === entry.name)) continue;
    dialogue.entries.splice(isFirst ? 0 : dialogue.entries.length, 0, {
      ...entry,
      card: newIds.get(entry.card) ?? entry.card,
    });
  }
  if (dialogue.entries.length === 0 && cards[0]) addEntry(dialogue, cards[0]);
  return pasteBoard(dialogue, clipping, at, newIds);
}

function copiesOf(clipping: Clipping, dialogue: Dialogue, newIds: Map<Id, Id>): Card[] {
  const jsonIds = new Set(
    Object.values(dialogue.cards)
      .flatMap(screensOf)
      .map((screen) => screen.json?.id),
  );
  if (dialogue.npc.id === undefined && dialogue.npc.name === '') dialogue.npc = clipping.npc;
  const cards = structuredClone(clipping.cards);
  for (const card of cards) {
    for (const row of [...card.statements, ...choicesOf(card)]) row.id = newId();
    relink(card, newIds, dialogue);
    keepSpeakers(card, clipping.npc, dialogue.npc);
    for (const screen of screensOf(card)) if (jsonIds.has(screen.json?.id)) delete screen.json;
  }
  return cards;
}

function screensOf({ statements, exit }: Card): (Line | Menu)[] {
  return [...statements.filter((statement) => statement.type === 'line'), ...(exit.type === 'menu' ? [exit] : [])];
}

/** A link to a card that was not copied holds within its own dialogue, and comes loose in any other. */
function relink(card: Card, newIds: Map<Id, Id>, dialogue: Dialogue): void {
  for (const { id, link } of portsOf(card)) {
    if (link.type !== 'card') continue;
    const target = newIds.get(link.card) ?? dialogue.cards[link.card]?.id;
    setLink(card, id, target ? { type: 'card', card: target } : { type: 'none' });
  }
}

function keepSpeakers(card: Card, from: Npc, to: Npc): void {
  const isSame = from.id === undefined ? from.name === '' || from.name === to.name : from.id === to.id;
  if (isSame) return;
  for (const statement of card.statements) {
    if (statement.type === 'line' && statement.speaker.kind === 'npc') statement.speaker.npc ??= { ...from };
  }
}
