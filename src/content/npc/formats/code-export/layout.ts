// Breaks nested calls into lines, as a person would.

/** Source text, or a list in brackets. A `stacked` list that needs several lines gives each item its own. */
export type Piece = string | { open: string; items: Piece[]; close: string; stacked?: boolean };

const WIDTH = 116;
const TAB_WIDTH = 4;

export function call(callee: string, items: Piece[], stacked = false): Piece {
  return { open: `${callee}(`, items, close: ')', stacked };
}

/** The number of names and literals in it. */
export function weightOf(piece: Piece): number {
  return typeof piece === 'string' ? 1 : piece.items.reduce((sum: number, item) => sum + weightOf(item), 1);
}

function flat(piece: Piece): string {
  return typeof piece === 'string' ? piece : piece.open + piece.items.map(flat).join(', ') + piece.close;
}

function fits(text: string, column: number): boolean {
  return column + text.length <= WIDTH && !text.includes('\n');
}

/** For a piece that starts a line, `depth` tabs in. Line breaks inside a text are left as they are. */
export function layOut(piece: Piece, depth: number): string {
  const oneLine = flat(piece);
  if (typeof piece === 'string' || fits(oneLine, depth * TAB_WIDTH)) return oneLine;
  let text = piece.open;
  let column = depth * TAB_WIDTH + text.length;
  for (const [index, item] of piece.items.entries()) {
    const beside = (index === 0 ? '' : ', ') + flat(item);
    if (!piece.stacked && fits(beside, column)) {
      text += beside;
      column += beside.length;
    } else {
      const below = layOut(item, depth + 1);
      text += `${index === 0 ? '' : ','}\n${'\t'.repeat(depth + 1)}${below}`;
      column = below.includes('\n') ? WIDTH : (depth + 1) * TAB_WIDTH + below.length;
    }
  }
  return text + piece.close;
}
