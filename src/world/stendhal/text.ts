// How the server takes text apart and fills it in.

/** As Java's `split`, which drops empty parts at the end. */
export function splitAsJava(text: string, separator: string): string[] {
  const parts = text.split(separator);
  while (text !== '' && parts.at(-1) === '') parts.pop();
  return parts;
}

/** As Java's `trim`, which cuts spaces and control characters but no other kind of space. */
export function trimAsJava(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charAt(start) <= ' ') start++;
  while (start < end && text.charAt(end - 1) <= ' ') end--;
  return text.slice(start, end);
}

/** As `Integer.parseInt`, or `Long.parseLong` with 64 bits. Undefined where those throw. */
export function wholeIn(text: string | undefined, bits: 32 | 64 = 32): number | undefined {
  if (text === undefined || !/^[+-]?\d+$/.test(text)) return undefined;
  const value = Number(text);
  return value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1) ? value : undefined;
}

/** Replaces whatever follows a `[` by its value, or by nothing. Every bracket vanishes, paired or not. */
export function fillBrackets(text: string, valueOf: (key: string) => string | undefined): string {
  let filled = '';
  let isKey = false;
  for (const token of text.match(/[[\]]|[^[\]]+/g) ?? []) {
    const piece: string = isKey ? (valueOf(token) ?? '') : token;
    isKey = trimAsJava(piece) === '[';
    if (piece !== '[' && piece !== ']') filled += piece;
  }
  return filled;
}
