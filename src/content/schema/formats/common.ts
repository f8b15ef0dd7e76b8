import { defineCodes } from '../../../core/diagnostics.ts';

export const report = defineCodes('schema-format', {
  'unknown-key': 'warning',
});

/** A file's name without its folders and endings. */
export function schemaNameFor(path: string): string {
  return path.replace(/^.*[\\/]/, '').replace(/(\.rpclass)?\.\w*$/, '') || 'Classes';
}
