import type { Exporter, Importer } from '../../../format.ts';
import type { Schema } from '../../model.ts';

const OPENING = /^(\s|(\/\/|#).*\n|\/\*([^*]|\*(?!\/))*\*\/)*\{/;
const FORMAT = /\bformat["']?\s*[:=]\s*["']?rpclass-table\b/;

/** For a table whose format is missing or misspelt. A project's own schema has the same keys, and ids too. */
function hasShape(text: string): boolean {
  const signs = [/"classes"\s*:\s*\[/, /"definitions"\s*:\s*\[/, /"kind"\s*:\s*"(ATTRIBUTE|RPSLOT)"/];
  return signs.every((sign) => sign.test(text)) && !/"id"\s*:/.test(text);
}

export const importer: Importer = {
  label: 'an RPClass table',
  recognises: (text) => (FORMAT.test(text) || hasShape(text)) && OPENING.test(text.slice(0, 20_000)),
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
