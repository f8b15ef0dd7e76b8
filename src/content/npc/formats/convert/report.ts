import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('table', {
  unwritable: 'error',
  'out-of-states': 'error',
  'unknown-state': 'error',
  'unknown-class': 'warning',
  'unknown-key': 'warning',
  'source-left-out': 'warning',
});
