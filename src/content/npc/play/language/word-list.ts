import { nounFor } from '../../../../world/stendhal/nouns.ts';

interface Word {
  /** Such as `OBJ-FOO`. Empty for a learnt word, and missing where the list gives none. */
  type?: string;
  base: string;
  /** Of a plural. Missing when the word is ambiguous, and so stays as it was typed. */
  singular?: string;
  /** Of a number. */
  value?: number;
}

/** A name of several words, in lower case. */
export interface Compound {
  words: string[];
  type: string;
}

/** The words that the parser knows. A list made over another adds to it without changing it. */
export class WordList {
  /** The words that were added here by `learn`, in order. */
  readonly learnt: string[] = [];
  private readonly words = new Map<string, Word>();
  private readonly compounds = new Map<string, Compound[]>();
  private readonly under?: WordList;

  constructor(under?: WordList) {
    this.under = under;
  }

  find(text: string): Word | undefined {
    return this.get(keyOf(text));
  }

  get(key: string): Word | undefined {
    return this.words.get(key) ?? this.under?.get(key);
  }

  set(key: string, word: Word): void {
    this.words.set(key, word);
  }

  /** Lists an unknown word, so that its other forms are recognised from now on. */
  learn(text: string): void {
    const key = keyOf(text);
    if (this.get(key)) return;
    this.set(key, { type: '', base: key });
    this.learnt.push(key);
  }

  /** Longest first, and of equal ones the oldest. */
  compoundsFrom(firstWord: string): Compound[] {
    return this.compounds.get(firstWord) ?? this.under?.compoundsFrom(firstWord) ?? [];
  }

  addCompound(compound: Compound): void {
    const [firstWord = ''] = compound.words;
    const all = [...this.compoundsFrom(firstWord), compound].sort((a, b) => b.words.length - a.words.length);
    this.compounds.set(firstWord, all);
  }
}

export function keyOf(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes("'") ? lower.replace(/^'+|(?<!')'+$/g, '') : lower;
}

/** Splits as Java does, to which a no-break space is a letter like any other. */
export function splitAtSpaces(text: string): string[] {
  return text.split(/[ \t\n\r\f]+/).filter(Boolean);
}

/** Reads the engine's format: `word TYPE [=base] [plural, or the value of a number]` on each line. */
export function readWordList(text: string): WordList {
  const list = new WordList();
  for (const line of text.replace(/^\uFEFF/, '').split(/[\r\n]/)) {
    const [spelling, type, ...rest] = splitAtSpaces(line);
    if (spelling === undefined || line.startsWith('#')) continue;
    const key = keyOf(spelling);
    const base = rest[0]?.startsWith('=') ? keyOf(rest.shift()?.slice(1) ?? '') : key;
    const [last] = rest;
    if (type === undefined) list.set(key, { base });
    else if (type.startsWith('NUM')) list.set(key, { type, base, value: parseInt(last ?? '1') || 0 });
    // The engine takes a line with no type in capitals for a thing, and gives it this plural by mistake.
    else if (/^\p{Ll}/u.test(type)) addWithPlural(list, key, { type: 'OBJ', base }, 'obj');
    else addWithPlural(list, key, { type, base }, last ?? (type.startsWith('OBJ') ? nounFor(2, base) : undefined));
  }
  return list;
}

function addWithPlural(list: WordList, key: string, { type, base }: Word, form: string | undefined): void {
  // Measured things, such as "pieces of cheese", have no plural of one word.
  const other = form?.includes(' ') ? undefined : form;
  list.set(key, { type, base, singular: other });
  if (other === undefined || other === base) return;
  list.set(other, { type: `${type}-PLU`, base: other, singular: list.get(other) ? undefined : base });
}
