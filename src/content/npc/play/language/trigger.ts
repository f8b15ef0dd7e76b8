import { trimAsJava } from '../../../../world/stendhal/text.ts';
import { splitFlags, TRIGGER_FLAGS } from '../trigger-text.ts';
import { findsJoker, PatternFault } from './joker.ts';
import { parse } from './sentence.ts';
import { isSimilar } from './similar.ts';
import { leadingTerm, newTerm, type Term } from './term.ts';
import { splitAtSpaces, type WordList } from './word-list.ts';
import { namesType, splitMood } from './words.ts';

/** What the engine stores of a trigger. */
export interface Trigger extends Term {
  written: string;
  /** In the engine's order. Includes the `TYPE` that it gives a form such as "swords" by itself. */
  flags: string[];
  /** The terms after the first, which the engine throws away. */
  dropped: Term[];
}

/** How closely a line must match, from the first tier to the third. */
export const CLOSENESS = ['exact', 'normalized', 'similar'] as const;
export type Closeness = (typeof CLOSENESS)[number];

/** The list learns the trigger's unknown words. */
export function parseTrigger(written: string, list: WordList): Trigger {
  const { flags, text } = splitFlags(written);
  const terms = flags.length > 0 ? flaggedTerms(text, flags) : parse(text, list, 'trigger').terms;
  const term = leadingTerm(terms);
  // A list of things, or an empty text, is a new term that has no flags.
  const isFirst = term === terms[0];
  const baseType = term.normalized === term.original ? undefined : list.find(term.normalized)?.type;
  const implied = flags.length === 0 && baseType !== undefined && baseType !== term.type ? ['TYPE'] : [];
  return {
    ...term,
    written,
    flags: TRIGGER_FLAGS.filter((flag) => isFirst && [...flags, ...implied].includes(flag)),
    dropped: isFirst ? terms.slice(1) : [],
  };
}

function flaggedTerms(text: string, flags: string[]): Term[] {
  const { body } = splitMood(trimAsJava(text));
  if (flags.includes('TYPE')) {
    const [, word, type = '*', rest = ''] = /^\/*([^/]+)(?:\/(\S*)(.*))?/s.exec(body) ?? [];
    return word ? [newTerm(word, type), ...splitAtSpaces(rest).map((other) => newTerm(other, ''))] : [];
  }
  const readsTypes = flags.includes('JOKER') && !flags.includes('EXACT') && !flags.includes('SIMILAR');
  return splitAtSpaces(body).map((word) =>
    readsTypes && namesType(word) ? newTerm(word, word, '*') : newTerm(word, ''),
  );
}

export function isCatchAll({ normalized }: Trigger): boolean {
  return normalized === '';
}

/** Whether a trigger that is cut short might be whole on a server that knows more nouns and names. */
export function mayBeOneName(trigger: Trigger): boolean {
  const { written, dropped } = trigger;
  const mayBeInName = ({ original, normalized, type }: Term): boolean =>
    !/^(VER(?!-GER)|PRE|QUE|IGN|NUM)|-PRO|-OBS/.test(type) || normalized === 'of' || original === `${normalized}s`;
  return dropped.length > 0 && !/[|,]/.test(written) && [trigger, ...dropped].every(mayBeInName);
}

/** The regular expression that a joker trigger looks for, if it has one. */
export function jokerOf({ flags, normalized, type }: Trigger): string | undefined {
  if (!flags.includes('JOKER') || !normalized.includes('*')) return undefined;
  return normalized === '*' ? type : normalized;
}

/** The engine also compares triggers with each other, so what is heard may have flags. */
type Heard = Term & { flags?: string[] };

/** Throws a `PatternFault`. */
export function matches(heard: Heard, trigger: Trigger, closeness: Closeness): boolean {
  if (trigger.flags.length > 0) {
    const areComparable = !heard.flags?.length || heard.flags.join() === trigger.flags.join();
    return closeness !== 'similar' && areComparable && passesFlags(heard, trigger);
  }
  if (closeness === 'exact') return heard.original === trigger.original;
  if (closeness === 'normalized') return heard.normalized === trigger.normalized;
  return (
    isCatchAll(trigger) ||
    isSimilar(heard.normalized, trigger.normalized) ||
    isSimilar(heard.mainWord, trigger.mainWord)
  );
}

/** For all but play itself: a faulty pattern matches nothing. */
export function surelyMatches(heard: Heard, trigger: Trigger, closeness: Closeness): boolean {
  try {
    return matches(heard, trigger, closeness);
  } catch (error) {
    if (error instanceof PatternFault) return false;
    throw error;
  }
}

function passesFlags(heard: Term, trigger: Trigger): boolean {
  const flagged = (flag: string): boolean => trigger.flags.includes(flag);
  const isSame = (text: 'original' | 'normalized'): boolean =>
    flagged('ICASE') ? heard[text].toLowerCase() === trigger[text].toLowerCase() : heard[text] === trigger[text];
  if (flagged('TYPE') && heard.type !== trigger.type) return false;
  if (isSame('original')) return true;
  if (flagged('JOKER')) {
    const joker = jokerOf(trigger);
    const searched = trigger.normalized === '*' ? heard.type : heard.normalized;
    return joker !== undefined && (searched === '*' || findsJoker(joker, searched));
  }
  if (flagged('SIMILAR') && isSimilar(heard.original, trigger.original)) return true;
  return !flagged('EXACT') && (trigger.normalized === '*' || isSame('normalized'));
}
