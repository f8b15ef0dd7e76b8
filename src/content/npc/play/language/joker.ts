// A joker is a Java regular expression. The browser's own could take for ever on one such as `*a*a*a*a*a*b`, so this
// matcher follows all positions in the text at once, and gives up after a fixed amount of work.
import { LIMITS } from '../../../../core/limits.ts';
import { memoByText } from '../../../../core/memo.ts';

/** Takes the positions where a part of the pattern may start, and gives those where it may end. */
type Part = (starts: number[], search: Search) => number[];

interface Search {
  text: string;
  workLeft: number;
}

/** The pattern is `invalid`, so the engine throws, or it is valid for all we know but cannot be played here. */
export class PatternFault extends Error {
  readonly invalid: boolean;

  constructor(message: string, invalid: boolean) {
    super(message);
    this.invalid = invalid;
  }
}

const MOST_WORK = 1_000_000;
const TOKEN =
  /\(\?[:=!]?|\[(?:\^\]|\]|\^(?!\])|(?![\]^]))(?:\\.|[^\]\\])*\]|\\[pP]\{\w*\}|\\u\w{4}|\\x\w\w|\\.|\{\d+(?:,\d*)?\}|./gsu;
const REPEATS: Partial<Record<string, [least: number, most: number]>> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};
const FAULTS: Partial<Record<string, string>> = {
  '[': 'a [ is never closed',
  '{': 'a { starts no count',
  '\\': 'it ends in a backslash',
};

const invalid = (reason: string): PatternFault => new PatternFault(reason, true);
const unplayable = (what: string): PatternFault => new PatternFault(`${what} cannot be played here`, false);

const compile = memoByText((joker): Part | PatternFault => {
  const tokens = (joker.replaceAll('*', '.*').match(TOKEN) ?? []).reverse();
  try {
    const pattern = readChoice(tokens, 0);
    return tokens.length === 0 ? pattern : invalid('a ) closes nothing');
  } catch (error) {
    if (error instanceof PatternFault) return error;
    throw error;
  }
});

export function faultOfJoker(joker: string): PatternFault | undefined {
  const pattern = compile(joker);
  return pattern instanceof PatternFault ? pattern : undefined;
}

/** Whether the pattern is found anywhere in the text. Throws a `PatternFault`. */
export function findsJoker(joker: string, text: string): boolean {
  const pattern = compile(joker);
  if (pattern instanceof PatternFault) throw pattern;
  const everywhere = Array.from({ length: text.length + 1 }, (_, index) => index);
  return pattern(everywhere, { text, workLeft: MOST_WORK }).length > 0;
}

/** The readers take their tokens from the end of the list. */
function readChoice(tokens: string[], depth: number): Part {
  if (depth > LIMITS.nesting) throw unplayable(`nesting deeper than ${LIMITS.nesting}`);
  let sequence: Part[] = [];
  const choices = [sequence];
  while (tokens.length > 0 && tokens.at(-1) !== ')') {
    const token = tokens.pop() ?? '';
    if (token === '|') choices.push((sequence = []));
    else sequence.push(readRepeat(readAtom(token, tokens, depth), tokens));
  }
  return (starts, search) => [
    ...new Set(choices.flatMap((parts) => parts.reduce((at, part) => part(spend(at, search), search), starts))),
  ];
}

function readAtom(token: string, tokens: string[], depth: number): Part {
  const fault = FAULTS[token] ?? (REPEATS[token] && `a ${token} has nothing to repeat`);
  if (fault) throw invalid(fault);
  // Java lets a count stand alone, and repeats nothing.
  if (token.startsWith('{')) return (starts) => starts;
  if (token === '(?') throw unplayable('this kind of group');
  if (!token.startsWith('(')) return oneStep(token);
  const inside = readChoice(tokens, depth + 1);
  if (tokens.pop() !== ')') throw invalid('a ( is never closed');
  if (token !== '(?=' && token !== '(?!') return inside;
  return (starts, search) => starts.filter((at) => inside([at], search).length > 0 === (token === '(?='));
}

/** A letter, a class or an anchor, which the browser can test at one position without searching. */
function oneStep(token: string): Part {
  if (/^\\[CEFIJLMOTUYgijlmoqy]/.test(token)) throw invalid(`${token} means nothing`);
  if (/^\\[^bBdDsSwWtnrfux\W_]|^\[.*(\[|&&|\\[pPQ])|^\[\^?\]./.test(token)) throw unplayable(token);
  let step: RegExp;
  try {
    step = new RegExp(token, 'y');
  } catch {
    throw invalid(`${token} is not a range of letters`);
  }
  return (starts, { text }) =>
    starts.flatMap((at) => {
      step.lastIndex = at;
      return step.test(text) ? [step.lastIndex] : [];
    });
}

function readRepeat(part: Part, tokens: string[]): Part {
  const [least, most] = boundsOf(tokens.at(-1) ?? '') ?? [];
  if (least === undefined || most === undefined) return part;
  if (least > most) throw invalid('a count runs backwards');
  tokens.pop();
  if (tokens.at(-1) === '+') throw unplayable('a possessive repeat');
  // A lazy repeat finds the same texts.
  if (tokens.at(-1) === '?') tokens.pop();
  return (starts, search) => {
    const ends = new Set<number>();
    for (let count = 0, at = starts; count <= most && at.length > 0; count++) {
      if (count >= least) at = at.filter((end) => !ends.has(end) && ends.add(end));
      at = part(spend(at, search), search);
    }
    return [...ends];
  };
}

function boundsOf(token: string): [least: number, most: number] | undefined {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}$/.exec(token) ?? [];
  return least ? [Number(least), comma ? Number(most || Infinity) : Number(least)] : REPEATS[token];
}

function spend(positions: number[], search: Search): number[] {
  search.workLeft -= positions.length + 1;
  if (search.workLeft < 0) throw unplayable('so long a search');
  return positions;
}
