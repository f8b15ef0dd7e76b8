import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('matrix-java', {
  'bad-setting': 'error',
  unwritable: 'error',
  'not-public': 'error',
  'no-constructor': 'error',
  'no-annotation': 'error',
  'annotation-on-class': 'error',
  'annotation-field': 'error',
  'not-a-command': 'error',
  'no-command': 'warning',
  'kept-as-written': 'warning',
  'silent-refusal': 'warning',
  'forgetful-field': 'warning',
});
