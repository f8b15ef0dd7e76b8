// What an edit needs in order to look like the text around it.
import type { Span } from '../../core/diagnostics.ts';
import { ILLEGAL_CHARACTER } from './references.ts';

export interface Change extends Span {
  text: string;
}

/** Where two changes overlap, the characters that they share go once. */
export function applyChanges(text: string, changes: readonly Change[]): string {
  let result = '';
  let done = 0;
  for (const change of [...changes].sort((left, right) => left.start - right.start || left.end - right.end)) {
    result += text.slice(done, Math.max(done, change.start)) + change.text;
    done = Math.max(done, change.end);
  }
  return result + text.slice(done);
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;', '\n': '&#10;' };
const UNWRITABLE = new RegExp(ILLEGAL_CHARACTER, 'gu');

/** A control character that XML has no way to write shows as U+FFFD. */
export function asWritable(value: string): string {
  return value.replace(UNWRITABLE, '\ufffd');
}

export function escapeText(value: string): string {
  return asWritable(value).replace(/[&<>\r\n]/g, (character) => ESCAPES[character] ?? character);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** One level of indentation: that of the first indented tag. */
export function indentUnitOf(text: string): string {
  return /[\r\n]([ \t]+)<[^!?]/.exec(text)?.[1] ?? '    ';
}

/** All the white space that ends at an offset. */
export function spaceBefore(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && ' \t\r\n'.includes(text.charAt(start - 1))) start--;
  return text.slice(start, offset);
}

/** What parts the thing at an offset from the one before: a line end and indentation, or only spaces, or nothing. */
export function gapBefore(text: string, offset: number): string {
  const space = spaceBefore(text, offset);
  const lineEnd = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
  return space.slice(Math.max(0, space.startsWith('\r\n', lineEnd - 1) ? lineEnd - 1 : lineEnd));
}

export function breaksLine(gap: string): boolean {
  return /[\r\n]/.test(gap);
}

/** Where what a sticky pattern matches at an offset ends. */
function endOf(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Puts a sibling after an element. A comment that ends the element's line stays with it. */
export function insertionAfter(text: string, { end }: Span, gap: string, sibling: string): Change {
  const lineEnd = endOf(/(?:[ \t]*<!--(?:(?!--)[^])*-->)*[ \t]*(?=[\r\n])/y, text, end);
  const at = breaksLine(gap) ? (lineEnd ?? end) : end;
  return { start: at, end: at, text: gap + sibling };
}

/** Removes an element, and its lines too if nothing else is on them. */
export function removalOf(text: string, { start, end }: Span): Change {
  const gap = gapBefore(text, start);
  const next = endOf(/[ \t]*/y, text, end) ?? end;
  if (!breaksLine(gap)) return { start: start - gap.length, end, text: '' };
  return { start: breaksLine(text.charAt(next)) ? start - gap.length : start, end: next, text: '' };
}

/** Puts a child after all that an element holds. `write` is given the gap that will be before the child. */
export function appendingTo(text: string, parent: Span & { name: string }, write: (gap: string) => string): Change {
  const isEmptyTag = text.startsWith('/>', parent.end - 2);
  const closing = isEmptyTag ? parent.end - 2 : text.lastIndexOf('</', parent.end - 1);
  const at = closing - spaceBefore(text, closing).length;
  const closingGap = isEmptyTag ? '' : gapBefore(text, closing);
  const ownGap = gapBefore(text, parent.start);
  const isBare = text.lastIndexOf('<', at - 1) === parent.start;

  const outer = breaksLine(closingGap) || !isBare ? closingGap : ownGap;
  const gap = breaksLine(outer) ? outer + indentUnitOf(text) : '';
  const child = gap + write(gap) + (breaksLine(closingGap) || !gap ? '' : outer);
  if (isEmptyTag) return { start: closing, end: parent.end, text: `>${child}</${parent.name}>` };
  return { start: at, end: at, text: child };
}
