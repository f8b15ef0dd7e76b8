import { produce } from 'immer';
import type { DocumentKind } from '../kind.ts';
import { renameArgument, sourcesOf } from './edits.ts';
import { readNpc, writeNpc } from './file.ts';
import * as serverData from './formats/stendhal-data/index.ts';
import { exporter as javaExporter } from './formats/stendhal-java/export/exporter.ts';
import { importer as javaImporter } from './formats/stendhal-java/import/importer.ts';
import * as lua from './formats/stendhal-lua/index.ts';
import * as table from './formats/transition-table/index.ts';
import type { Npc } from './model.ts';
import { describePlace, drawNpc, passagesOf, referencesOf, textsOf } from './naming.ts';
import { starterNpc } from './templates.ts';

export const npcKind: DocumentKind<Npc> = {
  kind: 'npc',
  noun: 'NPC',
  heading: 'NPCs',
  folder: 'npcs',
  extension: '.json',
  create: starterNpc,
  read: readNpc,
  write: writeNpc,
  describe: describePlace,
  texts: textsOf,
  passages: passagesOf,
  references: referencesOf,
  sources: sourcesOf,
  draw: (npc, library) => ({ board: npc, cards: drawNpc(npc, library) }),
  renamed,
  inheritedIds: () => [],
  withIds: (npc, changed) => ({ ...npc, id: changed.get(npc.id) ?? npc.id }),
  // Java before Lua, as a server loads them: a script may add to an NPC that a class made.
  importers: [...table.importers, ...serverData.importers, javaImporter, ...lua.importers],
  exporters: [javaExporter, lua.exporter, table.exporter],
};

/** An NPC answers a greeting by name only under its own name. */
function renamed(npc: Npc, name: string): Npc {
  return produce(npc, (draft) => {
    renameArgument(draft, npc.name, name, (call) => call.name === 'greets');
    draft.name = name;
  });
}
