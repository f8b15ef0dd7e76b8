import { addNote, tidy } from '../../canvas/board.ts';
import { renameCard } from '../../canvas/CardFrame.tsx';
import { CANVAS_GROUP, selectAll, showAll } from '../../canvas/operations.ts';
import { useStudio } from '../../store/studio.ts';
import type { Operation, OperationGroup } from '../../ui/operation.ts';
import type { View } from '../editor.ts';
import * as cards from './cardOperations.ts';
import * as rows from './rowOperations.ts';
import { selectedRow } from './selected.ts';

const ADD_ROWS = [
  rows.newLineRow,
  rows.newOptionRow,
  rows.newActionRow,
  rows.newTestRow,
  rows.continueInNewCard,
  rows.linkTo,
];
const CLIPBOARD = Object.values(cards.clipboard);

export const TOOLBAR: View['toolbar'] = [
  ['Card', cards.addCard],
  ['Note', addNote],
  ['Tidy', tidy],
  ['Play from here', cards.playFromHere],
];

export const GROUPS: OperationGroup[] = [
  {
    heading: 'Cards',
    operations: [
      cards.addCard,
      addNote,
      renameCard,
      cards.startHere,
      cards.makeEntry,
      ...CLIPBOARD,
      cards.deleteSelection,
      cards.playFromHere,
      tidy,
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
  CANVAS_GROUP,
];

export function rightClickMenu(): Operation[][] {
  const { nodes, row, isLink } = useStudio.getState().selection;
  if (nodes.length === 0)
    return [
      [cards.addCard, addNote, cards.clipboard.paste],
      [selectAll, showAll, tidy],
    ];
  if (isLink) return [[rows.continueInNewCard, rows.linkTo], [{ ...cards.deleteSelection, label: 'Unlink' }]];
  const ofCard = [cards.playFromHere, renameCard, cards.startHere, cards.makeEntry];
  if (row === undefined) return [ADD_ROWS, ofCard, CLIPBOARD, [cards.deleteSelection]];
  return [
    ADD_ROWS,
    [rows.moveUp, rows.moveDown],
    [cards.playFromHere],
    selectedRow() ? CLIPBOARD : [],
    [{ ...cards.deleteSelection, label: 'Delete the row' }, cards.deleteCards],
  ];
}
