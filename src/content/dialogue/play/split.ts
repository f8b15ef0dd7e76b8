const LINE_LIMITS = { entity: 50, plain: 75 };

/**
 * Splits text into rows exactly as Ruse's Kotlin dialogue system does, faults included: most rows start with a space,
 * a line feed breaks only after the word that it touches, and a row can pass the limit.
 *
 * @param kind `entity` for NPC, player and item lines, `plain` for lines without a head
 */
export function splitDialogue(text: string, kind: 'entity' | 'plain'): string[] {
  if (!Object.hasOwn(LINE_LIMITS, kind)) throw new TypeError('The kind of a line is "entity" or "plain".');
  const rows: string[] = [];
  let row = '';
  // The engine never resets this, so slack at the end of one row is carried into the next.
  let count = 0;
  for (const word of text.split(' ')) {
    const bound = LINE_LIMITS[kind] * (rows.length + 1);
    if (word.includes('\n')) {
      rows.push(`${row} ${word.replaceAll('\n', '')}`);
      row = '';
      count = bound;
      continue;
    }
    count += word.length + 2;
    if (count < bound) row += ` ${word}`;
    else {
      rows.push(row);
      row = word;
    }
  }
  return row === '' ? rows : [...rows, row];
}
