import { defineCodes, type Fix } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import type { Library } from '../../library.ts';
import { type EventSheet, isEventSheet, type PartList } from '../model.ts';

export const report = defineCodes('events', {
  /** An event, timer, frame or resource has no name. */
  'no-name': 'error',
  /** Another part of that sort, or one of the game's events, has this name. */
  'duplicate-name': 'error',
  /** A field's name is repeated, or is not a variable's name. */
  'field-name': 'error',
  /** A handler or a resource has no event that exists. */
  'unknown-event': 'error',
  /** A handler would replace the game's own, because Aristotle keeps one for each event. */
  'displaces-game': 'error',
  /** A resource posts one of the game's own events. */
  'posts-game-event': 'error',
  /** A handler waits for an event that the game never posts. */
  'never-posted': 'warning',
  /** A resource names no file. */
  'no-path': 'error',
  /** Handlers, resources and timers with no delay set each other off, with no condition on the way. */
  'endless-loop': 'error',
  /** Parts set each other off with no time passing, unless a condition or a stop ends it. */
  'possible-loop': 'warning',
  /** A timer has no delay, count or stop condition, and nothing that it sets off stops or slows it. */
  'endless-timer': 'error',
  /** A timer has no delay or count, and its actions cannot change its stop condition. */
  'timer-may-spin': 'warning',
  /** A timer's count is 0, or its stop condition always holds. */
  'never-fires': 'warning',
  /** An opcode is outside 0 to 255. */
  opcode: 'error',
  /** A frame's shortest payload is too long for its header. */
  'payload-too-long': 'error',
  /** A payload can be too long, or leaves under 32 bytes for each text of unknown length. */
  'payload-may-overflow': 'warning',
  /** Bits are outside 1 to 32, or a text is not the hex or the long that its writer needs. */
  'bad-value': 'error',
  /** A constant has a fraction, or is outside what its writer holds, signed or unsigned. */
  truncated: 'warning',
});

/** Makes fixes that change one part. */
export function fixerOf<List extends PartList>(
  sheet: Id,
  list: List,
  id: Id,
): (label: string, change: (part: EventSheet[List][number]) => unknown) => Fix<Library> {
  return (label, change) => ({
    label,
    apply({ documents }) {
      const parts: EventSheet[List][number][] = isEventSheet(documents[sheet]) ? documents[sheet][list] : [];
      parts.filter((part) => part.id === id).forEach(change);
    },
  });
}
