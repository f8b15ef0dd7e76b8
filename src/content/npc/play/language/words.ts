// The first stage of parsing: a text becomes one term for each word.
import { LIMITS } from '../../../../core/limits.ts';
import { trimAsJava } from '../../../../world/stendhal/text.ts';
import { has, newTerm, type Term } from './term.ts';
import { keyOf, splitAtSpaces, type WordList } from './word-list.ts';

/** The mark that ends the sentence, or that the parser gives it. Empty for none. */
export type Mood = '?' | '!' | '.' | '';

export interface Reading {
  terms: Term[];
  mood: Mood;
  /** In the engine's words, since an NPC may repeat them. */
  errors: string[];
}

const PUNCTUATION = '.,!?';
const TYPE_NAME = /VER|OBJ|SUB|ADJ|NUM|PRE|QUE|IGN|-(GER|COL|CON|NEG|PRO|FOO|OBS|FLU|ANI|NAM|PLU)/;

/** In a trigger, such a word stands for a type. `OVER` and `QUEST` do too, as the name may be anywhere in it. */
export function namesType(word: string): boolean {
  return /^\p{Lu}/u.test(word) && TYPE_NAME.test(word);
}

function peel(text: string): { before: string; core: string; after: string } {
  let [start, end] = [0, text.length];
  while (start < end && PUNCTUATION.includes(text.charAt(start))) start++;
  while (start < end && PUNCTUATION.includes(text.charAt(end - 1))) end--;
  return { before: text.slice(0, start), core: text.slice(start, end), after: text.slice(end) };
}

export function splitMood(text: string): { body: string; mood: Mood } {
  const { core, after } = peel(text);
  const mood = (['?', '!', '.'] as const).find((mark) => after.includes(mark));
  return mood ? { body: core, mood } : { body: text, mood: '' };
}

/** The list learns every word that it cannot explain. */
export function readWords(text: string, list: WordList, role: 'line' | 'trigger'): Reading {
  const trimmed = trimAsJava(text);
  const { body, mood } = splitMood(trimmed.startsWith('_') ? '' : trimmed);
  const terms: Term[] = [];
  const errors: string[] = [];
  for (const token of splitAtSpaces(body).slice(0, LIMITS.wordsInSentence)) {
    const { before, core, after } = peel(token);
    const previous = terms.at(-1);
    if (previous && (token === 'and' || before.includes(','))) previous.breaks = true;
    if (token === 'and') continue;
    const word = before !== '' && /^[\d.,]+$/.test(core) ? token : core;
    const term = role === 'trigger' && namesType(word) ? newTerm(word, word, '*') : classify(word, list, errors);
    terms.push({ ...term, breaks: after.includes(',') });
  }
  return { terms, mood, errors };
}

function classify(word: string, list: WordList, errors: string[]): Term {
  const term = listed(word, list) ?? inDigits(word, errors) ?? inflected(word, list) ?? derived(word, list);
  if (!term) list.learn(word);
  return term ?? newTerm(word, '', word.toLowerCase());
}

function listed(word: string, list: WordList): Term | undefined {
  const { type, base, singular, value = 1 } = list.find(word) ?? {};
  if (type === undefined) return undefined;
  if (type.startsWith('NUM')) return { ...newTerm(word, type, String(value)), amount: value };
  return newTerm(word, type, has({ type }, 'PLU') ? (singular ?? word) : base);
}

function inDigits(word: string, errors: string[]): Term | undefined {
  if (!/^[+-]?[\d.,]+$/.test(word)) return undefined;
  const number = Math.round(Number(word.replaceAll(',', '.')));
  if (Number.isNaN(number)) {
    errors.push(`illegal number format: '${word}'`);
    return undefined;
  }
  // The engine rounds to 64 bits, which stops at their limits, and then keeps the lower 32.
  const amount = number >= 2 ** 63 ? -1 : number <= -(2 ** 63) ? 0 : number | 0;
  if (amount < 0) errors.push(`negative amount: ${amount}`);
  return { original: word, normalized: String(amount), mainWord: '', type: 'NUM', amount };
}

function stemOf(key: string): string | undefined {
  if (key.length > 4 && /e[ds]$/.test(key)) return key.slice(0, key.at(-3) === key.at(-4) ? -3 : -2);
  if (key.length > 3 && /[^aeiou]s$/.test(key)) return key.slice(0, -1);
  return key.length > 4 && key.endsWith('ing') && /[aeiou]/.test(key.slice(0, -3)) ? key.slice(0, -3) : undefined;
}

/** Any listed word with a verb's ending passes for a verb, except in the past tense. */
function inflected(word: string, list: WordList): Term | undefined {
  const key = keyOf(word);
  const stem = stemOf(key);
  const entry = stem === undefined ? undefined : list.get(stem);
  if (!entry) return undefined;
  const { type = '', base } = entry;
  if (key.endsWith('ing')) return newTerm(word, `${type}-GER`, base);
  if (type.startsWith('VER')) return newTerm(word, type, base);
  return key.endsWith('ed') ? undefined : newTerm(word, 'VER', base);
}

function derived(word: string, list: WordList): Term | undefined {
  const key = keyOf(word);
  const entry = key.length > 4 && /(al|ic|ed)$/.test(key) ? list.get(key.slice(0, -2)) : undefined;
  return entry && newTerm(word, 'ADJ', entry.base);
}

/** Makes a name known, as a server does for its items, NPCs and players. Words that have a type keep it. */
export function registerName(list: WordList, name: string, type: 'OBJ' | 'SUB-NAM'): void {
  const { terms } = readWords(name, list, 'line');
  for (const term of terms.filter((each) => each.type === '')) {
    term.type = `${type}-DYN`;
    list.set(keyOf(term.normalized), { type: term.type, base: keyOf(term.normalized) });
  }
  if (terms.length < 2) return;
  list.addCompound({
    words: terms.map(({ original }) => original.toLowerCase()),
    type: terms.some((term) => has(term, 'DYN')) ? `${type}-DYN` : type,
  });
}
