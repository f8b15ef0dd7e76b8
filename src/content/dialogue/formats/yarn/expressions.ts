import { shortened } from '../../../../core/names.ts';
import { parseAction, parseExpression } from '../../../../world/expression/parse.ts';
import { type Action, type Expression, nodesOf } from '../../../../world/expression/tree.ts';
import type { ComplainHere } from './faults.ts';
import { percentDecoded, percentEncoded } from './tags.ts';

/** Wraps what is not valid Yarn, such as a half-typed condition, so that the file stays valid. */
export const AS_WRITTEN = 'as_written';
const WRAPPED = /^as_written\("([^"]*)"\)$/;
const STRINGS = /"(?:[^"\\]|\\.)*"/g;

/** Where the closing mark is, outside quotes, or -1. */
export function closingAt(text: string, from: number, mark: '}' | '>>'): number {
  let isQuoted = false;
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted && character === '\\') index++;
    else if (!isQuoted && character === mark[0] && text.startsWith(mark, index)) return index;
  }
  return -1;
}

/** Yarn has no lists, maps or null, and only two escapes in its strings. */
export function isYarn(source: string, tree: Expression | Action | undefined): boolean {
  if (!tree || /[\p{Cc}\p{Cs}\u2028\u2029]/u.test(source) || source.replace(/\\["\\]/g, '').includes('\\'))
    return false;
  return nodesOf(tree).every(({ type }) => type !== 'list' && type !== 'map' && type !== 'null');
}

export function quotedAsWritten(source: string): string {
  return `"${percentEncoded(source, /[%"\\{}>\p{Cc}\p{Cs}\u2028\u2029]/gu)}"`;
}

export function printExpression(source: string): string {
  const isKept = source === source.trim() && !WRAPPED.test(source) && isYarn(source, parseExpression(source).tree);
  return isKept ? source : `${AS_WRITTEN}(${quotedAsWritten(source)})`;
}

export function readExpression(written: string, complain: ComplainHere): string {
  const source = written.trim();
  const wrapped = WRAPPED.exec(source)?.[1];
  if (wrapped !== undefined) return percentDecoded(wrapped);
  return checked(source, parseExpression(source).error, complain);
}

export function readAction(written: string, complain: ComplainHere): string {
  const source = written.trim();
  return checked(source, parseAction(source).error, complain);
}

function checked(source: string, error: string | undefined, complain: ComplainHere): string {
  if (error === undefined) return source;
  const shown = shortened(source, 80);
  if (/\.\p{L}/u.test(source.replace(STRINGS, ''))) complain('unsupported', `Enums are not supported: “${shown}”.`);
  else complain('syntax', `“${shown}” cannot be read. ${error}`);
  return source;
}
