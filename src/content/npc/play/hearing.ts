import type { Talk } from '../../../world/talk.ts';
import { parseLine } from './language/sentence.ts';
import { allOf, leadingTerm, type Term } from './language/term.ts';
import { parseTrigger } from './language/trigger.ts';
import { WordList } from './language/word-list.ts';
import type { Reading } from './language/words.ts';

/** A line as an NPC has heard it. */
export interface Hearing extends Reading {
  line: string;
  /** The one term that is compared with triggers. */
  term: Term;
  /** Made over the given list, and has learnt the line's unknown words. */
  words: WordList;
}

export function hearingOf(line: string, known: WordList): Hearing {
  const words = new WordList(known);
  const reading = parseLine(line, words);
  return { ...reading, line, term: leadingTerm(reading.terms), words };
}

/** What conditions see of a line. `known` is the list that the NPC's triggers were read with. */
export function talkAbout(
  { line, errors, terms, term }: Hearing,
  known: WordList,
): Omit<Talk, 'npcName' | 'say' | 'enter'> {
  return {
    line,
    error: errors.length > 0 ? errors.join('\n') : undefined,
    numbers: allOf(terms, 'NUM').map(({ amount = 1 }) => amount),
    addresses(name) {
      const [subject, another] = allOf(terms, 'SUB');
      if (!subject || another || subject.normalized.toLowerCase() === name.toLowerCase()) return true;
      const parts = name.toLowerCase().split(' ');
      return subject.normalized.split(' ').every((word) => parts.includes(word));
    },
    triggerIsOneOf: (texts) =>
      texts
        .map((text) => parseTrigger(text, new WordList(known)))
        .some(({ flags, normalized }) => flags.length === 0 && normalized === term.normalized),
  };
}
