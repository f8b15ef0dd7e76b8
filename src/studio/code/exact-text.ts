// Monaco keeps no byte order mark and one kind of line end. The file keeps its own, so positions are translated.
import { lineAmong, lineStartsOf } from '../../core/decode.ts';

export interface Position {
  lineNumber: number;
  column: number;
}

let last: { text: string; starts: number[] } | undefined;

function shownStartsOf(text: string): number[] {
  if (last?.text !== text) {
    last = { text, starts: lineStartsOf(text) };
    if (text.startsWith('\ufeff')) last.starts[0] = 1;
  }
  return last.starts;
}

export function offsetAt(text: string, { lineNumber, column }: Position): number {
  return (shownStartsOf(text)[lineNumber - 1] ?? text.length) + column - 1;
}

export function positionAt(text: string, offset: number): Position {
  const starts = shownStartsOf(text);
  const lineNumber = lineAmong(starts, offset);
  return { lineNumber, column: Math.max(1, offset - (starts[lineNumber - 1] ?? 0) + 1) };
}

/** The text as Monaco holds it. */
export function asShown(text: string, lineEnd: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?|\n/g, lineEnd);
}

/** The one stretch in which two texts differ: it runs from `start` to `end` in the first, and is `text` in the second. */
export function differenceOf(before: string, after: string): { start: number; end: number; text: string } {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < most - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // An edit may cut neither a CRLF nor a surrogate pair in two.
  if (/[\r\ud800-\udbff]/.test(before.charAt(start - 1))) start--;
  if (tail > 0 && /[\n\udc00-\udfff]/.test(before.at(-tail) ?? '')) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}
