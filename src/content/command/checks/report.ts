import { defineCodes, type Fix } from '../../../core/diagnostics.ts';
import type { Library } from '../../library.ts';
import { type Command, isCommand } from '../model.ts';

export const report = defineCodes('command', {
  collision: 'error',
  'upper-case': 'error',
  untypable: 'error',
  'required-after-optional': 'error',
  'rest-not-last': 'error',
  'argument-name': 'error',
  'empty-range': 'error',
  'default-out-of-range': 'error',
  'repeated-alias': 'warning',
  'open-to-all': 'warning',
  'negative-amount': 'warning',
  'never-equal': 'warning',
  'does-nothing': 'warning',
});

export function fixOf({ id }: Command, label: string, change: (draft: Command) => unknown): Fix<Library> {
  return { label, apply: ({ documents }) => isCommand(documents[id]) && change(documents[id]) };
}
