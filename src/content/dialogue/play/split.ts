const LINE_LIMITS = { entity: 50, plain: 75 };

/**
 * Splits text into rows exactly as Ruse's Kotlin dialogue system does, faults included: most rows start with a space,
 * a line feed breaks only after the word that it touches, and a row can pass the limit.
 *
 * @param kind `entity` for NPC, player and item lines, `plain` for lines without a head
 */
export function splitDialogue(text: string, kind: 'entity' | 'plain'): string[] {
  if (!Object.hasOwn(LINE_LIMITS, kind)) throw new TypeError('The kind of a line is "entity" or "plain".');
  const limit = LINE_LIMITS[kind];
  const rows: string[] = [];
  // A row is a stretch of this, from the space before its first word or from that word itself.
  const spaced = ` ${text}`;
  let rowStart = 0;
  let lineFeed = spaced.indexOf('\n');
  // The engine never resets this, so slack at the end of one row is carried into the next.
  let count = 0;
  for (let space = 0, end; space < spaced.length; space = end) {
    end = spaced.indexOf(' ', space + 1);
    if (end < 0) end = spaced.length;
    const bound = limit * (rows.length + 1);
    count += end - space + 1;
    if (lineFeed >= 0 && lineFeed < end) {
      rows.push(spaced.slice(rowStart, end).replaceAll('\n', ''));
      rowStart = end;
      count = bound;
      lineFeed = spaced.indexOf('\n', end);
    } else if (count >= bound) {
      rows.push(spaced.slice(rowStart, space));
      rowStart = space + 1;
    }
  }
  if (rowStart < spaced.length) rows.push(spaced.slice(rowStart));
  return rows;
}
