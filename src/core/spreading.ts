// Moves boxes apart without changing which is beside or below which.
import type { Box } from './boxes.ts';
import type { Id } from './ids.ts';
import { GAP, type Point } from './layout.ts';

export type Placed = Box & { id: Id };

/** Columns are told apart in strips this wide, which keeps the work linear. */
const STRIP = 16;
/** Boxes whose corners are closer than this count as one row, or as one column. */
const NEAR = 100;

const byTop = (a: Box, b: Box): number => a.y - b.y || a.x - b.x;

/** For each strip, the height down to which it is taken. */
class Skyline {
  private readonly bottoms = new Map<number, number>();

  under({ x, width }: Box): number {
    let lowest = -Infinity;
    for (let left = 0; left < width + STRIP; left += STRIP)
      lowest = Math.max(lowest, this.bottoms.get(stripOf(x + Math.min(left, width - 1))) ?? lowest);
    return lowest;
  }

  take({ x, width }: Box, bottom: number): void {
    for (let left = 0; left < width + STRIP; left += STRIP) {
      const strip = stripOf(x + Math.min(left, width - 1));
      this.bottoms.set(strip, Math.max(bottom, this.bottoms.get(strip) ?? bottom));
    }
  }
}

const stripOf = (x: number): number => Math.floor(x / STRIP);

/** New positions for the boxes below one that has grown. None moves further than the growth, or than it must. */
export function pushedBy(grown: Placed, growth: number, boxes: readonly Placed[]): Map<Id, Point> {
  const moved = new Map<Id, Point>();
  const skyline = new Skyline();
  skyline.take(grown, grown.y + grown.height + GAP.y);
  for (const box of boxes.filter(({ y }) => y > grown.y).sort(byTop)) {
    const y = Math.round(Math.min(box.y + growth, skyline.under(box)));
    if (y <= box.y) continue;
    moved.set(box.id, { x: box.x, y });
    skyline.take(box, y + box.height + GAP.y);
  }
  return moved;
}

/** For positions that were chosen for smaller boxes. Empty when none overlap. */
export function spreadOut(boxes: readonly Placed[]): Map<Id, Point> {
  const sorted = boxes.toSorted(byTop);
  const touching = stacked(sorted, 0);
  if (sorted.every(({ id, y }) => touching.get(id)?.y === y)) return new Map();
  const stretch = stretchFor(sorted);
  return stacked(
    sorted.map((box) => ({ ...box, x: Math.round(box.x * stretch) })),
    GAP.y,
  );
}

function stacked(sorted: readonly Placed[], gap: number): Map<Id, Point> {
  const skyline = new Skyline();
  return new Map(
    sorted.map((box) => {
      const y = Math.max(box.y, Math.ceil(skyline.under(box)));
      skyline.take(box, y + box.height + gap);
      return [box.id, { x: box.x, y }];
    }),
  );
}

/** By how much to widen the whole, for those that stand side by side to have a gap between them. */
function stretchFor(sorted: readonly Placed[]): number {
  const rows: Placed[][] = [];
  for (const box of sorted) {
    const row = rows.at(-1);
    if (row?.[0] && box.y - row[0].y < NEAR) row.push(box);
    else rows.push([box]);
  }
  let stretch = 1;
  for (const row of rows) {
    for (const [index, box] of row.sort((a, b) => a.x - b.x).entries()) {
      const distance = (row[index + 1]?.x ?? Infinity) - box.x;
      if (distance >= NEAR) stretch = Math.max(stretch, (box.width + GAP.x) / distance);
    }
  }
  return stretch;
}
