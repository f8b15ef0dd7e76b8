import './dialogue.css';
import { MessageSquare } from 'lucide-react';
import type { Editor } from '../editor.ts';
import { DialogueGraph } from './DialogueGraph.tsx';
import { DialogueInspector } from './inspector/DialogueInspector.tsx';
import { GROUPS, TOOLBAR } from './menus.ts';
import { previewSelection } from './preview.ts';

export const dialogueEditor: Editor = {
  kind: 'dialogue',
  icon: MessageSquare,
  View: DialogueGraph,
  Inspector: DialogueInspector,
  toolbar: TOOLBAR,
  groups: GROUPS,
  preview: previewSelection,
};
