import type { InterfaceKind } from '../play/packets.ts';

/** From the top of a text box to the baseline. */
export const BASELINE = 15;
export const TEXT_COLOURS = { row: '#000000', title: '#800000', continue: '#0000ff' };

/** Text is centred in its box, and neither wrapped nor clipped. */
export interface Box {
  x: number;
  y: number;
  width: number;
}

export interface Layout {
  head?: Box;
  title?: Box;
  rows: Box[];
  continue?: Box;
}

const ENTITY_TOPS = [[40], [28, 56], [20, 40, 60], [16, 32, 48, 64]];
const PLAIN_TOPS = [[29], [13, 45], [5, 29, 53], [9, 25, 41, 57], [0, 16, 32, 48, 64]];
const OPTION_TOPS = [[31], [31, 63], [23, 47, 71], [16, 36, 56, 76], [15, 31, 47, 63, 79]];

export const BOX_WIDTHS = { entity: 350, plain: 441, continue: 350, options: 480 };

/** The layout of the stock revision 317 interface that shows this many rows. */
export function layoutOf(kind: InterfaceKind, count: number): Layout {
  const rows = (tops: number[][], x: number, width: number): Box[] =>
    (tops[count - 1] ?? []).map((y) => ({ x, y, width }));

  if (kind === 'options') {
    const width = BOX_WIDTHS.options;
    return {
      title: { x: 0, y: -1, width },
      rows: rows(OPTION_TOPS, 0, width),
      ...(count === 1 && { continue: { x: 0, y: 63, width } }),
    };
  }
  if (kind === 'player' || kind === 'npcOrItem') {
    const [x, headX, width] = kind === 'player' ? [20, 414, BOX_WIDTHS.entity] : [111, 34, BOX_WIDTHS.entity];
    return {
      head: { x: headX, y: 34, width: 32 },
      title: { x, y: 0, width },
      rows: rows(ENTITY_TOPS, x, width),
      continue: { x, y: 80, width },
    };
  }
  const plainRows = rows(PLAIN_TOPS, 21, BOX_WIDTHS.plain);
  // The stock interface of two rows really has one box that is a pixel wider.
  if (count === 2 && plainRows[1]) plainRows[1].width++;
  const button = { x: count < 4 ? 69 : 65, y: count < 5 ? 77 : 80, width: BOX_WIDTHS.continue };
  return { rows: plainRows, ...(kind === 'plain' && { continue: button }) };
}
