// The second stage of parsing: neighbouring terms become one, as "2 old swords" does.
import { has, is, remove, rename, type Term } from './term.ts';
import type { Compound, WordList } from './word-list.ts';

type Role = 'line' | 'trigger';

const MEASURE =
  /^((piece|sack|stick|jar|cup|sprig|root|bulb|can|bottle|vial|nugget|spool|pair|suit)s?|(glass|bunch)(es)?|(shea|loa)(f|ves)) of /;

/** Pairs that keep their first word, with what it then reads. */
const FIXED_PAIRS = new Map([
  ['ice cream', 'icecream'],
  ['teddy bear', undefined],
]);

/** Changes the terms in place. In a trigger, filler words stay and nothing is joined to a `*`. */
export function joinTerms(terms: Term[], list: WordList, role: Role): void {
  repeat(() => joinName(terms, list));
  repeat(() => joinMeasure(terms, role));
  repeat(() => joinPair(terms, role));
  repeat(() => joinMeasure(terms, role));
}

/** Each join starts the search again from the left. */
function repeat(joinOne: () => boolean): void {
  while (joinOne());
}

function joinName(terms: Term[], list: WordList): boolean {
  for (const [start, first] of terms.entries()) {
    const isHere = ({ words }: Compound): boolean =>
      words.every((word, offset) => {
        const term = terms[start + offset];
        return term?.original.toLowerCase() === word && (!term.breaks || offset === words.length - 1);
      });
    const name = list.compoundsFrom(first.original.toLowerCase()).find(isHere);
    if (!name) continue;
    for (let left = name.words.length - 1, next; left > 0 && (next = terms[start + 1]); left--) {
      const original = `${first.original} ${next.original}`;
      rename(first, has(name, 'NAM') ? original.toLowerCase() : `${first.normalized} ${next.normalized}`);
      Object.assign(first, { original, type: name.type, amount: amountOf(first, next), breaks: next.breaks });
      remove(terms, next);
    }
    return true;
  }
  return false;
}

/** "Bottle of water" is "water". */
function joinMeasure(terms: Term[], role: Role): boolean {
  for (const [index, measure] of terms.entries()) {
    const [of, thing] = [terms[index + 1], terms[index + 2]];
    if (of?.normalized !== 'of' || !thing || !is(measure, 'OBJ') || !is(thing, 'OBJ')) continue;
    if (!mayJoin(measure, of, role) || !mayJoin(of, thing, role)) continue;
    if (!MEASURE.test(`${measure.normalized} of `)) continue;
    absorb(terms, measure, of, { from: 'right' });
    absorb(terms, thing, measure, { from: 'left' });
    return true;
  }
  return false;
}

function mayJoin(left: Term, right: Term, role: Role): boolean {
  return !left.breaks && (role === 'line' || !(left.normalized + right.normalized).includes('*'));
}

/** What the search has passed on its way from the left. */
interface Passed {
  conditional: boolean;
  /** With no subject since. */
  verb: boolean;
}

function joinPair(terms: Term[], role: Role): boolean {
  const passed: Passed = { conditional: false, verb: false };
  return terms.some((left, index) => {
    const right = terms[index + 1];
    if (!right || !mayJoin(left, right, role)) return false;
    passed.conditional ||= has(left, 'CON');
    if (joinIfFitting(terms, left, right, passed, role)) return true;
    passed.verb = is(left, 'VER') || (passed.verb && !is(left, 'SUB'));
    return false;
  });
}

function joinIfFitting(terms: Term[], left: Term, right: Term, passed: Passed, role: Role): boolean {
  const areVerbs = is(left, 'VER') && is(right, 'VER');
  if (describes(left, right, passed)) joinNoun(terms, left, right);
  else if (areVerbs && left.normalized === 'do') {
    right.amount = amountOf(left, right);
    inheritType(right, left);
    remove(terms, left);
  } else if (!areVerbs && left.type.slice(0, 3) === right.type.slice(0, 3)) {
    absorb(terms, left, right, { from: 'right', keepsMeaning: true });
  } else if (
    (areVerbs && passed.conditional) ||
    (is(left, 'NUM') && (is(right, 'OBJ') || is(right, 'SUB'))) ||
    (is(left, 'QUE') && (is(right, 'VER') || is(right, 'ADJ'))) ||
    (is(left, 'IGN') && role === 'line')
  ) {
    absorb(terms, right, left, { from: 'left' });
  } else return false;
  return true;
}

function describes(left: Term, right: Term, passed: Passed): boolean {
  const isNoun = (term: Term): boolean => is(term, 'OBJ') || (is(term, 'SUB') && !has(term, 'PRO'));
  const isName = is(left, 'SUB') && has(left, 'NAM');
  return isNoun(right) && ((isNoun(left) && !isName) || is(left, 'ADJ') || (is(left, 'VER') && passed.verb));
}

function joinNoun(terms: Term[], left: Term, right: Term): void {
  const pair = `${left.mainWord} ${right.mainWord}`;
  if (!FIXED_PAIRS.has(pair)) return absorb(terms, right, left, { from: 'left', keepsMeaning: true });
  const reading = FIXED_PAIRS.get(pair);
  if (reading) rename(left, reading);
  remove(terms, right);
}

/** The survivor takes in its neighbour, which stays in the normalised text only if it `keepsMeaning`. */
export function absorb(
  terms: Term[],
  survivor: Term,
  neighbour: Term,
  { from, keepsMeaning = false }: { from: 'left' | 'right'; keepsMeaning?: boolean },
): void {
  const [left, right] = from === 'left' ? [neighbour, survivor] : [survivor, neighbour];
  survivor.original = `${left.original} ${right.original}`;
  if (keepsMeaning) survivor.normalized = `${left.normalized} ${right.normalized}`;
  survivor.amount = amountOf(left, right);
  survivor.breaks = right.breaks;
  inheritType(survivor, neighbour);
  remove(terms, neighbour);
}

/** "Two hundred" multiplies and "twenty two" adds, in 32 bits. */
function amountOf({ amount: left }: Term, { amount: right }: Term): number | undefined {
  if (left === undefined || right === undefined) return left ?? right;
  return left <= right ? Math.imul(left, right) : (left + right) | 0;
}

function inheritType(heir: Term, other: Term): void {
  const gained = ['COL', 'QUE', 'CON', 'PRO', 'NEG', 'DYN'].filter((trait) =>
    trait === 'NEG' ? has(heir, trait) !== has(other, trait) : other.type.includes(trait) && !heir.type.includes(trait),
  );
  heir.type = [heir.type, ...gained].join('-');
  if (has(other, 'NEG')) appendNot(heir);
}

export function appendNot(term: Term): void {
  term.original += ' not';
  term.normalized += ' not';
}
