import './dialogue.css';
import { MessageSquare } from 'lucide-react';
import { goTo } from '../../store/studio.ts';
import type { Editor } from '../editor.ts';
import { DialogueGraph } from './DialogueGraph.tsx';
import { DialogueInspector } from './inspector/DialogueInspector.tsx';
import { GROUPS, TOOLBAR } from './menus.ts';
import { dialogueOf } from './selected.ts';

export const dialogueEditor: Editor = {
  kind: 'dialogue',
  icon: MessageSquare,
  views: [{ name: 'Graph', Content: DialogueGraph, toolbar: TOOLBAR }],
  Inspector: DialogueInspector,
  groups: GROUPS,
  begin() {
    const [card] = Object.values(dialogueOf()?.cards ?? {});
    goTo({ card: card?.id, row: card?.statements[0]?.id }, 'start');
  },
};
