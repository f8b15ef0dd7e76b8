import { openingBracket, valueAt } from '../../../../source/lenient-json-signs.ts';
import type { Exporter, Importer } from '../../../format.ts';
import type { Npc } from '../../model.ts';

export const importers: Importer[] = [
  {
    label: 'a Stendhal transition table',
    recognises: (text) => openingBracket(text) === '{' && valueAt(text, 'format', 'transition-table') !== undefined,
    load: async () => (await import('./read.ts')).readTables,
  },
];

export const exporter: Exporter<Npc> = {
  id: 'transition-table',
  label: 'Transition table',
  summary: 'One JSON file for each NPC, with its rows in the engine’s terms, for other tools to read.',
  settings: [],
  adapt: (npc) => npc,
  load: () => import('./write.ts'),
};
