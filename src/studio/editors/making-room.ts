// A card that grows as it is written pushes down what stands below it.
import { type Board, noteSize } from '../../content/board.ts';
import { cardShape } from '../../content/dialogue/layout.ts';
import { isDialogue } from '../../content/dialogue/model.ts';
import { rowsByState, stateShape } from '../../content/npc/layout.ts';
import { isNpc } from '../../content/npc/model.ts';
import type { Id } from '../../core/ids.ts';
import type { Size } from '../../core/layout.ts';
import { type Placed, pushedBy } from '../../core/spreading.ts';
import { boardOf } from '../canvas/board.ts';
import { amend, type Studio, useStudio } from '../store/studio.ts';

export function makeRoomForGrowth(): void {
  useStudio.subscribe((now, before) => {
    if (now.project === before.project || !isOwnEdit(now, before)) return;
    const [id = ''] = now.selection.nodes;
    const [board, earlier] = [boardOf(now), boardOf(before)];
    if (!board || board.id !== earlier?.id) return;
    const growth = (sizeIn(board, id)?.height ?? 0) - (sizeIn(earlier, id)?.height ?? Infinity);
    // Once whoever made the edit has finished with it.
    if (growth > 0) queueMicrotask(() => pushBelow(id, growth));
  });
}

/** Undo, redo, loading and changes from outside bring their own positions. */
function isOwnEdit({ history, project }: Studio, before: Studio): boolean {
  const [step, last] = [history.past.at(-1), before.history.past.at(-1)];
  const isRedo = before.history.future.at(-1)?.state.project === project;
  if (!step || step === last || isRedo || history.future.length > 0) return false;
  return step.state.project === before.project || step.state === last?.state;
}

function sizeIn(board: Board, id: Id): Size | undefined {
  if (board.notes[id]) return noteSize(board.notes[id]);
  if (isDialogue(board)) return board.cards[id] && cardShape(board.cards[id]);
  return isNpc(board) && board.states[id] ? stateShape(rowsByState(board.transitions).get(id)) : undefined;
}

function pushBelow(id: Id, growth: number): void {
  const board = boardOf();
  if (!board) return;
  const boxes = Object.entries(board.positions).flatMap(([each, { x, y }]): Placed[] => {
    const size = sizeIn(board, each);
    return size ? [{ id: each, x, y, width: size.width, height: size.height }] : [];
  });
  const grown = boxes.find((box) => box.id === id);
  const moved = grown && pushedBy(grown, growth, boxes);
  if (!moved?.size) return;
  const { project } = useStudio.getState();
  const changed: Board = { ...board, positions: { ...board.positions, ...Object.fromEntries(moved) } };
  amend({ ...project, documents: { ...project.documents, [board.id]: changed } });
}
