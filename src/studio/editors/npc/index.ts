import './npc.css';
import { Workflow } from 'lucide-react';
import type { Editor } from '../editor.ts';
import { NpcInspector } from './inspector/NpcInspector.tsx';
import { GRAPH_TOOLBAR, GROUPS, TABLE_TOOLBAR } from './menus.ts';
import { NpcGraph } from './NpcGraph.tsx';
import { NpcTable } from './NpcTable.tsx';
import { goToReply } from './rowTexts.tsx';
import { npcOf } from './selected.ts';

export const npcEditor: Editor = {
  kind: 'npc',
  icon: Workflow,
  purpose: 'Answers to what players type, for Stendhal',
  views: [
    { name: 'Graph', Content: NpcGraph, toolbar: GRAPH_TOOLBAR },
    { name: 'Table', Content: NpcTable, toolbar: TABLE_TOOLBAR },
  ],
  Inspector: NpcInspector,
  groups: GROUPS,
  begin() {
    const greeting = npcOf()?.transitions[0];
    if (greeting) goToReply(greeting);
  },
};
