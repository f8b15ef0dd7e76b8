import type { Id } from '../../../../core/ids.ts';
import { GAP, type Point, type Size } from '../../../../core/layout.ts';
import { spreadOut } from '../../../../core/spreading.ts';
import { noteSize } from '../../../board.ts';
import { cardShape, withPositions } from '../../layout.ts';
import { type Dialogue, linkedCards } from '../../model.ts';

/** More new cards than this are laid out together, below the others. */
const FEW = 50;

/** Yarn's editors draw a node as a small box, so the positions that they write are often too close for cards. */
export function spreadPositions({ cards, positions }: Dialogue): Dialogue['positions'] {
  const boxes = Object.values(cards).flatMap((card) => {
    const position = positions[card.id];
    return position ? [{ id: card.id, ...position, ...cardShape(card) }] : [];
  });
  return { ...positions, ...Object.fromEntries(spreadOut(boxes)) };
}

/** Puts each new card in the first free space to the right of one that leads to it. */
export function withNewCardsPlaced(dialogue: Dialogue): Dialogue {
  const cards = Object.values(dialogue.cards);
  const count = cards.filter(({ id }) => !dialogue.positions[id]).length;
  if (count === 0) return dialogue;
  if (count > FEW) return withPositions(dialogue);
  const positions = { ...dialogue.positions };
  const boxOf = (id: Id, { width, height }: Size): (Point & Size)[] =>
    positions[id] ? [{ ...positions[id], width, height }] : [];
  const boxes = [
    ...cards.flatMap((card) => boxOf(card.id, cardShape(card))),
    ...Object.values(dialogue.notes).flatMap((note) => boxOf(note.id, noteSize(note))),
  ];
  const placed = cards.filter(({ id }) => positions[id]);
  for (const card of placed) {
    for (const id of linkedCards(card)) {
      const [next, from] = [dialogue.cards[id], positions[card.id]];
      if (!next || !from || positions[id]) continue;
      const { width, height } = cardShape(next);
      const x = from.x + cardShape(card).width + GAP.x;
      let { y } = from;
      for (const box of boxes
        .filter((each) => each.x < x + width && x < each.x + each.width)
        .sort((a, b) => a.y - b.y)) {
        if (box.y < y + height + GAP.y) y = Math.max(y, Math.round(box.y + box.height + GAP.y));
      }
      positions[id] = { x, y };
      boxes.push({ x, y, width, height });
      placed.push(next);
    }
  }
  return withPositions({ ...dialogue, positions });
}
