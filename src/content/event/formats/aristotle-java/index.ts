import type { Exporter } from '../../../format.ts';
import type { EventSheet } from '../../model.ts';

export const USUAL_PACKAGE = 'plugins.questwright';

export const exporter: Exporter<EventSheet> = {
  id: 'aristotle-java',
  label: 'Aristotle, Java plugin',
  summary: 'The sources of one plugin for all event sheets, with a small interface for the server to implement.',
  settings: [{ key: 'package', label: 'Package', initial: USUAL_PACKAGE }],
  adapt: (sheet) => sheet,
  load: () => import('./write.ts'),
};
