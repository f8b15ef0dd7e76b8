import type { Exporter, Importer } from '../../../format.ts';
import type { Dialogue } from '../../model.ts';
import { adaptTo } from '../adapt.ts';

export const importers: Importer[] = [];

export const exporter: Exporter<Dialogue> = {
  id: 'ruse-json',
  label: 'Ruse, dialogues.json',
  summary: '',
  settings: [],
  adapt: adaptTo('ruse-json'),
  load: () => Promise.reject(new Error('Not written yet')),
};
