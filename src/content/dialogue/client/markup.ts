import { advanceOf } from './font.ts';

export const COLOUR_TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    red: '#ff0000',
    gre: '#00ff00',
    blu: '#0000ff',
    yel: '#ffff00',
    cya: '#00ffff',
    mag: '#ff00ff',
    whi: '#ffffff',
    bla: '#000000',
    lre: '#ff9040',
    dre: '#800000',
    dbl: '#000080',
    or1: '#ffb000',
    or2: '#ff7000',
    or3: '#ff3000',
    gr1: '#c0ff00',
    gr2: '#80ff00',
    gr3: '#40ff00',
    mon: '#00ff80',
    369: '#336699',
  }),
);

/** The client hides any five characters of this form, whether or not it knows the tag. */
export const TAG = /@([^]{3})@/g;
export const ICON = /<img=\d+>/g;
/** A backslash and an n, which the client draws as a new row. */
export const CLIENT_BREAK = '\\n';

export interface Span {
  text: string;
  /** Undefined for the box's own colour. */
  colour?: string;
}

export interface DrawnRow {
  spans: Span[];
  width: number;
  struck: boolean;
}

export function isKnownTag(name: string): boolean {
  return COLOUR_TAGS.has(name) || name === 'str' || name === 'end';
}

/** What the client draws for the string of one frame: nearly always one row. */
export function drawnRows(text: string): DrawnRow[] {
  return text.replace(ICON, '').split(CLIENT_BREAK).map(drawRow);
}

export function widthOf(text: string): number {
  if (!/[@<\\]/.test(text)) return advanceOf(text);
  return drawnRows(text).reduce((widest, row) => Math.max(widest, row.width), 0);
}

function drawRow(text: string): DrawnRow {
  const row: DrawnRow = { spans: [], width: 0, struck: false };
  let colour: string | undefined;
  // Splitting at a pattern with a group gives text and tag names in turn.
  text.split(TAG).forEach((piece, index) => {
    if (index % 2 === 1) {
      colour = COLOUR_TAGS.get(piece) ?? colour;
      if (piece === 'str' || piece === 'end') row.struck = piece === 'str';
    } else if (piece !== '') {
      row.spans.push({ text: piece, colour });
      row.width += advanceOf(piece);
    }
  });
  return row;
}
