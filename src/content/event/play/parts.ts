// The parts of all sheets by name, and the values that they are handed.
import type { Id } from '../../../core/ids.ts';
import { ResultCache } from '../../../core/memo.ts';
import { type Local, toWhole, valueTypeOf } from '../../../world/locals.ts';
import { PlayFault } from '../../../world/situation.ts';
import { EMPTY_VALUES, TYPE_WORDING, typeOfValue, type Value } from '../../../world/values.ts';
import type { Library } from '../../library.ts';
import { partsOf, type Placed } from '../model.ts';
import { GAME_EVENTS, type GameEvent } from './game-events.ts';

/** Of two parts with one name, only the first is here. */
export interface PartIndex {
  events: ReadonlyMap<string, Placed<'events'> | GameEvent>;
  /** By event, in the order in which they run. */
  handlers: ReadonlyMap<string, Placed<'handlers'>[]>;
  timers: ReadonlyMap<string, Placed<'timers'>>;
  timersById: ReadonlyMap<Id, Placed<'timers'>>;
  frames: ReadonlyMap<string, Placed<'frames'>>;
  resources: ReadonlyMap<string, Placed<'resources'>>;
}

const indexes = new ResultCache<Library['documents'], PartIndex>();

export function indexOf(library: Library): PartIndex {
  return indexes.get(library.documents, [], () => {
    const handlers = new Map<string, Placed<'handlers'>[]>();
    for (const handler of partsOf(library, 'handlers'))
      handlers.set(handler.event, [...(handlers.get(handler.event) ?? []), handler]);
    const timers = partsOf(library, 'timers');
    return {
      events: byName([...partsOf(library, 'events'), ...GAME_EVENTS]),
      handlers,
      timers: byName(timers),
      timersById: new Map(timers.map((timer) => [timer.id, timer])),
      frames: byName(partsOf(library, 'frames')),
      resources: byName(partsOf(library, 'resources')),
    };
  });
}

function byName<Part extends { name: string }>(parts: readonly Part[]): Map<string, Part> {
  const found = new Map<string, Part>();
  for (const part of parts) if (!found.has(part.name)) found.set(part.name, part);
  return found;
}

export function named<Part>(parts: ReadonlyMap<string, Part>, name: string, noun: string): Part {
  const found = parts.get(name);
  if (!found) throw new PlayFault(`There is no ${noun} named “${name}”.`);
  return found;
}

export function localsFrom(fields: readonly Local[], values: readonly Value[], owner: string): Map<string, Value> {
  return new Map(
    fields.map(({ name, type }, index) => {
      const value = values[index];
      if (value === undefined || typeOfValue(value) !== valueTypeOf(type))
        throw new PlayFault(`${owner} needs its ${name}, as ${TYPE_WORDING[valueTypeOf(type)]}.`);
      return [name, type === 'whole' ? toWhole(value) : value];
    }),
  );
}

/** What a resource's event carries: the content in its first text field, and empty values in the rest. */
export function valuesOnLoad<Content>(fields: readonly Local[], content: Content): (Value | Content)[] {
  const forContent = fields.find(({ type }) => type === 'text');
  return fields.map((field) => (field === forContent ? content : EMPTY_VALUES[valueTypeOf(field.type)]));
}
