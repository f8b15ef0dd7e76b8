import type { Place } from '../../core/diagnostics.ts';
import { type Declaration, type Passage, passagesIn, type PlacedText, type Reference } from '../kind.ts';
import { type EventSheet, PART_LISTS, type PartList } from './model.ts';
import { GAME_EVENTS } from './play/game-events.ts';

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

export function passagesOf(sheet: EventSheet): Passage[] {
  const at = (card: string, row?: string): Place => ({ document: sheet.id, card, row });
  return [
    ...PART_LISTS.flatMap((list) => sheet[list].flatMap((part) => passagesIn(part, at(part.id), 'comment'))),
    ...sheet.frames.flatMap(({ id, fields }) => fields.flatMap((row) => passagesIn(row, at(id, row.id), 'comment'))),
    ...sheet.resources.flatMap((resource) => passagesIn(resource, at(resource.id), 'sample')),
  ];
}

export const BUILT_IN = GAME_EVENTS.map(({ name, fields }): Declaration => ({
  referent: 'event',
  name,
  fields,
  place: {},
}));

export function referencesOf({ id: document, handlers, resources }: EventSheet): Reference[] {
  const of = (parts: { id: string; event: string }[], wording: string): Reference[] =>
    parts
      .filter(({ event }) => event !== '')
      .map((part) => ({
        sort: 'event',
        name: part.event,
        place: { document, card: part.id },
        wording,
        set: (name) => (part.event = name),
      }));
  return [...of(handlers, 'handle it'), ...of(resources, 'post it once loaded')];
}
