import { type Id, newId } from '../core/ids.ts';
import { type LayoutNode, type Point, quickLayout, type Size } from '../core/layout.ts';
import { lettersWide } from '../core/scripts.ts';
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
  const rows = text
    .split('\n')
    .reduce((sum, row) => sum + Math.max(1, Math.ceil(lettersWide(row) / LETTERS_IN_ROW)), 0);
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

/** Notes as they were copied, and the positions of all that was. Plain JSON, so that it can go to another project. */
export interface BoardClipping {
  notes: Note[];
  positions: Record<Id, Point>;
}

export function clipBoard({ notes, positions }: Board, ids: readonly Id[]): BoardClipping {
  return {
    notes: ids.flatMap((id) => notes[id] ?? []),
    positions: Object.fromEntries(ids.map((id) => [id, positions[id] ?? { x: 0, y: 0 }])),
  };
}

export function cornerOf({ positions }: BoardClipping): Point {
  const [first = { x: 0, y: 0 }, ...others] = Object.values(positions);
  return others.reduce((corner, { x, y }) => ({ x: Math.min(corner.x, x), y: Math.min(corner.y, y) }), first);
}

/** Adds the notes to a draft, and places them and the copied cards with their corner at a point. Returns all their new ids. */
export function pasteBoard(board: Board, clipping: BoardClipping, at: Point, cardIds: ReadonlyMap<Id, Id>): Id[] {
  const corner = cornerOf(clipping);
  return Object.entries(clipping.positions).map(([oldId, { x, y }]) => {
    const id = cardIds.get(oldId) ?? newId();
    const note = clipping.notes.find((candidate) => candidate.id === oldId);
    if (note) board.notes[id] = { ...note, id };
    board.positions[id] = { x: Math.round(at.x + x - corner.x), y: Math.round(at.y + y - corner.y) };
    return id;
  });
}

/** A graph in plain words, for a picture of it. */
export interface Drawing {
  board: Board;
  cards: DrawnCard[];
}

export interface DrawnCard {
  id: Id;
  title: string;
  width: number;
  rows: DrawnRow[];
}

export interface DrawnRow {
  caption?: string;
  condition?: string;
  text?: string;
  actions?: string[];
  /** Where the row leads, with the card if that is in this graph. */
  way?: { label: string; to?: Id };
}
