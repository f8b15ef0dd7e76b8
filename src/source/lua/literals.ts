// Literals as LuaJ 3.0, a Lua 5.2, reads them.
import { bytesOf } from './writing.ts';

const LETTER_ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const PIECES = /\\(?:(\d{1,3})|x([\da-fA-F]{2})|(z\s*)|([^]))|[^\\]+/g;

/** The value of a string literal, given with its quotes or long brackets. */
export function stringValue(source: string): string {
  const opening = /^\[=*\[/.exec(source)?.[0];
  if (opening) return source.slice(opening.length, -opening.length).replace(/^\n/, '');
  const inside = source.slice(1, -1);
  if (!inside.includes('\\')) return inside;
  const bytes = Array.from(inside.matchAll(PIECES)).flatMap(([piece, decimal, hex, skipped, letter]) => {
    if (decimal) return [Number(decimal)];
    if (hex) return [parseInt(hex, 16)];
    return skipped ? [] : bytesOf(letter ? (LETTER_ESCAPES[letter] ?? letter) : piece);
  });
  return textOf(bytes);
}

function textOf(bytes: readonly number[]): string {
  let text = '';
  for (let index = 0; index < bytes.length;) {
    const lead = bytes[index++] ?? 0;
    const following = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0x80 ? 1 : 0;
    let point = following === 0 ? lead : lead & (0x3f >> following);
    for (let count = 0; count < following; count++) point = (point << 6) | ((bytes[index++] ?? 0) & 0x3f);
    text += point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point);
  }
  return text;
}

/** The number that Lua takes a text for, if any. */
export function numberValue(text: string): number | undefined {
  return /^ *(?:0[xX][\da-fA-F]+|-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?) *$/.test(text) ? Number(text) : undefined;
}
