import { javacFault, looksLikeJava } from '../../../../../source/java/recognise.ts';
import type { Importer } from '../../../../format.ts';

export const importer: Importer = {
  label: 'Stendhal NPCs and quests in Java',
  recognises: looksLikeJava,
  engineFault: javacFault,
  load: async () => (await import('./read.ts')).read,
};
