import type { Place } from '../../core/diagnostics.ts';
import type { PlacedText } from '../kind.ts';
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
