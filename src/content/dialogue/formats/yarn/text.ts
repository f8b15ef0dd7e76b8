import { parseExpression, parseTemplate } from '../../../../world/expression/parse.ts';
import { escapeText } from '../../../../world/expression/print.ts';
import { closingAt, isYarn, readExpression } from './expressions.ts';
import type { ComplainHere } from './faults.ts';

/** Words as they are shown, and the sources of the values between them. */
type Piece = string | { value: string };

export interface Words {
  pieces: Piece[];
  /** It had markup that means nothing to us, which the pieces are without. */
  hasMarkup: boolean;
}

const SPECIAL = /[\\{[]/g;
const MARKER = /\[\s*(?:\/\s*\]|(\/?)\s*([\p{L}_][\p{L}\p{N}_]*)((?:[^[\]"]|"[^"[\]]*")*)\])/uy;

/** Where the next of the marks is that is not escaped, in a value or in markup. The text's length if there is none. */
function markAt(text: string, marks: RegExp): number {
  marks.lastIndex = 0;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const { index } = match;
    if (match[0] === '\\') marks.lastIndex++;
    else if (match[0] === '{') marks.lastIndex = closingAt(text, index, '}') + 1 || text.length;
    else if (match[0] !== '[') return index;
    else {
      MARKER.lastIndex = index;
      if (MARKER.test(text)) marks.lastIndex = MARKER.lastIndex;
    }
  }
  return text.length;
}

const TEXT_ENDS = /[\\{#]|\/\/|<</g;
/** A colon in a time or an address names nobody. */
const NAME_ENDS = /[\\{[]|:(?![\d\\/])/g;

export const endOfText = (line: string): number => markAt(line, TEXT_ENDS);

export function splitSpeaker(written: string): [name: string | undefined, text: string] {
  const colon = markAt(written, NAME_ENDS);
  if (colon === 0 || colon >= written.length) return [undefined, written];
  return [written.slice(0, colon).trimEnd(), written.slice(colon + 1).trimStart()];
}

export function readWords(written: string, complain: ComplainHere): Words {
  if (written.search(SPECIAL) < 0) return { pieces: [written], hasMarkup: false };
  const pieces: Piece[] = [];
  let [text, offset, hasMarkup, isLiteral] = ['', 0, false, false];
  for (;;) {
    SPECIAL.lastIndex = offset;
    const index = SPECIAL.exec(written)?.index;
    text += written.slice(offset, index);
    if (index === undefined) return { pieces: [...pieces, text], hasMarkup };
    offset = index + 1;
    if (written[index] === '\\') {
      text += /[\\<>{}#/[\]:=-]/.test(written.charAt(offset)) ? written.charAt(offset++) : '\\';
    } else if (written[index] === '{') {
      const end = closingAt(written, offset, '}');
      if (end < 0) complain('syntax', 'The closing } of this value is missing. Write \\{ for a plain brace.');
      if (end < 0) return { pieces: [...pieces, text + written.slice(index)], hasMarkup };
      pieces.push(text, { value: written.slice(offset, end) });
      readExpression(written.slice(offset, end), complain);
      [text, offset] = ['', end + 1];
    } else {
      MARKER.lastIndex = index;
      const [whole, closes, name = '', rest = ''] = MARKER.exec(written) ?? [];
      if (whole === undefined || (isLiteral && name !== 'nomarkup')) {
        text += '[';
        continue;
      }
      offset = index + whole.length;
      const code = name === 'char' ? /^=(\d{1,5}) ?\/$/.exec(rest)?.[1] : undefined;
      if (code !== undefined) text += String.fromCharCode(Number(code));
      else if (name === 'br') text += '\n';
      else if (/^(?:select|plural|ordinal)$/.test(name)) {
        complain('unsupported', `[${name}] markup is not supported, so it is shown as written.`);
        text += whole;
      } else if (name !== 'keep') {
        hasMarkup = true;
        if (name === 'nomarkup') isLiteral = !closes;
        const swallowsSpace = rest.endsWith('/') && !/trimwhitespace=false/.test(rest);
        if (swallowsSpace && /^\s?$/.test(written.charAt(index - 1)) && written[offset] === ' ') offset++;
      }
    }
  }
}

export function templateOf({ pieces }: Words): string {
  let template = '';
  pieces.forEach((piece, index) => {
    if (typeof piece !== 'string') template += `{${piece.value}}`;
    else if (index < pieces.length - 1) template += escapeText(piece).replace(/(?<!\\)\\+$/, '$&$&');
    else template += piece.includes('{') ? escapeText(piece) : piece;
  });
  return template;
}

export function literalOf({ pieces }: Words): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : `{${piece.value}}`)).join('');
}

/** Undefined where Yarn could not read one of the values. */
export function piecesOf(template: string): Piece[] | undefined {
  if (!template.includes('{')) return [template];
  if (parseTemplate(template).error !== undefined) return undefined;
  const pieces: Piece[] = [];
  const braces = /(?<!\\)(\\*)\{/g;
  let [text, offset] = ['', 0];
  for (let match = braces.exec(template); match; match = braces.exec(template)) {
    const slashes = match[0].length - 1;
    text += template.slice(offset, match.index) + '\\'.repeat(slashes >> 1);
    offset = braces.lastIndex;
    if (slashes % 2 === 1) {
      text += '{';
      continue;
    }
    const end = closingAt(template, offset, '}');
    const value = template.slice(offset, end);
    if (end < 0 || !isYarn(value, parseExpression(value).tree)) return undefined;
    pieces.push(text, { value });
    [text, offset, braces.lastIndex] = ['', end + 1, end + 1];
  }
  return [...pieces, text + template.slice(offset)];
}

/** `first` is for words that begin a line, and `speaker` for those in which a colon would also end a name. */
export function printWords(pieces: readonly Piece[], role: 'later' | 'first' | 'speaker'): string {
  const escaped = (text: string): string =>
    text
      .replace(/[\\{}#[\]]|<(?=<)|(?<=<)<|>(?=>)|(?<=>)>|\/(?=\/)|(?<=\/)\/|<$/g, '\\$&')
      .replace(/:/g, role === 'speaker' ? '\\:' : ':')
      .replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu, (unit) =>
        unit === '\n' ? '[br/]' : `[char=${unit.charCodeAt(0)}/]`,
      );
  const written = pieces.map((piece) => (typeof piece === 'string' ? escaped(piece) : `{${piece.value}}`)).join('');
  const isFragile = /^$|^\s|\s$/.test(written) || (role !== 'later' && /^(?:->|=>|===|---)/.test(written));
  return isFragile ? `[keep]${written}[/keep]` : written;
}
