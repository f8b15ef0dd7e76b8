/** A word, or several that the parser has joined. The engine calls it an expression. */
export interface Term {
  /** As it was typed. */
  original: string;
  /** In its base form. */
  normalized: string;
  /** The base form of the word that the others were joined to. Empty for a number in digits. */
  mainWord: string;
  /** Such as `OBJ-FOO-PLU`. Empty for an unknown word. */
  type: string;
  amount?: number;
  /** A comma or an "and" follows, and nothing is joined across it. */
  breaks?: boolean;
}

type WordClass = 'VER' | 'OBJ' | 'SUB' | 'ADJ' | 'NUM' | 'PRE' | 'QUE' | 'IGN';
type Trait = 'PLU' | 'NAM' | 'PRO' | 'NEG' | 'CON' | 'DYN';

export function newTerm(original: string, type: string, normalized = original): Term {
  return { original, normalized, mainWord: normalized, type };
}

export function is(term: Term | undefined, wordClass: WordClass): boolean {
  return term?.type.startsWith(wordClass) ?? false;
}

export function has({ type }: { type: string }, trait: Trait): boolean {
  return type.includes(`-${trait}`);
}

export function allOf(terms: readonly Term[], wordClass: WordClass): Term[] {
  return terms.filter((term) => is(term, wordClass));
}

export function rename(term: Term, normalized: string): void {
  term.normalized = term.mainWord = normalized;
}

/** The engine removes the first term that reads the same, which in a line with repeats is not the one it meant. */
export function remove(terms: Term[], unwanted: Term | undefined): void {
  if (!unwanted) return;
  const text = unwanted.normalized === '' ? 'original' : 'normalized';
  const index = terms.findIndex((term) => term[text] === unwanted[text]);
  if (index >= 0) terms.splice(index, 1);
}

/** The one term of a line or a trigger that is compared: the first, or a list of single things as a whole. */
export function leadingTerm(terms: readonly Term[]): Term {
  const isList = terms.length > 1 && terms.every((term) => is(term, 'OBJ') && (term.amount ?? 1) === 1);
  if (isList) return newTerm(terms.map(({ normalized }) => normalized).join(' and '), 'OBJ');
  return terms[0] ?? newTerm('', '');
}
