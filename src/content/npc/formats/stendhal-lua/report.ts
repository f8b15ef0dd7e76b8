import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('stendhal-lua', {
  'custom-code': 'warning',
  'left-out': 'warning',
  'no-npc': 'warning',
  'not-followed': 'warning',
  trap: 'warning',
});
