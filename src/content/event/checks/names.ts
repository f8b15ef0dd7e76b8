import type { Place } from '../../../core/diagnostics.ts';
import { nearestName, unusedName } from '../../../core/names.ts';
import { isVariableName } from '../../../world/world.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { namesIn, NAMED_LISTS, STARTING_NAMES } from '../build.ts';
import { type EventSheet, type Field, partsOf } from '../model.ts';
import { PART_NOUNS } from '../naming.ts';
import { eventsOf, GAME_EVENTS, type GameEvent } from '../play/game-events.ts';
import { fixerOf, report } from './report.ts';

export function checkNames(sheet: EventSheet, library: Library): Problem[] {
  return NAMED_LISTS.flatMap((list) => {
    const [all, noun] = [partsOf(library, list), PART_NOUNS[list]];
    const firsts = new Map(all.toReversed().map((part) => [part.name, part]));
    return sheet[list].flatMap(({ id, name }): Problem[] => {
      const first = firsts.get(name);
      const isGames = list === 'events' && GAME_EVENTS.some((event) => event.name === name);
      const isEmpty = name.trim() === '';
      if (!isEmpty && !isGames && (!first || (first.id === id && first.sheet === sheet.id))) return [];
      const place = { document: sheet.id, card: id };
      const free = unusedName(isEmpty ? STARTING_NAMES[list] : name, namesIn(library, list), '');
      const fix = fixerOf(sheet.id, list, id)(`Name it ${free}`, (part) => (part.name = free));
      if (isEmpty) return [report('no-name', `This ${noun} has no name, so no action can use it.`, place, fix)];
      const owner = isGames ? 'The game' : library.documents[first?.sheet ?? '']?.name;
      const message = `${owner} already has ${list === 'events' ? 'an' : 'a'} ${noun} named ${name}. A name counts in the whole project.`;
      return [report('duplicate-name', message, place, fix)];
    });
  });
}

export function checkFieldNames({ id: document, events, frames }: EventSheet): Problem[] {
  const check = (card: string, fields: Field[]): Problem[] =>
    fields.flatMap(({ id: row, name }, index) => {
      const fault = fieldNameFault(name, fields.slice(0, index));
      return fault ? [report('field-name', fault, { document, card, row })] : [];
    });
  return [
    ...events.flatMap(({ id, fields }) => check(id, fields)),
    ...frames.flatMap(({ id, inputs }) => check(id, inputs)),
  ];
}

export function fieldNameFault(name: string, others: readonly Field[]): string | undefined {
  if (!isVariableName(name))
    return `“${name}” will not do: a name is letters, digits and _, and does not start with a digit.`;
  return others.some((other) => other.name === name) ? `There already is a $${name} here.` : undefined;
}

/** The events that handlers, resources and actions name. */
export function checkEventUses(sheet: EventSheet, library: Library): Problem[] {
  const names = new Set(eventsOf(library).map(({ name }) => name));
  const declared = new Set(partsOf(library, 'events').map(({ name }) => name));
  const gameEvent = (name: string): GameEvent | undefined =>
    declared.has(name) ? undefined : GAME_EVENTS.find((event) => event.name === name);
  const at = (card: string): Place => ({ document: sheet.id, card });

  const unknown = (['handlers', 'resources'] as const).flatMap((list) =>
    sheet[list].flatMap(({ id, event }): Problem[] => {
      if (event === '') return [report('unknown-event', `This ${PART_NOUNS[list]} has no event.`, at(id))];
      if (names.has(event)) return [];
      const nearest = nearestName(event, list === 'handlers' ? names : declared);
      const fix = nearest ? fixerOf(sheet.id, list, id)(`Use ${nearest}`, (part) => (part.event = nearest)) : undefined;
      return [report('unknown-event', `There is no event named ${event}.`, at(id), fix)];
    }),
  );
  const handled = sheet.handlers.flatMap(({ id, event }): Problem[] => {
    const { isHandledByGame, isNeverPosted } = gameEvent(event) ?? {};
    if (isNeverPosted)
      return [report('never-posted', `The game never posts ${event}, so this handler never runs.`, at(id))];
    const message = `The game handles ${event} itself, and Aristotle keeps one handler for each event, so this one would switch the game’s off. Declare an event of your own, and post it from the game’s handler.`;
    return isHandledByGame ? [report('displaces-game', message, at(id))] : [];
  });
  const posted = sheet.resources
    .filter(({ event }) => gameEvent(event))
    .map(({ id, event }): Problem =>
      report('posts-game-event', `Only the game can post ${event}. Declare an event of your own.`, at(id)),
    );
  const pathless = sheet.resources
    .filter(({ path }) => path.trim() === '')
    .map(({ id }): Problem => report('no-path', 'This resource names no file to load.', at(id)));
  return [...unknown, ...handled, ...posted, ...pathless];
}
