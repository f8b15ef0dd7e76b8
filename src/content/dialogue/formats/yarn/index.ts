import type { Exporter, Importer } from '../../../format.ts';
import type { Dialogue } from '../../model.ts';
import { adaptTo } from '../adapt.ts';

/** Any two of these, so that a damaged file still shows enough. */
const SIGNS = [/^[ \t\ufeff]*title[ \t]*:/m, /^[ \t]*---[ \t]*$/m, /^[ \t]*===[ \t]*$/m];

export const importer: Importer = {
  label: 'Yarn Spinner stories',
  recognises: (text) => SIGNS.filter((sign) => sign.test(text)).length >= 2,
  claims: (path) => /\.yarn$/i.test(path),
  load: async () => (await import('./read.ts')).read,
};

export const exporter: Exporter<Dialogue> = {
  id: 'yarn',
  label: 'Yarn Spinner',
  summary: 'One .yarn file for each dialogue, which together form one Yarn project.',
  settings: [],
  adapt: adaptTo('runtime'),
  load: () => import('./write.ts'),
};
