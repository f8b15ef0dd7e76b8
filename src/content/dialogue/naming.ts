import type { Place } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { type Engine, itemName, type World } from '../../world/world.ts';
import type { PlacedText } from '../kind.ts';
import type { Library } from '../library.ts';
import {
  type Card,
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
