import type { Id } from '../../core/ids.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { lettersWide } from '../../core/scripts.ts';
import { CARD_WIDTH, type CardShape, HEIGHT, placeUnplaced, textHeight } from '../board.ts';
import { ANY, IDLE, type Npc, type Transition } from './model.ts';

/** Wider than a dialogue's cards, as replies run long. */
export const STATE_WIDTH = CARD_WIDTH + 32;

/** The rows of each state, in table order. */
export const rowsByState = memoByIdentity((transitions: Transition[]): ReadonlyMap<Id, Transition[]> => {
  const rows = new Map<Id, Transition[]>();
  for (const row of transitions) {
    const list = rows.get(row.state) ?? [];
    list.push(row);
    rows.set(row.state, list);
  }
  return rows;
});

export function stateShape(rows: readonly Transition[] = []): CardShape {
  let height: number = HEIGHT.header;
  const ports = rows.map(({ id, reply, condition, actions }) => {
    const top = height;
    // Until its row is selected, a card shows three rows of a reply and two of a chip.
    const chips = [...(condition ? [condition] : []), ...actions].reduce(
      (sum, source) => sum + HEIGHT.chip + (lettersWide(source) > 40 ? 16 : 0),
      0,
    );
    height += HEIGHT.rowPadding + HEIGHT.caption + Math.min(3 * HEIGHT.textRow, textHeight(reply ?? '')) + chips;
    return { id, y: (top + height) / 2 };
  });
  return { width: STATE_WIDTH, height, ports };
}

/** Places whatever has no position yet. */
export function withPositions(npc: Npc): Npc {
  const rows = rowsByState(npc.transitions);
  const cards = Object.keys(npc.states).map((id) => ({
    id,
    ...stateShape(rows.get(id)),
    next: rows.get(id)?.flatMap(({ next }) => next ?? []) ?? [],
  }));
  // The any card counts as linked, so that it sits under the idle one even while it has no rows.
  cards.find(({ id }) => id === ANY)?.next.push(IDLE);
  return placeUnplaced(npc, cards, [IDLE, ANY]);
}
