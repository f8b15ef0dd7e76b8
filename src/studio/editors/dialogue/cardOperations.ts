import {
  ClipboardPaste,
  Copy,
  CopyPlus,
  Flag,
  LayoutGrid,
  Pencil,
  Play,
  Plus,
  Scissors,
  StickyNote,
  Trash2,
} from 'lucide-react';
import { clip, type Clipping, cornerOf, paste } from '../../../content/dialogue/clipping.ts';
import { addEntry, removeNodes, removeRow, setLink, startAt } from '../../../content/dialogue/edits.ts';
import { EXIT, MENU } from '../../../content/dialogue/model.ts';
import { messageOf } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import type { Point } from '../../../core/layout.ts';
import { counted } from '../../../core/names.ts';
import { CanvasView } from '../../canvas/view.ts';
import { notify } from '../../store/notices.ts';
import { send } from '../../store/playtest.ts';
import { goTo, NOTHING, select, useStudio } from '../../store/studio.ts';
import type { Operation } from '../../ui/operation.ts';
import { keepClipping, keptClipping } from './clipboard.ts';
import { createCard, createNote, NEW_CARD_SIZE, placeNodes } from './drawing.ts';
import { dialogueOf, editCard, editDialogue, selectedCard, selectedRow } from './selected.ts';

const newSpot = (): Point => CanvasView.current?.spotFor(NEW_CARD_SIZE) ?? { x: 0, y: 0 };

/** The selection may name what an undo has since removed. */
function selectedNodes(): Id[] {
  const dialogue = dialogueOf();
  return useStudio.getState().selection.nodes.filter((id) => dialogue?.positions[id]);
}

const hasNodes = (): boolean => selectedNodes().length > 0;
const hasCard = (): boolean => selectedCard() !== undefined;

export const addCard: Operation = { label: 'Add a card', icon: Plus, keys: ['N'], run: () => createCard(newSpot()) };
export const addNote: Operation = {
  label: 'Add a sticky note',
  icon: StickyNote,
  keys: ['Shift+N'],
  run: () => createNote(newSpot()),
};

export const renameCard: Operation = {
  label: 'Rename the card',
  icon: Pencil,
  keys: ['F2'],
  whileTyping: true,
  isAvailable: hasCard,
  run: () => goTo({ card: selectedCard()?.id }, 'end'),
};

export const startHere: Operation = {
  label: 'Start the dialogue here',
  icon: Flag,
  isAvailable: () => hasCard() && dialogueOf()?.entries[0]?.card !== selectedCard()?.id,
  run: () => editCard('Start here', selectedCard()?.id ?? '', (card, dialogue) => startAt(dialogue, card)),
};

export const makeEntry: Operation = {
  label: 'Add a named entry here',
  icon: Flag,
  isAvailable: hasCard,
  run() {
    const id = selectedCard()?.id ?? '';
    editCard('Add entry', id, (card, dialogue) => addEntry(dialogue, card));
    select({ nodes: [id] });
  },
};

export const playFromHere: Operation = {
  label: 'Play from here',
  icon: Play,
  keys: ['Shift+P'],
  isAvailable: hasCard,
  run() {
    const { openId = '', selection } = useStudio.getState();
    const card = selectedCard();
    const isInMenu =
      card?.exit.type === 'menu' && selection.row !== undefined && selectedRow()?.rows !== card.statements;
    send({ type: 'talk', document: openId, card: card?.id, row: isInMenu ? MENU : selection.row });
  },
};

export const tidy: Operation = {
  label: 'Tidy the graph',
  icon: LayoutGrid,
  keys: ['Shift+T'],
  async run() {
    const view = CanvasView.current;
    const { openId } = useStudio.getState();
    if (!view) return;
    const slow = setTimeout(() => notify('Tidying. You can go on working.'), 700);
    try {
      const { tidyPositions } = await import('../../canvas/tidy.ts');
      const positions = await tidyPositions({ ...view.graph, nodes: view.nodes() });
      if (useStudio.getState().openId !== openId) return;
      editDialogue('Tidy', (dialogue) => placeNodes(dialogue.positions, positions));
      requestAnimationFrame(() => CanvasView.current?.showStart());
    } catch (error) {
      notify(`The graph could not be tidied. ${messageOf(error)}`);
    } finally {
      clearTimeout(slow);
    }
  },
};

function clipSelection(): Clipping | undefined {
  const dialogue = dialogueOf();
  return dialogue && hasNodes() ? clip(dialogue, selectedNodes()) : undefined;
}

function pasteAt(label: string, clipping: Clipping, at: Point): void {
  let ids: Id[] = [];
  editDialogue(label, (dialogue) => (ids = paste(dialogue, clipping, { x: Math.round(at.x), y: Math.round(at.y) })));
  CanvasView.current?.focusNode(undefined);
  useStudio.setState({ selection: { nodes: ids }, spotlight: ids[0] ? { card: ids[0] } : undefined });
}

function removeSelectedNodes(verb: string): void {
  const ids = selectedNodes();
  editDialogue(`${verb} ${counted(ids.length, 'card')}`, (dialogue) => removeNodes(dialogue, ids));
  CanvasView.current?.focusNode(undefined);
  select(NOTHING);
}

export const copy: Operation = {
  label: 'Copy',
  icon: Copy,
  keys: ['Mod+C'],
  // Text selected on the page, such as in the transcript, is the browser's to copy.
  isAvailable: () => hasNodes() && getSelection()?.isCollapsed !== false,
  run() {
    const clipping = clipSelection();
    if (clipping) keepClipping(clipping);
  },
};

export const cut: Operation = {
  label: 'Cut',
  icon: Scissors,
  keys: ['Mod+X'],
  isAvailable: hasNodes,
  run() {
    copy.run();
    removeSelectedNodes('Cut');
  },
};

export const pasteCards: Operation = {
  label: 'Paste',
  icon: ClipboardPaste,
  keys: ['Mod+V'],
  isAvailable: () => keptClipping() !== undefined,
  run() {
    const clipping = keptClipping();
    if (clipping) pasteAt('Paste', clipping, newSpot());
  },
};

export const duplicate: Operation = {
  label: 'Duplicate',
  icon: CopyPlus,
  keys: ['Mod+D'],
  isAvailable: hasNodes,
  run() {
    const clipping = clipSelection();
    if (!clipping) return;
    const { x, y } = cornerOf(clipping);
    pasteAt('Duplicate', clipping, { x: x + 32, y: y + 32 });
  },
};

export const deleteCards: Operation = {
  label: 'Delete the card',
  icon: Trash2,
  isAvailable: hasNodes,
  run: () => removeSelectedNodes('Delete'),
};

/** Takes the smallest thing that is selected: a link, a row, or else the cards. */
export const deleteSelection: Operation = {
  label: 'Delete',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  isAvailable: () => hasNodes() && useStudio.getState().selection.row !== MENU,
  run() {
    const { row, isLink } = useStudio.getState().selection;
    const card = selectedCard();
    if (!card || row === undefined) return removeSelectedNodes('Delete');
    const unlinks = isLink ?? (row === EXIT && card.exit.type !== 'menu');
    editCard(unlinks ? 'Unlink' : 'Delete row', card.id, (draft) =>
      unlinks ? setLink(draft, row, { type: 'none' }) : removeRow(draft, row),
    );
    CanvasView.current?.focusNode(undefined);
    select(NOTHING);
  },
};
