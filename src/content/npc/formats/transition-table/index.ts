import type { Exporter, Importer } from '../../../format.ts';
import type { Npc } from '../../model.ts';

export const importers: Importer[] = [
  {
    label: 'a Stendhal transition table',
    recognises: (text) => /^\s*(\/\/.*\n\s*)*\{/.test(text) && /"format"\s*:\s*"transition-table"/.test(text),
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
