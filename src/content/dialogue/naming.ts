import { isDraft } from 'immer';
import type { Place } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { parseExpression } from '../../world/expression/parse.ts';
import { printValue } from '../../world/expression/print.ts';
import { type Engine, itemName, type World } from '../../world/world.ts';
import { type Passage, passagesIn, type PlacedText, type Reference } from '../kind.ts';
import type { Library } from '../library.ts';
import { cardGatherer } from './card-list.ts';
import {
  type Card,
  choicesOf,
  type Dialogue,
  EXIT,
  findDialogue,
  type Link,
  MENU,
  npcName,
  portsOf,
  type Speaker,
  type System,
} from './model.ts';
import { entryNamed } from './play/lookups.ts';

export const SYSTEM_NAMES: Record<System, string> = {
  'ruse-kotlin': 'Ruse, Kotlin classes',
  'ruse-json': 'Ruse, dialogues.json',
  runtime: 'Questwright runtime',
};

export function engineOf({ system }: Dialogue): Engine {
  return system === 'runtime' ? 'runtime' : 'ruse';
}

/** A card's name, or for a nameless one its first words. */
export function cardLabel({ name, statements, exit }: Card): string {
  if (name) return name;
  const spoken = statements.find((statement) => statement.type === 'line')?.text;
  if (spoken?.trim()) return shortened(spoken, 24);
  if (exit.type === 'go') return 'Untitled';
  return exit.type === 'menu' ? 'Menu' : 'Branch';
}

export function speakerLabel(speaker: Speaker, { npc }: Dialogue, world: World): string {
  switch (speaker.kind) {
    case 'npc':
      return npcName(speaker.npc ?? npc, world);
    case 'player':
      return 'Player';
    case 'item':
      return speaker.title || itemName(world, speaker.item) || 'Item';
    case 'plain':
      return 'Plain text';
  }
}

/** Where a link leads, in words, and as a place if that exists. */
export function targetOf(link: Link, dialogue: Dialogue, library: Library): Place & { label: string } {
  switch (link.type) {
    case 'end':
      return { label: 'ends' };
    case 'none':
      return { label: dialogue.system === 'ruse-json' ? 'left to the server' : 'not linked' };
    case 'computed':
      return { label: `{${link.expression}}` };
    case 'card': {
      const card = dialogue.cards[link.card];
      return card ? { label: cardLabel(card), card: card.id } : { label: 'a missing card' };
    }
    case 'entry': {
      const other = findDialogue(library, link.dialogue);
      const entry = other?.entries.find(({ id }) => id === link.entry);
      return other && entry
        ? { label: `${other.name}: ${entry.name}`, document: other.id, card: entry.card }
        : { label: 'a missing entry' };
    }
  }
}

export function describePlace(dialogue: Dialogue, place: Place): string {
  if (!place.card) return '';
  const card = dialogue.cards[place.card];
  if (!card) return dialogue.notes[place.card] ? 'Note' : '';
  return [cardLabel(card), describeRow(card, place.row)].filter(Boolean).join(', ');
}

export function describeRow(card: Card, row: string | undefined): string {
  const statement = card.statements.find(({ id }) => id === row);
  if (statement) {
    return `${statement.type} ${card.statements.filter(({ type }) => type === statement.type).indexOf(statement) + 1}`;
  }
  if (row === MENU) return 'menu';
  if (row === EXIT) return { go: 'exit', menu: 'fallback', branch: 'otherwise' }[card.exit.type];
  const index = portsOf(card).findIndex(({ id }) => id === row);
  return index < 0 ? '' : `${card.exit.type === 'menu' ? 'option' : 'test'} ${index + 1}`;
}

export function textsOf(dialogue: Dialogue): PlacedText[] {
  const texts: PlacedText[] = [];
  const add = (card: string, row: string | undefined, ...found: (string | undefined)[]): void => {
    for (const text of found) if (text) texts.push({ text, place: { document: dialogue.id, card, row } });
  };
  for (const entry of dialogue.entries) add(entry.card, undefined, entry.name);
  for (const { id, name, comment, statements, exit } of Object.values(dialogue.cards)) {
    add(id, undefined, name, comment);
    for (const row of statements) {
      add(id, row.id, ...(row.type === 'line' ? [row.text, ...row.actions] : [row.action]), row.condition, row.comment);
    }
    if (exit.type === 'branch') for (const arm of exit.arms) add(id, arm.id, arm.condition);
    if (exit.type !== 'menu') continue;
    add(id, MENU, exit.title, ...exit.actions);
    for (const option of exit.options) add(id, option.id, option.text, option.condition, option.comment);
  }
  for (const note of Object.values(dialogue.notes)) add(note.id, undefined, note.text);
  return texts;
}

export function passagesOf({ id: document, npc, cards, notes }: Dialogue): Passage[] {
  return [
    ...passagesIn(npc, { document }, 'name'),
    ...Object.values(cards).flatMap((card) => {
      const at = (row?: string): Place => ({ document, card: card.id, row });
      return [
        ...passagesIn(card, at(), 'comment'),
        ...[...card.statements, ...choicesOf(card)].flatMap((row) => passagesIn(row, at(row.id), 'comment')),
        ...card.statements.flatMap((row) =>
          row.type === 'line' && row.speaker.kind === 'npc'
            ? passagesIn(row.speaker.npc ?? {}, at(row.id), 'name')
            : [],
        ),
      ];
    }),
    ...Object.values(notes).flatMap((note) => passagesIn(note, { document, card: note.id }, 'text')),
  ];
}

export function referencesOf(dialogue: Dialogue, library: Library): Reference[] {
  const { id: document, kotlin } = dialogue;
  const found: Reference[] = [];
  if (kotlin?.members) found.push({ sort: 'code', name: kotlin.members, place: { document }, wording: 'Kotlin' });
  for (const card of isDraft(dialogue) ? Object.values(dialogue.cards) : referringCards(dialogue)) {
    for (const row of card.statements) {
      if (row.type !== 'line' || row.speaker.kind !== 'item' || row.speaker.item === '') continue;
      const { speaker } = row;
      const place = { document, card: card.id, row: row.id };
      const set = (name: string): unknown => (speaker.item = name);
      found.push({ sort: 'item', name: speaker.item, place, wording: 'beside a line', set });
    }
    for (const { id: row, link } of portsOf(card)) {
      const named = entryNamedBy(link, dialogue, library);
      if (named) found.push({ sort: 'entry', place: { document, card: card.id, row }, ...named });
    }
  }
  return found;
}

const gatherCards = cardGatherer<Card>();

function referringCards(dialogue: Dialogue): Card[] {
  const refers = (card: Card): boolean =>
    card.statements.some((row) => row.type === 'line' && row.speaker.kind === 'item') ||
    portsOf(card).some(({ link }) => link.type === 'entry' || link.type === 'computed');
  return gatherCards(dialogue, [], (card) => (refers(card) ? [card] : []));
}

function entryNamedBy(link: Link, from: Dialogue, library: Library): Omit<Reference, 'sort' | 'place'> | undefined {
  if (link.type === 'entry') {
    const other = findDialogue(library, link.dialogue);
    const entry = other?.entries.find(({ id }) => id === link.entry);
    return other && entry && { name: `${other.name}/${entry.name}`, wording: `go to ${other.name}: ${entry.name}` };
  }
  if (link.type !== 'computed') return undefined;
  const { tree } = parseExpression(link.expression);
  const entry = tree?.type === 'literal' ? entryNamed(from, tree.value) : undefined;
  const set = (name: string): unknown => (link.expression = printValue(name));
  return entry && { name: `${from.name}/${entry.name}`, wording: `jump to ${link.expression}`, set };
}
