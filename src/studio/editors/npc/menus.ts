import { addNote, tidy } from '../../canvas/board.ts';
import { renameCard } from '../../canvas/CardFrame.tsx';
import { CANVAS_GROUP, selectAll, showAll } from '../../canvas/operations.ts';
import { useStudio } from '../../store/studio.ts';
import type { Operation, OperationGroup } from '../../ui/operation.ts';
import type { View } from '../editor.ts';
import { linkTo } from './linking.ts';
import {
  addStateCard,
  addTransition,
  clipboard,
  continueInNewState,
  deleteSelection,
  editText,
  moveDown,
  moveUp,
  playFromHere,
} from './operations.ts';
import { selectedState } from './selected.ts';
import { TEMPLATES } from './templates.tsx';

const CLIPBOARD = Object.values(clipboard);

export const GRAPH_TOOLBAR: View['toolbar'] = [
  ['State', addStateCard],
  ['Template', TEMPLATES],
  ['Tidy', tidy],
  ['Play from here', playFromHere],
];

export const TABLE_TOOLBAR: View['toolbar'] = [
  ['Transition', addTransition],
  ['Template', TEMPLATES],
  ['Play from here', playFromHere],
];

export const GROUPS: OperationGroup[] = [
  {
    heading: 'States',
    operations: [addStateCard, addNote, renameCard, ...TEMPLATES, ...CLIPBOARD, deleteSelection, playFromHere, tidy],
    gestures: [
      ['New state', 'Double-click the canvas'],
      ['New linked state', 'Drag a row’s exit to the canvas'],
      ['Set the next state', 'Drag a row’s exit to a state'],
    ],
  },
  {
    heading: 'Transitions',
    operations: [editText, addTransition, continueInNewState, linkTo, moveUp, moveDown],
    gestures: [
      ['On to the reply, then the next row', 'Enter, while typing'],
      ['Several triggers', 'Part them with commas'],
      ['A phrase list, or any word', 'Type [yes] or [anything]'],
      ['Remove an empty row', 'Backspace'],
    ],
  },
  CANVAS_GROUP,
];

export function rightClickMenu(): Operation[][] {
  const { nodes, row, isLink } = useStudio.getState().selection;
  if (nodes.length === 0) return [[addStateCard, addNote, clipboard.paste], TEMPLATES, [selectAll, showAll, tidy]];
  if (isLink) return [[continueInNewState, linkTo], [{ ...deleteSelection, label: 'Unlink' }]];
  const ofState = selectedState()
    ? [addTransition, row === undefined ? renameCard : continueInNewState, linkTo, playFromHere]
    : [];
  return [ofState, [moveUp, moveDown], CLIPBOARD, [deleteSelection]];
}
