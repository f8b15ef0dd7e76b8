import type { Shape } from './tree.ts';

const ESCAPES: Record<string, string> = { t: '\t', b: '\b', n: '\n', r: '\r', "'": "'", '"': '"', '\\': '\\', $: '$' };
const NAME_IN_STRING = /\$([\p{L}_][\p{L}\p{N}_]*)/u;
const ESCAPE_OR_NAME = new RegExp(String.raw`\\(?:u[\da-fA-F]{4}|[^])|${NAME_IN_STRING.source}`, 'gu');

export type StringPiece = string | { name: string; offset: number } | { badEscape: string; offset: number };

/** Reads a stretch of a string literal that has no `${…}` in it. */
export function readStringPieces(text: string, isRaw: boolean): StringPiece[] {
  const pieces: StringPiece[] = [];
  let offset = 0;
  for (const { 0: match, 1: name, index } of text.matchAll(isRaw ? new RegExp(NAME_IN_STRING, 'gu') : ESCAPE_OR_NAME)) {
    const escaped = match.length === 6 ? String.fromCharCode(parseInt(match.slice(2), 16)) : ESCAPES[match.slice(1)];
    pieces.push(
      text.slice(offset, index),
      name ? { name, offset: index } : (escaped ?? { badEscape: match, offset: index }),
    );
    offset = index + match.length;
  }
  return [...pieces, text.slice(offset)].filter((piece) => piece !== '');
}

export function readNumber(text: string, isDecimal: boolean): Shape {
  const digits = text.replaceAll('_', '').replace(isDecimal ? /f$/i : /u?l?$/i, '');
  return { kind: 'literal', value: Number(digits), isDecimal };
}

export function commentText(comment: string): string {
  if (comment.startsWith('//')) return comment.replace(/^\/\/ ?/, '').trimEnd();
  const rows = comment.slice(2, -2).split('\n');
  return rows
    .map((row) => row.replace(/^\s*\*?/, '').trim())
    .join('\n')
    .trim();
}

const isBlank = (row: string | undefined): boolean => row?.trim() === '';

function withoutBlankEnds(text: string): string[] {
  const rows = text.split('\n');
  return rows.slice(isBlank(rows[0]) ? 1 : 0, isBlank(rows.at(-1)) ? -1 : undefined);
}

/** As Kotlin's function of this name. */
export function trimIndent(text: string): string {
  const rows = withoutBlankEnds(text);
  const indents = rows.filter((row) => !isBlank(row)).map((row) => row.search(/\S/));
  const indent = indents.reduce((least, width) => Math.min(least, width), indents[0] ?? 0);
  return rows.map((row) => row.slice(indent)).join('\n');
}

/** As Kotlin's function of this name. */
export function trimMargin(text: string, margin = '|'): string {
  return withoutBlankEnds(text)
    .map((row) => (row.trimStart().startsWith(margin) ? row.trimStart().slice(margin.length) : row))
    .join('\n');
}
