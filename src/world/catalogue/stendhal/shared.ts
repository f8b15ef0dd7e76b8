// What Stendhal's calls have in common.
import { WHOLE_SLOT } from '../../quest-slots.ts';
import type { Situation } from '../../situation.ts';
import type { CatalogueEntry, Parameter } from '../entry.ts';

export const TEXT: Parameter = { name: 'text', type: 'text' };

/** For the calls that cannot work on a whole slot. */
export const PART: Parameter = { name: 'part', type: 'whole', least: 0 };
export const PART_OR_FIRST: Parameter = { ...PART, fallback: 0 };
export const ANY_PART: Parameter = { ...PART, least: WHOLE_SLOT };
export const PART_OR_WHOLE: Parameter = { ...ANY_PART, fallback: WHOLE_SLOT };

export function stendhalCalls(entries: Omit<CatalogueEntry, 'engines'>[]): CatalogueEntry[] {
  return entries.map((entry) => ({ ...entry, engines: ['stendhal'] }));
}

/** "quest lamp", or "quest lamp[1]" for a part. */
export function wordSlot(slot: string, part: string): string {
  return `quest ${slot}${part === String(WHOLE_SLOT) ? '' : `[${part}]`}`;
}

/** In a dialogue there is no NPC to speak, so the text becomes a game message. */
export function speak(situation: Situation, text: string): void {
  if (situation.talk) situation.talk.say(text);
  else situation.emit({ type: 'message', text });
}

/** Both ends count, in either order. */
export function randomBetween(situation: Situation, one: number, other: number): number {
  return Math.min(one, other) + situation.randomBelow(Math.abs(one - other) + 1);
}
