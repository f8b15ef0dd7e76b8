import { defineCodes, type Fix } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import type { Library } from '../../library.ts';
import { type EventSheet, isEventSheet, type PartList } from '../model.ts';

export const report = defineCodes('events', {
  'no-name': 'error',
  'duplicate-name': 'error',
  'field-name': 'error',
  'unknown-event': 'error',
  'displaces-game': 'error',
  'posts-game-event': 'error',
  'never-posted': 'warning',
  'no-path': 'error',
  'endless-loop': 'error',
  'possible-loop': 'warning',
  'endless-timer': 'error',
  'timer-may-spin': 'warning',
  'never-fires': 'warning',
  opcode: 'error',
  'payload-too-long': 'error',
  'payload-may-overflow': 'warning',
  'bad-value': 'error',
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
