import { CANVAS_GESTURES, CANVAS_OPERATIONS, selectAll, showAll } from '../../canvas/operations.ts';
import { useStudio } from '../../store/studio.ts';
import type { Operation, OperationGroup } from '../../ui/operation.ts';
import type { Editor } from '../editor.ts';
import * as cards from './cardOperations.ts';
import * as rows from './rowOperations.ts';

const ADD_ROWS = [rows.newLineRow, rows.newOptionRow, rows.newActionRow, rows.newTestRow, rows.continueInNewCard];
const CLIPBOARD = [cards.cut, cards.copy, cards.pasteCards, cards.duplicate];

export const TOOLBAR: Editor['toolbar'] = [
  ['Card', cards.addCard],
  ['Note', cards.addNote],
  ['Tidy', cards.tidy],
  ['Play from here', cards.playFromHere],
];

export const GROUPS: OperationGroup[] = [
  {
    heading: 'Cards',
    operations: [
      cards.addCard,
      cards.addNote,
      cards.renameCard,
      cards.startHere,
      cards.makeEntry,
      ...CLIPBOARD,
      cards.deleteSelection,
      cards.playFromHere,
      cards.tidy,
    ],
    gestures: [
      ['New card', 'Double-click the canvas'],
      ['New linked card', 'Drag an exit to the canvas'],
      ['Link or relink', 'Drag an exit to a card'],
    ],
  },
  {
    heading: 'Inside a card',
    operations: [rows.editText, ...ADD_ROWS, rows.moveUp, rows.moveDown],
    gestures: [
      ['Next line or option', 'Enter, while typing'],
      ['Break a line', 'Shift Enter'],
      ['Remove an empty row', 'Backspace'],
      ['Change the speaker', 'Type “player: ” or “npc: ”'],
      ['Turn a line into an option', 'Type “-> ”'],
    ],
  },
  { heading: 'Canvas', operations: CANVAS_OPERATIONS, gestures: CANVAS_GESTURES },
];

export function rightClickMenu(): Operation[][] {
  const { nodes, row, isLink } = useStudio.getState().selection;
  if (nodes.length === 0)
    return [
      [cards.addCard, cards.addNote, cards.pasteCards],
      [selectAll, showAll, cards.tidy],
    ];
  if (isLink) return [[rows.continueInNewCard], [{ ...cards.deleteSelection, label: 'Unlink' }]];
  const ofCard = [cards.playFromHere, cards.renameCard, cards.startHere, cards.makeEntry];
  if (row === undefined) return [ADD_ROWS, ofCard, CLIPBOARD, [cards.deleteSelection]];
  return [
    ADD_ROWS,
    [rows.moveUp, rows.moveDown],
    [cards.playFromHere, cards.duplicate],
    [{ ...cards.deleteSelection, label: 'Delete the row' }, cards.deleteCards],
  ];
}
