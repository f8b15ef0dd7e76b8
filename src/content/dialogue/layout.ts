import { type LayoutNode, quickLayout, type Size } from '../../core/layout.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { type Card, type Dialogue, EXIT, type Link, linkedCards, type Note, type Statement } from './model.ts';

export const CARD_WIDTH = 248;
const NOTE_WIDTH = 200;

/** In pixels, as the editor's style sheet has them. */
const HEIGHT = { header: 33, speaker: 18, textRow: 17, chip: 21, rowPadding: 12 };
const LETTERS_IN_ROW = 34;

export interface CardShape extends Size {
  /** How far down each port sits. */
  ports: { id: string; y: number }[];
}

/** Estimated from the model, so that a graph can be laid out and culled without drawing it. */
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

export function noteSize({ text }: Note): Size {
  return { width: NOTE_WIDTH, height: HEIGHT.header + Math.max(2 * HEIGHT.textRow, textHeight(text)) };
}

function statementHeight(statement: Statement): number {
  const frame = HEIGHT.rowPadding + (statement.condition ? HEIGHT.chip : 0);
  if (statement.type === 'action') return frame + HEIGHT.chip;
  return frame + HEIGHT.speaker + textHeight(statement.text) + statement.actions.length * HEIGHT.chip;
}

function textHeight(text: string): number {
  const rows = text.split('\n').reduce((sum, row) => sum + Math.max(1, Math.ceil(row.length / LETTERS_IN_ROW)), 0);
  return rows * HEIGHT.textRow;
}

/** Places whatever has no position yet, below what has. */
export function withPositions(dialogue: Dialogue): Dialogue {
  const nodes: LayoutNode[] = [
    ...Object.values(dialogue.cards).map((card) => ({ id: card.id, ...cardShape(card), next: linkedCards(card) })),
    ...Object.values(dialogue.notes).map((note) => ({ id: note.id, ...noteSize(note), next: [] })),
  ];
  const unplaced = nodes.filter(({ id }) => !dialogue.positions[id]);
  if (unplaced.length === 0) return dialogue;

  const top = nodes.reduce(
    (lowest, { id, height }) => Math.max(lowest, (dialogue.positions[id]?.y ?? -Infinity) + 2 * height),
    0,
  );
  const placed = Object.entries(
    quickLayout(
      unplaced,
      dialogue.entries.map((entry) => entry.card),
    ),
  );
  const moved = Object.fromEntries(placed.map(([id, { x, y }]) => [id, { x, y: top + y }]));
  return { ...dialogue, positions: { ...dialogue.positions, ...moved } };
}
