import type { Exporter, Importer } from '../../../format.ts';
import type { Schema } from '../../model.ts';

const OPENING = /^(\s|(\/\/|#).*\n|\/\*([^*]|\*(?!\/))*\*\/)*\{/;
const FORMAT = /\bformat["']?\s*[:=]\s*["']?rpclass-table\b/;

export const importer: Importer = {
  label: 'an RPClass table',
  recognises: (text) => FORMAT.test(text) && OPENING.test(text.slice(0, 20_000)),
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
