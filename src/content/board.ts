import type { Id } from '../core/ids.ts';
import { type LayoutNode, type Point, quickLayout, type Size } from '../core/layout.ts';
import type { Document } from './library.ts';

export interface Note {
  id: Id;
  text: string;
}

/** A document that is drawn as a graph. */
export interface Board extends Document {
  notes: Record<Id, Note>;
  /** Of cards and notes. Kept apart, so that moving one changes no content. */
  positions: Record<Id, Point>;
}

/** Estimated from the model, so that a graph can be laid out and culled without drawing it. */
export interface CardShape extends Size {
  /** How far down each way out sits. */
  ports: { id: string; y: number }[];
}

/** In pixels, as the canvas's style sheet has them. */
export const HEIGHT = { header: 33, caption: 18, textRow: 17, chip: 21, rowPadding: 12 };
export const CARD_WIDTH = 248;
const NOTE_WIDTH = 200;
const LETTERS_IN_ROW = 34;

export function textHeight(text: string): number {
  const rows = text.split('\n').reduce((sum, row) => sum + Math.max(1, Math.ceil(row.length / LETTERS_IN_ROW)), 0);
  return rows * HEIGHT.textRow;
}

export function noteSize({ text }: Note): Size {
  return { width: NOTE_WIDTH, height: HEIGHT.header + Math.max(2 * HEIGHT.textRow, 1.3 * textHeight(text)) };
}

/** Places the cards and notes that have no position yet, below those that have. */
export function placeUnplaced<Doc extends Board>(board: Doc, cards: LayoutNode[], roots: Id[]): Doc {
  const nodes = [...cards, ...Object.values(board.notes).map((note) => ({ id: note.id, ...noteSize(note), next: [] }))];
  const unplaced = nodes.filter(({ id }) => !board.positions[id]);
  if (unplaced.length === 0) return board;

  const top = nodes.reduce(
    (lowest, { id, height }) => Math.max(lowest, (board.positions[id]?.y ?? -Infinity) + 1.5 * height),
    0,
  );
  const placed = Object.entries(quickLayout(unplaced, roots)).map(
    ([id, { x, y }]) => [id, { x, y: Math.round(top + y) }] as const,
  );
  return { ...board, positions: { ...board.positions, ...Object.fromEntries(placed) } };
}
