import { type Drawing, type DrawnCard, type DrawnRow, noteSize } from '../content/board.ts';
import type { Id } from '../core/ids.ts';
import { GAP, type Point } from '../core/layout.ts';
import { isRightToLeft, lettersWide } from '../core/scripts.ts';

const MARGIN = 32;
const PADDING = 10;
const LINE = 15;
const HEADER = 30;
/** No font can be measured here, so text wraps by a generous width for each letter. */
const LETTER_WIDTH = 6.9;

const STYLE = [
  'text{font:12px sans-serif;fill:#1d1c1a;white-space:pre}',
  '.title,.caption{font-weight:bold}.caption{fill:#b24a09}.condition,.way{fill:#68655d}.action{fill:#4f46e5}',
  '.condition,.action{font:11px monospace}',
  '.card,.note{fill:#fff;stroke:#c4c1b8}.note{fill:#fdf4c9}line{stroke:#e3e1db}',
  '.link{fill:none;stroke:#7b786f;stroke-width:1.25;marker-end:url(#arrow)}',
].join('');

interface Box extends Point {
  width: number;
  height: number;
  /** In the box's own coordinates. */
  markup: string;
  outlets: { y: number; to: Id }[];
}

/** A picture of a graph that needs nothing else to be shown. */
export function svgOf({ board, cards }: Drawing): string {
  const at = (id: Id): Point => board.positions[id] ?? { x: 0, y: 0 };
  const boxes = new Map([
    ...cards.map((card) => [card.id, { ...at(card.id), ...boxOf(card, 'card') }] as const),
    ...Object.values(board.notes).map((note) => {
      const card = { id: note.id, title: 'Note', width: noteSize(note).width, rows: [{ text: note.text }] };
      return [note.id, { ...at(note.id), ...boxOf(card, 'note') }] as const;
    }),
  ]);
  const all = [...boxes.values()];
  pushApart(all);

  const most = (value: (box: Box) => number): number =>
    all.reduce((high, box) => Math.max(high, value(box)), all[0] ? -Infinity : 0);
  const [left, top] = [-most(({ x }) => -x) - MARGIN, -most(({ y }) => -y) - MARGIN];
  const [width, height] = [
    most((box) => box.x + box.width) + MARGIN - left,
    most((box) => box.y + box.height) + MARGIN - top,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${width} ${height}" width="${width}" height="${height}">`,
    `<title>${escaped(board.name)}</title>`,
    `<style>${STYLE}</style>`,
    '<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0l8 4-8 4z" fill="#7b786f"/></marker>',
    `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#f6f5f2"/>`,
    ...all.flatMap((box) =>
      box.outlets.flatMap(({ y, to }) => linkOf({ x: box.x + box.width, y: box.y + y }, boxes.get(to))),
    ),
    ...all.map(({ x, y, markup }) => `<g transform="translate(${x} ${y})">${markup}</g>`),
    '</svg>\n',
  ].join('\n');
}

/** As on the canvas, only a link that runs to the right is a line. Every row names its target anyway. */
function linkOf(from: Point, to: Box | undefined): string[] {
  if (!to || to.x < from.x) return [];
  const [middle, y] = [(from.x + to.x) / 2, to.y + HEADER / 2];
  return [`<path class="link" d="M${from.x} ${from.y}C${middle} ${from.y} ${middle} ${y} ${to.x} ${y}"/>`];
}

function boxOf({ title, width, rows }: DrawnCard, look: string): Omit<Box, 'x' | 'y'> {
  const parts: string[] = [];
  const outlets: Box['outlets'] = [];
  let y = (HEADER - LINE) / 2;
  const write = (style: string, text: string): void => {
    const start = isRightToLeft(text) ? `direction="rtl" x="${width - PADDING}"` : `x="${PADDING}"`;
    for (const line of wrapped(text, Math.floor((width - 2 * PADDING) / LETTER_WIDTH))) {
      y += LINE;
      parts.push(`<text class="${style}" ${start} y="${y - 3.5}">${escaped(line)}</text>`);
    }
  };
  write('title', title);
  for (const row of rows) {
    y += PADDING / 2;
    parts.push(`<line x2="${width}" y1="${y}" y2="${y}"/>`);
    y += PADDING / 2;
    for (const [style, text] of textsOf(row)) if (text) write(style, text);
    if (row.way?.to !== undefined) outlets.push({ y: y - LINE / 2, to: row.way.to });
  }
  const height = Math.ceil(y + PADDING / 2 + 2);
  return {
    width,
    height,
    outlets,
    markup: `<rect class="${look}" width="${width}" height="${height}" rx="8"/>${parts.join('')}`,
  };
}

function textsOf({
  caption,
  condition,
  text,
  actions = [],
  way,
}: DrawnRow): [style: string, text: string | undefined][] {
  return [
    ['caption', caption],
    ['condition', condition && `if ${condition}`],
    ['text', text],
    ...actions.map((action): [string, string] => ['action', action]),
    ['way', way && (way.to === undefined ? way.label : `→ ${way.label}`)],
  ];
}

function wrapped(text: string, letters: number): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/).flatMap((line) => {
    const rows: string[] = [];
    let [row, width] = ['', 0];
    for (const [character] of line.trim().matchAll(/\P{M}\p{M}*|\p{M}+/gu)) {
      const wide = lettersWide(character);
      if (width + wide > letters) {
        // Chinese may break anywhere, and other text does at its last space.
        const space = wide > 1 || /\s/.test(character) ? -1 : row.search(/\s\S*$/);
        rows.push(space < 0 ? row : row.slice(0, space));
        row = space < 0 ? '' : row.slice(space + 1);
        width = lettersWide(row);
      }
      if (row !== '' || /\S/.test(character)) [row, width] = [row + character, width + wide];
    }
    return [...rows, row];
  });
}

/** A picture shows whole texts where the canvas cuts them short, so a card may need the room of the one below. */
function pushApart(boxes: Box[]): void {
  const STRIP = 16;
  const bottoms = new Map<number, number>();
  for (const box of boxes.toSorted((a, b) => a.y - b.y)) {
    const first = Math.floor(box.x / STRIP);
    const strips = Array.from({ length: Math.ceil(box.width / STRIP) + 1 }, (_, index) => first + index);
    box.y = Math.max(box.y, ...strips.map((strip) => bottoms.get(strip) ?? -Infinity));
    for (const strip of strips) bottoms.set(strip, box.y + box.height + GAP.y / 2);
  }
}

/** XML cannot hold control characters or lone surrogates at all, even escaped. */
function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
}
