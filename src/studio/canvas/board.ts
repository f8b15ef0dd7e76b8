// What every graph document can do, whatever its cards are: notes, moving and tidying.
import { LayoutGrid, StickyNote } from 'lucide-react';
import { type Board, CARD_WIDTH, noteSize } from '../../content/board.ts';
import type { Document } from '../../content/library.ts';
import { messageOf } from '../../core/diagnostics.ts';
import { type Id, newId } from '../../core/ids.ts';
import { GAP, type Point } from '../../core/layout.ts';
import { editorOfOpen } from '../store/editing.ts';
import { notify, withProgress } from '../store/notices.ts';
import { goTo, openDocumentOf, type Studio, useStudio } from '../store/studio.ts';
import type { Operation } from '../ui/operation.ts';
import type { GraphNode } from './graph.ts';
import { CanvasView } from './view.ts';

const NEW_CARD_SIZE = { width: CARD_WIDTH, height: 110 };
const ORIGIN = { x: 0, y: 0 };

const isBoard = (document: Document | undefined): document is Board =>
  document !== undefined && 'positions' in document;

export const editBoard = editorOfOpen(isBoard);

export function boardOf(studio: Studio = useStudio.getState()): Board | undefined {
  const open = openDocumentOf(studio);
  return isBoard(open) ? open : undefined;
}

export const positionIn = ({ positions }: Board, id: Id): Point => positions[id] ?? ORIGIN;
export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

/** Without a canvas on screen to ask, it is to the right of everything. */
export function newSpot(): Point {
  const rightmost = Object.values(boardOf()?.positions ?? {}).reduce((most, { x }) => Math.max(most, x), 0);
  return CanvasView.current?.spotFor(NEW_CARD_SIZE) ?? { x: rightmost + CARD_WIDTH + 2 * GAP.x, y: 0 };
}

export function spotBeside(id: Id, width: number): Point {
  const { x, y } = boardOf()?.positions[id] ?? ORIGIN;
  const beside = { x: x + width + GAP.x, y };
  return CanvasView.current?.freeSpot(beside, NEW_CARD_SIZE) ?? newSpot();
}

export function noteNodesOf(board: Board): GraphNode[] {
  return Object.values(board.notes).map((note) => ({
    id: note.id,
    type: 'note',
    label: 'Note',
    position: positionIn(board, note.id),
    shape: { ...noteSize(note), ports: [] },
    isTarget: false,
  }));
}

export function moveNodes(
  positions: ReadonlyMap<Id, Point>,
  label = positions.size === 1 ? 'Move card' : 'Move cards',
): void {
  editBoard(label, (board) => {
    for (const [id, position] of positions)
      if (board.positions[id]) Object.assign(board.positions[id], rounded(position));
  });
}

export const addNote: Operation = {
  label: 'Add a sticky note',
  icon: StickyNote,
  keys: ['Shift+N'],
  run() {
    const id = newId();
    editBoard('Add note', (board) => {
      board.notes[id] = { id, text: '' };
      board.positions[id] = rounded(newSpot());
    });
    goTo({ card: id }, 'start');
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
    try {
      const { tidyPositions } = await import('./tidy.ts');
      const positions = await withProgress(
        'Tidying. You can go on working.',
        tidyPositions({ ...view.graph, nodes: view.nodes() }),
      );
      if (useStudio.getState().openId !== openId) return;
      moveNodes(positions, 'Tidy');
      requestAnimationFrame(() => CanvasView.current?.showStart());
    } catch (error) {
      notify(`The graph could not be tidied. ${messageOf(error)}`);
    }
  },
};
