import './dialogue.css';
import { MessageSquare } from 'lucide-react';
import { goTo, guardEdits } from '../../store/studio.ts';
import { shownLater } from '../../ui/shownLater.tsx';
import type { Editor } from '../editor.ts';
import { playFromHere } from './cardOperations.ts';
import { GROUPS, TOOLBAR } from './menus.ts';
import { unfinishedScriptRefusal } from './script/guard.ts';
import { GraphAlone, GraphAndScript, ScriptAlone } from './script/views.tsx';
import { dialogueOf } from './selected.ts';

guardEdits(unfinishedScriptRefusal);

export const dialogueEditor: Editor = {
  kind: 'dialogue',
  icon: MessageSquare,
  purpose: 'Lines, menus and rewards, for Ruse or Yarn',
  views: [
    { name: 'Graph', Content: GraphAlone, toolbar: TOOLBAR },
    { name: 'Graph and script', Content: GraphAndScript, toolbar: TOOLBAR },
    { name: 'Script', Content: ScriptAlone, toolbar: TOOLBAR.filter(([, operation]) => operation === playFromHere) },
  ],
  Inspector: shownLater('DialogueInspector'),
  groups: GROUPS,
  begin() {
    const [card] = Object.values(dialogueOf()?.cards ?? {});
    goTo({ card: card?.id, row: card?.statements[0]?.id }, 'start');
  },
};
