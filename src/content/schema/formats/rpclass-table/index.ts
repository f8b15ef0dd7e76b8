import { hasKey, openingBracket, valueAt } from '../../../../source/lenient-json-signs.ts';
import type { Exporter, Importer } from '../../../format.ts';
import type { Schema } from '../../model.ts';

/** For a table whose format is missing or misspelt. A project's own schema has the same keys, and ids too. */
function hasShape(text: string): boolean {
  const hasLists = hasKey(text, 'classes') && hasKey(text, 'definitions');
  return hasLists && valueAt(text, 'kind', 'ATTRIBUTE|RPSLOT') !== undefined && !hasKey(text, 'id');
}

export const importer: Importer = {
  label: 'an RPClass table',
  recognises: (text) =>
    openingBracket(text) === '{' && (valueAt(text, 'format', 'rpclass-table') !== undefined || hasShape(text)),
  load: async () => (await import('./read.ts')).readTables,
};

export const exporter: Exporter<Schema> = {
  id: 'rpclass-table',
  label: 'RPClass table',
  summary: 'One JSON file for each schema, with its classes in the engine’s terms, for other tools to read.',
  settings: [],
  adapt: (schema) => schema,
  load: () => import('./write.ts'),
};
