import { scriptSources, type Source } from '../../world/expression/source.ts';
import type { Declaration } from '../kind.ts';
import type { Library } from '../library.ts';
import { type EventSheet, type Frame, type FrameField, TIMER_LOCALS } from './model.ts';
import { eventsOf } from './play/game-events.ts';

export function sourcesOf({ handlers, timers, frames }: EventSheet, library: Library): Source[] {
  const events = eventsOf(library);
  return [
    ...handlers.flatMap((handler) =>
      scriptSources(handler, { card: handler.id, locals: events.find(({ name }) => name === handler.event)?.fields }),
    ),
    ...timers.flatMap((timer): Source[] => {
      const where = { card: timer.id, locals: TIMER_LOCALS };
      const stop: Source[] = timer.stopIf
        ? [{ ...where, role: 'boolean', source: timer.stopIf, set: (text) => (timer.stopIf = text) }]
        : [];
      return [...stop, ...scriptSources(timer, where)];
    }),
    ...frames.flatMap((frame) => frame.fields.map((field) => sourceOfField(frame, field))),
  ];
}

function sourceOfField({ id: card, inputs: locals }: Frame, field: FrameField): Source {
  const { id: row, writer, value: source } = field;
  const isText = /String|Bytes/.test(writer) || (writer === 'writeLong' && source.trimStart().startsWith('"'));
  return { card, row, locals, source, role: isText ? 'text' : 'number', set: (text) => (field.value = text) };
}

export function declarationsOf({ id: document, events, timers, frames, resources }: EventSheet): Declaration[] {
  const declared = (referent: Declaration['referent'], part: { id: string; name: string }): Declaration => ({
    referent,
    name: part.name,
    place: { document, card: part.id },
    id: part.id,
    set: (name) => (part.name = name),
  });
  return [
    ...events.map((event) => ({ ...declared('event', event), fields: event.fields })),
    ...timers.map((timer) => declared('timer', timer)),
    ...frames.map((frame) => ({ ...declared('frame', frame), fields: frame.inputs })),
    ...resources.map((resource) => declared('resource', resource)),
  ];
}
