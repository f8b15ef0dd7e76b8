import { commandEditor } from './command/index.ts';
import { dialogueEditor } from './dialogue/index.ts';
import type { Editor } from './editor.ts';
import { eventsEditor } from './event/index.ts';
import { hooksEditor } from './hooks/index.ts';
import { npcEditor } from './npc/index.ts';
import { playtestEditor } from './playtest/index.ts';
import { schemaEditor } from './schema/index.ts';

/** One for each kind of document. */
export const EDITORS: readonly Editor[] = [
  dialogueEditor,
  npcEditor,
  hooksEditor,
  schemaEditor,
  commandEditor,
  eventsEditor,
  playtestEditor,
];
