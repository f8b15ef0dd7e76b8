// A row's triggers as one line to type: `[yes], aye, |EXACT|42`. A backslash makes the next character ordinary.
import { groupTriggers, PHRASE_LISTS } from './play/phrases.ts';

/** Stands for the empty trigger, which would otherwise be invisible. */
export const ANYTHING = '[anything]';

export const listName = (list: string): string => `[${list.toLowerCase().replace('_', ' or ')}]`;

const BRACKETED = new Map([
  [ANYTHING, ['']],
  ...Object.entries(PHRASE_LISTS).map(([list, words]) => [listName(list), words] as const),
]);

export function printTriggers(triggers: readonly string[]): string {
  const printOne = (trigger = ''): string => (trigger === '' ? ANYTHING : trigger.replace(/[\\,]|^\[/g, '\\$&'));
  return groupTriggers(triggers)
    .map(({ list, triggers: [first] }) => (list ? listName(list) : printOne(first)))
    .join(', ');
}

/** Spaces around a trigger cannot be typed, so one of the `earlier` triggers that had some keeps them. */
export function parseTriggers(line: string, earlier: readonly string[] = []): string[] {
  return (line.match(/(?:\\[^]?|[^\\,])+/g) ?? []).flatMap((piece) => {
    const typed = piece.trim();
    const text = typed.replace(/\\([^])/g, '$1');
    if (typed === '') return [];
    return BRACKETED.get(typed.toLowerCase()) ?? earlier.find((trigger) => trigger.trim() === text) ?? text;
  });
}
