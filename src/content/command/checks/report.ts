import { defineCodes, type Fix } from '../../../core/diagnostics.ts';
import type { Library } from '../../library.ts';
import { type Command, isCommand } from '../model.ts';

export const report = defineCodes('command', {
  /** Two commands share a name or an alias, in any combination. */
  collision: 'error',
  /** A name or alias has a capital, and the server turns the typed line into lower case. */
  'upper-case': 'error',
  /** A name or alias is empty, or holds a space, `::` or `;;`. */
  untypable: 'error',
  /** A required argument follows an optional one. */
  'required-after-optional': 'error',
  /** An argument follows the rest of the line. */
  'rest-not-last': 'error',
  /** An argument's name is repeated, or cannot follow a `$`. */
  'argument-name': 'error',
  /** A number's least is above its most. */
  'empty-range': 'error',
  /** A number's default is outside its range. */
  'default-out-of-range': 'error',
  /** A command has one word twice. */
  'repeated-alias': 'warning',
  /** Every player can get items or xp, or teleport. Kept Java is searched too. */
  'open-to-all': 'warning',
  /** An argument that may be negative is an amount of items or xp. */
  'negative-amount': 'warning',
  /** An argument is compared with a text that cannot be typed. */
  'never-equal': 'warning',
  /** A command has no actions. */
  'does-nothing': 'warning',
});

export function fixOf({ id }: Command, label: string, change: (draft: Command) => unknown): Fix<Library> {
  return { label, apply: ({ documents }) => isCommand(documents[id]) && change(documents[id]) };
}
