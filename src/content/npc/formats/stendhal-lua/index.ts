import type { Exporter, Importer } from '../../../format.ts';
import type { Npc } from '../../model.ts';

/** A call with a colon on one of the server's objects, on a line where no quote or Java comment has opened before it. */
const SERVER_CALL =
  /^[ \t]*(?:[\w(][\w \t.,=()]*?)?\b(?:(?:entities|game|conditions|actions|merchants):[a-z]\w*|\w:add(?:Greeting|Goodbye|Reply))[ \t]*[({"']/m;
const OTHER_LANGUAGE = /^(?:package [\w.]+;?|import [\w.*]+;?|title:.*\n(?:.*\n){0,20}?---)[ \t]*$/m;

export const importers: Importer[] = [
  {
    label: 'Stendhal’s Lua scripts',
    recognises: (text) => SERVER_CALL.test(text) && !OTHER_LANGUAGE.test(text),
    load: async () => (await import('./import/read.ts')).readScripts,
  },
];

export const exporter: Exporter<Npc> = {
  id: 'stendhal-lua',
  label: 'Stendhal, Lua',
  summary: 'One script for each NPC, which the server loads from data/script with no compiling.',
  settings: [],
  adapt: (npc) => npc,
  load: () => import('./export/write.ts'),
};
