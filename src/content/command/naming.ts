import type { Place } from '../../core/diagnostics.ts';
import { type Passage, passagesIn, type PlacedText, type Reference } from '../kind.ts';
import type { Command } from './model.ts';

/** In a place, `row` is an argument. */
export function describePlace(command: Command, { row }: Place): string {
  const argument = command.arguments.find(({ id }) => id === row);
  return argument ? `argument ${argument.name}` : '';
}

export function textsOf({
  id: document,
  word,
  aliases,
  usage,
  condition,
  refusal,
  actions,
  comment,
}: Command): PlacedText[] {
  return [word, ...aliases, usage, condition, refusal, ...actions, comment].flatMap((text) =>
    text ? [{ text, place: { document } }] : [],
  );
}

export function passagesOf(command: Command): Passage[] {
  return passagesIn(command, { document: command.id }, 'usage', 'refusal', 'comment');
}

export function referencesOf({ id: document, java }: Command): Reference[] {
  return java ? [{ sort: 'code', name: `${java.members}\n${java.body}`, place: { document }, wording: 'Java' }] : [];
}
