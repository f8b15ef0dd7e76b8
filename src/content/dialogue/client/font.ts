/** How far the pen moves for each of the 256 characters of the client's dialogue font, in pixels. */
// prettier-ignore
const ADVANCES = [
  3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
  7, 4, 6, 8, 8, 14, 11, 3, 4, 4, 9, 7, 3, 5, 4, 7, 9, 6, 9, 9, 8, 9, 9, 7, 9, 9, 4, 4, 6, 6, 6, 7,
  14, 9, 11, 10, 13, 12, 10, 11, 12, 7, 8, 12, 9, 15, 14, 12, 12, 12, 12, 9, 12, 11, 11, 16, 12, 11, 10, 4, 7, 4, 5, 8,
  4, 7, 7, 7, 8, 7, 5, 8, 7, 3, 4, 7, 3, 12, 9, 7, 7, 7, 7, 6, 5, 9, 7, 10, 8, 9, 7, 5, 3, 5, 8, 3,
  10, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
  3, 4, 7, 10, 8, 13, 3, 8, 8, 11, 6, 7, 13, 6, 11, 7, 6, 6, 6, 6, 6, 7, 12, 4, 5, 5, 6, 7, 10, 10, 10, 7,
  9, 9, 9, 9, 9, 9, 16, 10, 10, 10, 10, 10, 6, 6, 6, 6, 13, 14, 11, 11, 11, 11, 12, 7, 12, 10, 10, 10, 11, 10, 8, 7,
  7, 7, 7, 7, 7, 7, 10, 6, 7, 7, 7, 7, 4, 4, 5, 3, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 8, 6, 9,
];

/** The font has no glyph past this code, and the client throws on meeting one. */
export const LAST_GLYPH = 0xff;

export function advanceOf(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) width += ADVANCES[text.charCodeAt(index)] ?? 0;
  return width;
}
