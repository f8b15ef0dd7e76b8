import type { Exporter } from '../../../../format.ts';
import type { Schema } from '../../../model.ts';

export const USUAL_PACKAGE = 'questwright';

export const exporter: Exporter<Schema> = {
  id: 'marauroa-java',
  label: 'Marauroa, Java',
  summary: 'One class for each schema, to compile with the server, which calls its generateRPClasses() at the start.',
  settings: [{ key: 'package', label: 'Java package', initial: USUAL_PACKAGE }],
  adapt: (schema) => schema,
  load: () => import('./write.ts'),
};
