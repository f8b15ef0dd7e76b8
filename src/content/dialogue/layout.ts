import { memoByIdentity } from '../../core/memo.ts';
import { CARD_WIDTH, type CardShape, HEIGHT, placeUnplaced, textHeight } from '../board.ts';
import { type Card, type Dialogue, EXIT, type Link, linkedCards, type Statement } from './model.ts';

export const cardShape = memoByIdentity(({ statements, exit }: Card): CardShape => {
  let height = statements.reduce((sum, statement) => sum + statementHeight(statement), HEIGHT.header);
  const ports: CardShape['ports'] = [];
  const addPort = (id: string, link: Link, contentHeight: number = HEIGHT.textRow): void => {
    const rowHeight = contentHeight + HEIGHT.rowPadding + (link.type === 'end' ? link.actions.length * HEIGHT.chip : 0);
    ports.push({ id, y: height + rowHeight / 2 });
    height += rowHeight;
  };

  if (exit.type === 'go') addPort(EXIT, exit.link);
  else if (exit.type === 'branch') {
    for (const arm of exit.arms) addPort(arm.id, arm.link, HEIGHT.chip + HEIGHT.textRow);
    addPort(EXIT, exit.otherwise);
  } else {
    if (exit.title !== undefined || exit.actions.length > 0) {
      height += HEIGHT.textRow + HEIGHT.rowPadding + exit.actions.length * HEIGHT.chip;
    }
    for (const { id, link, text, condition } of exit.options) {
      addPort(id, link, textHeight(text) + (condition ? HEIGHT.chip : 0));
    }
    if (exit.fallback) addPort(EXIT, exit.fallback);
  }
  return { width: CARD_WIDTH, height, ports };
});

function statementHeight(statement: Statement): number {
  const frame = HEIGHT.rowPadding + (statement.condition ? HEIGHT.chip : 0);
  if (statement.type === 'action') return frame + HEIGHT.chip;
  return frame + HEIGHT.caption + textHeight(statement.text) + statement.actions.length * HEIGHT.chip;
}

/** Places whatever has no position yet. */
export function withPositions(dialogue: Dialogue): Dialogue {
  const isPlaced = (id: string): boolean => dialogue.positions[id] !== undefined;
  if (Object.keys(dialogue.cards).every(isPlaced) && Object.keys(dialogue.notes).every(isPlaced)) return dialogue;
  const cards = Object.values(dialogue.cards).map((card) => ({
    id: card.id,
    ...cardShape(card),
    next: linkedCards(card),
  }));
  return placeUnplaced(
    dialogue,
    cards,
    dialogue.entries.map((entry) => entry.card),
  );
}
