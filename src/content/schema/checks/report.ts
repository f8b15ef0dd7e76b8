import { defineCodes, type Fix } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import { shortened } from '../../../core/names.ts';
import type { Library } from '../../library.ts';
import { isSchema, type Schema } from '../model.ts';

export const report = defineCodes('schema', {
  'duplicate-class': 'error',
  'duplicate-definition': 'error',
  'built-in-name': 'error',
  'unknown-parent': 'error',
  'parent-after-child': 'error',
  'inheritance-cycle': 'error',
  'attribute-type': 'error',
  'static-too-long': 'error',
  'event-name-too-long': 'error',
  'name-too-long': 'error',
  'name-not-unicode': 'error',
  'override-differs': 'error',
  'codes-collide': 'error',
  'negative-codes': 'warning',
  'slot-capacity': 'warning',
  'event-without-class': 'warning',
  'private-and-hidden': 'warning',
  'attribute-shadows-static': 'warning',
  'static-not-secret': 'warning',
  'unfinished-json': 'warning',
});

export function fixOf(id: Id, label: string, change: (draft: Schema) => unknown): Fix<Library> {
  return { label, apply: ({ documents }) => isSchema(documents[id]) && change(documents[id]) };
}

export const quoted = (name: string): string => `“${shortened(name, 40)}”`;
