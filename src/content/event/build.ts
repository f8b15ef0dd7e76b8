import { newId } from '../../core/ids.ts';
import { unusedName } from '../../core/names.ts';
import type { Library } from '../library.ts';
import { type EventSheet, type PartList, partsOf } from './model.ts';
import { eventsOf } from './play/game-events.ts';

export const NAMED_LISTS = ['events', 'timers', 'frames', 'resources'] as const;
export type NamedList = (typeof NAMED_LISTS)[number];
export type AnyPart = EventSheet[PartList][number];

export const STARTING_NAMES: Record<NamedList, string> = {
  events: 'NewEvent',
  timers: 'NewTimer',
  frames: 'NewFrame',
  resources: 'NewResource',
};

/** In milliseconds. */
export const GAME_TICK = 600;

export function newSheet(name: string): EventSheet {
  return {
    id: newId(),
    kind: 'events',
    name,
    slug: '',
    events: [],
    handlers: [],
    timers: [],
    frames: [],
    resources: [],
  };
}

/** The names that are taken in the whole project. */
export function namesIn(library: Library, list: NamedList): string[] {
  return (list === 'events' ? eventsOf(library) : partsOf(library, list)).map(({ name }) => name);
}

/** `event` is what a handler handles, or a resource posts. */
export function newPart(library: Library, list: PartList, event: string): AnyPart {
  if (list === 'handlers') return { id: newId(), event, actions: [] };
  const part = { id: newId(), name: unusedName(STARTING_NAMES[list], namesIn(library, list), '') };
  switch (list) {
    case 'events':
      return { ...part, fields: [] };
    case 'timers':
      return { ...part, delay: GAME_TICK, count: 3, actions: [] };
    case 'frames':
      return { ...part, opcode: 0, header: 'varByte', inputs: [], fields: [] };
    case 'resources':
      return { ...part, path: '', event };
  }
}

export function copyOfPart(library: Library, list: PartList, part: AnyPart): AnyPart {
  const copy = { ...structuredClone(part), id: newId() };
  if ('name' in copy && list !== 'handlers') copy.name = unusedName(copy.name, namesIn(library, list), '');
  for (const row of [...('fields' in copy ? copy.fields : []), ...('inputs' in copy ? copy.inputs : [])])
    row.id = newId();
  return copy;
}
