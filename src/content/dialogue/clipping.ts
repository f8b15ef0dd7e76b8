import { type Id, newId } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';
import { unusedName } from '../../core/names.ts';
import type { Note } from '../board.ts';
import { addEntry, setLink } from './edits.ts';
import { type Card, choicesOf, type Dialogue, type Line, type Menu, type Npc, portsOf } from './model.ts';

/** Cards and notes as they were copied. Plain JSON, so that it can go to another dialogue or project. */
export interface Clipping {
  cards: Card[];
  notes: Note[];
  positions: Record<Id, Point>;
  /** Who spoke the NPC lines that name nobody. */
  npc: Npc;
}

export function clip(dialogue: Dialogue, ids: readonly Id[]): Clipping {
  return {
    cards: ids.flatMap((id) => dialogue.cards[id] ?? []),
    notes: ids.flatMap((id) => dialogue.notes[id] ?? []),
    positions: Object.fromEntries(ids.map((id) => [id, dialogue.positions[id] ?? { x: 0, y: 0 }])),
    npc: dialogue.npc,
  };
}

export function cornerOf({ positions }: Clipping): Point {
  return Object.values(positions).reduce((corner, { x, y }) => ({
    x: Math.min(corner.x, x),
    y: Math.min(corner.y, y),
  }));
}

/** Adds a copy to a draft, with its top left corner at a point. Returns the new ids. */
export function paste(dialogue: Dialogue, clipping: Clipping, at: Point): Id[] {
  const { cards, notes, positions } = structuredClone(clipping);
  const corner = cornerOf(clipping);
  const newIds = new Map([...cards, ...notes].map(({ id }) => [id, newId()]));
  const existing = Object.values(dialogue.cards);
  const names = existing.map((card) => card.name);
  const jsonIds = new Set(existing.flatMap(screensOf).map((screen) => screen.json?.id));
  if (dialogue.npc.id === undefined && dialogue.npc.name === '') dialogue.npc = clipping.npc;

  for (const part of [...cards, ...notes]) {
    const { x, y } = positions[part.id] ?? corner;
    part.id = newIds.get(part.id) ?? part.id;
    dialogue.positions[part.id] = { x: at.x + x - corner.x, y: at.y + y - corner.y };
  }
  for (const note of notes) dialogue.notes[note.id] = note;
  for (const card of cards) {
    if (card.name) names.push((card.name = unusedName(card.name, names)));
    for (const row of [...card.statements, ...choicesOf(card)]) row.id = newId();
    relink(card, newIds, dialogue);
    keepSpeakers(card, clipping.npc, dialogue.npc);
    for (const screen of screensOf(card)) if (jsonIds.has(screen.json?.id)) delete screen.json;
    dialogue.cards[card.id] = card;
    if (dialogue.entries.length === 0) addEntry(dialogue, card);
  }
  return [...newIds.values()];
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
