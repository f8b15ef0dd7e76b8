import type { Exporter, Importer } from '../../../format.ts';
import type { Npc } from '../../model.ts';

/** Code up to some point of a line. With no quote or comment in it, unless it is plainly Lua. */
const LINE_START = /^[ \t]*(?:(?:local|if) .{0,500}?|[\w(][\w \t.,=(){]{0,500}?)?/;
const SERVER_CALL =
  /(?:\b(?:entities|game|conditions|actions|merchants):[a-z]\w*|\bluajava\.\w+|:add(?:Greeting|Goodbye|Reply|Job))[ \t]*[({"']/;
const STENDHAL_LUA = new RegExp(LINE_START.source + SERVER_CALL.source, 'm');
const OTHER_LANGUAGE = /^(?:package [\w.]+;?|import [\w.*]+;?|title:.*\n(?:.*\n){0,20}?---)[ \t]*$/m;

export const importers: Importer[] = [
  {
    label: 'Stendhal’s Lua scripts',
    recognises: (text) => SERVER_CALL.test(text) && STENDHAL_LUA.test(text) && !OTHER_LANGUAGE.test(text),
    engineFault: (form) =>
      form === 'not Unicode' ? 'the server garbles that character' : 'the server stops at a syntax error',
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
