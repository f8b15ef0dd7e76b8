import type { Place } from '../../core/diagnostics.ts';
import type { PlacedText } from '../kind.ts';
import { type EventSheet, PART_LISTS, type PartList } from './model.ts';

export const PART_NOUNS: Record<PartList, string> = {
  events: 'event',
  handlers: 'handler',
  timers: 'timer',
  frames: 'frame',
  resources: 'resource',
};

export function describePlace(sheet: EventSheet, { card }: Place): string {
  for (const list of PART_LISTS) {
    const part = sheet[list].find(({ id }) => id === card);
    if (part) return 'name' in part ? `${PART_NOUNS[list]} ${part.name}` : `handler of ${part.event}`;
  }
  return '';
}

export function textsOf(sheet: EventSheet): PlacedText[] {
  const placed = (card: string, ...texts: (string | undefined)[]): PlacedText[] =>
    texts.flatMap((text) => (text ? [{ text, place: { document: sheet.id, card } }] : []));
  return [
    ...sheet.events.flatMap(({ id, name, comment }) => placed(id, name, comment)),
    ...sheet.handlers.flatMap(({ id, condition, actions, comment }) => placed(id, condition, ...actions, comment)),
    ...sheet.timers.flatMap(({ id, name, stopIf, actions, comment }) => placed(id, name, stopIf, ...actions, comment)),
    ...sheet.frames.flatMap(({ id, name, fields, comment }) =>
      placed(id, name, ...fields.map(({ value }) => value), comment),
    ),
    ...sheet.resources.flatMap(({ id, name, path, comment }) => placed(id, name, path, comment)),
  ];
}
