import type { Span } from './diagnostics.ts';
import { ARABIC_OPTIONAL } from './scripts.ts';

export interface Search {
  text: string;
  matchCase?: boolean;
  wholeWord?: boolean;
}

const WORD_AT_END = /[\p{L}\p{M}\p{N}_]$/u;
const WORD_AT_START = /^[\p{L}\p{M}\p{N}_]/u;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const ARABIC_LETTER = new RegExp(`(\\p{sc=Arabic})${ARABIC_OPTIONAL}*`, 'gu');
const withAnyVowels = (_found: string, letter: string): string => `${letter}${ARABIC_OPTIONAL}*(?!${ARABIC_OPTIONAL})`;

function isWordEdge(text: string, offset: number): boolean {
  const before = WORD_AT_END.exec(text.slice(Math.max(0, offset - 2), offset))?.[0];
  const after = WORD_AT_START.exec(text.slice(offset, offset + 2))?.[0];
  if (!before || !after) return true;
  if (!UNSPACED.test(before + after)) return false;
  return new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text).containing(offset)?.index === offset;
}

/** Makes the function that finds a literal text. An accented letter matches however it is encoded, and is never cut. */
export function findText({ text: wanted, matchCase, wholeWord }: Search): (text: string) => Span[] {
  if (wanted === '') return () => [];
  const spellings = [...new Set([wanted, wanted.normalize('NFC'), wanted.normalize('NFD')])];
  const escaped = spellings.map((spelling) =>
    spelling.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(ARABIC_LETTER, withAnyVowels),
  );
  const pattern = new RegExp(`(?:${escaped.join('|')})(?![\\u0300-\\u036f])`, matchCase ? 'gu' : 'giu');
  return (text) => {
    const spans: Span[] = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [start, end] = [match.index, pattern.lastIndex];
      if (!wholeWord || (isWordEdge(text, start) && isWordEdge(text, end))) spans.push({ start, end });
      // A whole word may begin inside the match that was turned down.
      else pattern.lastIndex = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
    }
    return spans;
  };
}
