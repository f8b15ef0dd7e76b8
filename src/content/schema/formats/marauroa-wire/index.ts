import type { BinaryImporter, Exporter } from '../../../format.ts';
import type { Schema } from '../../model.ts';
import { isClassList, mayBeClassList } from './recognise.ts';

export const importer: BinaryImporter = {
  label: 'a Marauroa class list (classes.bin)',
  recognisesBytes: isClassList,
  suspects: mayBeClassList,
  load: async () => (await import('./read.ts')).readClassLists,
};

export const exporter: Exporter<Schema> = {
  id: 'marauroa-wire',
  label: 'Marauroa, class list',
  summary: 'All classes in one classes.bin, byte for byte as the server sends them to a client at login.',
  settings: [],
  adapt: (schema) => schema,
  load: () => import('./write.ts'),
};
