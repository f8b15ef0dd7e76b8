import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('ruse-json', {
  'bad-entry': 'error',
  'duplicate-id': 'error',
  'fails-when-shown': 'error',
  'comment-after-end': 'error',
  'bad-setting': 'error',
  'not-exported': 'error',
  'bad-kept-key': 'error',
  'extra-comma': 'warning',
  'duplicate-key': 'warning',
  'never-shown': 'warning',
  'unknown-expression': 'warning',
  'unknown-next': 'warning',
  listing: 'warning',
});
