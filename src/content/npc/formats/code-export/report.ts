import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('stendhal-export', {
  'bad-setting': 'error',
  'custom-code': 'error',
  'same-name': 'error',
  'too-large': 'error',
  'left-out': 'warning',
  'no-farewell': 'warning',
});
