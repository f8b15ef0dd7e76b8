import { absorb, appendNot, joinTerms } from './join.ts';
import { allOf, has, is, newTerm, remove, rename, type Term } from './term.ts';
import type { WordList } from './word-list.ts';
import { type Reading, readWords } from './words.ts';

/** A player's line as the engine understands it. The list learns its unknown words. */
export function parseLine(line: string, list: WordList): Reading {
  const reading = parse(line, list, 'line');
  addImpliedYou(reading);
  rewriteRequest(reading, list);
  rewriteWish(reading);
  return reading;
}

/** The stages that lines and triggers have in common. */
export function parse(text: string, list: WordList, role: 'line' | 'trigger'): Reading {
  const reading = readWords(text, list, role);
  readOpening(reading, role === 'line' ? withoutFillers(reading.terms) : [...reading.terms]);
  joinTerms(reading.terms, list, role);
  return reading;
}

export function withoutFillers(terms: readonly Term[]): Term[] {
  return terms.filter((term) => !is(term, 'IGN'));
}

/** The engine does not answer such a line, not even with a catch-all. */
export function isBlank({ terms, mood }: Reading): boolean {
  return terms.length === 0 && mood === '';
}

/** Tells a question by its first words, and drops a helping "do" or "it is". */
function readOpening(reading: Reading, opening: Term[]): void {
  const { terms } = reading;
  while (is(opening[0], 'QUE') && opening[0] !== terms.at(-1)) {
    opening.shift();
    reading.mood ||= '?';
  }
  const [first, second, third] = opening;
  if (!first || !second) return;
  if (first.normalized === 'is') reading.mood ||= '?';
  else if (first.normalized === 'do' && second.original.toLowerCase() !== 'me') {
    reading.mood ||= '?';
    if (has(first, 'NEG') && allOf(terms, 'VER').length < 2) return;
    remove(terms, first);
    const [verb] = allOf(terms, 'VER');
    if (verb && has(first, 'NEG')) negate(verb);
  } else if (first.normalized === 'it' && second.normalized === 'is' && third?.type.startsWith('VER-GER')) {
    reading.mood ||= '.';
    remove(terms, first);
    remove(terms, second);
  }
}

function negate(verb: Term): void {
  if (has(verb, 'NEG')) {
    verb.type = verb.type.replaceAll('-NEG', '');
    verb.original = verb.original.replace(' not', '');
    verb.normalized = verb.normalized.replace(' not', '');
  } else {
    verb.type += '-NEG';
    appendNot(verb);
  }
}

/** "Heal me" becomes "you heal me". */
function addImpliedYou(reading: Reading): void {
  const { terms } = reading;
  const stop = terms.findIndex((term) => term.breaks || is(term, 'SUB'));
  const subject = terms[stop];
  if (!subject || subject.breaks || subject.original.toLowerCase() !== 'me') return;
  if (allOf(terms.slice(0, stop), 'VER').length !== 1) return;
  terms.unshift(newTerm('you', 'SUB'));
  reading.mood = '!';
}

/** "Will you go" loses its "will". "You have ham for me" and "you give me ham" become "buy ham". */
function rewriteRequest(reading: Reading, list: WordList): void {
  const { terms } = reading;
  const spoken = withoutFillers(terms);
  const startsWith = (pattern: string): boolean =>
    pattern.split(' ').every((part, index) => {
      const term = spoken[index];
      return /^[A-Z]/.test(part) ? term?.type.includes(part) : term?.normalized === (list.find(part)?.base ?? part);
    });
  const [verb, secondVerb] = allOf(terms, 'VER');
  const [giver, taker] = allOf(terms, 'SUB');
  if (!verb) return;
  if (secondVerb && startsWith('will SUB VER')) {
    absorb(terms, secondVerb, verb, { from: 'left' });
    reading.mood = '?';
    return;
  }
  const asksFor = spoken.length === 5 && startsWith('you have OBJ for me');
  const demands = giver?.normalized === 'you' && verb.normalized === 'give' && taker?.normalized === 'i';
  if (!asksFor && !demands) return;
  for (const term of [giver, asksFor ? allOf(terms, 'PRE')[0] : undefined, taker]) remove(terms, term);
  rename(verb, 'buy');
  reading.mood = '!';
}

/** "I would like to have ham" becomes "I buy ham". */
function rewriteWish(reading: Reading): void {
  const { terms } = reading;
  const [verb, secondVerb] = allOf(terms, 'VER');
  if (secondVerb || verb?.normalized !== 'have' || !verb.original.includes('like')) return;
  const [subject] = allOf(terms, 'SUB');
  // With nothing wished for, the engine's parser stumbles, and gives Java's message as its complaint.
  if (terms.length === 1) reading.errors = ['Index 1 out of bounds for length 1'];
  else if (subject ? terms[0] === subject && terms[1] === verb : terms[0] === verb) {
    rename(verb, 'buy');
    reading.mood = '!';
  }
}
