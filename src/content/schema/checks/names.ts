import type { Place } from '../../../core/diagnostics.ts';
import type { Problem } from '../../kind.ts';
import { utf8Of } from '../engine/wire.ts';
import { report } from './report.ts';

const MOST_NAME_BYTES = 262_144;

/** Of a class or of a definition. */
export function checkName(name: string, place: Place): Problem[] {
  if (/\p{Surrogate}/u.test(name)) {
    const message =
      'This name holds half of a character, which is sent as “?”, so stored objects that use it cannot be read back.';
    return [report('name-not-unicode', message, place)];
  }
  if (3 * name.length <= MOST_NAME_BYTES || utf8Of(name).length <= MOST_NAME_BYTES) return [];
  return [report('name-too-long', 'A client stops with an IOException at a name of over 262,144 bytes.', place)];
}
