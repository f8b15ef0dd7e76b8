// Quests keep times in their slots as milliseconds since 1970.
import { existingPart, writeSlot } from '../../quest-slots.ts';
import type { Situation } from '../../situation.ts';
import { trimAsJava, wholeIn } from '../../stendhal/text.ts';
import type { Parameter } from '../entry.ts';
import { SLOT } from '../quests.ts';
import { PART_OR_FIRST, PART_OR_WHOLE, randomBetween, speak, stendhalCalls, TEXT, wordSlot } from './shared.ts';

const MINUTES: Parameter = { name: 'minutes', type: 'whole' };
const MINUTE = 60_000;
const SECONDS_IN = Object.entries({ week: 604_800, day: 86_400, hour: 3600, minute: 60 });

/** Undefined when no time is noted. What is not a number counts as 1970. */
function millisecondsLeft(situation: Situation, slot: string, minutes: number, part: number): number | undefined {
  const noted = existingPart(situation, slot, part);
  return noted === undefined ? undefined : (wholeIn(noted, 64) ?? 0) + minutes * MINUTE - situation.now;
}

/** A time that has passed comes out negative, as it does in the game. */
function roughly(seconds: number): string {
  const [unit, size] = SECONDS_IN.find(([, length]) => Math.abs(seconds) >= length) ?? [];
  if (!size) return 'less than a minute';
  const count = Math.trunc(seconds / size);
  const percentOver = ((seconds % size) * 100) / size;
  const units = (number: number): string => `${number} ${unit}${number === 1 ? '' : 's'}`;
  if (percentOver >= 95) return units(count + 1);
  if (percentOver >= 75) return `just under ${units(count + 1)}`;
  if (percentOver >= 25) return `about ${count} and a half ${unit}s`;
  return percentOver >= 5 ? `just over ${units(count)}` : units(count);
}

function sayWait(situation: Situation, left: number | undefined, before: string, after?: string): void {
  if (left === undefined) return;
  const sentence = `${trimAsJava(before)} ${roughly((left / 1000) | 0)}.`;
  speak(situation, after === undefined ? sentence : `${sentence} ${trimAsJava(after)}`);
}

export const TIME_CALLS = stendhalCalls([
  {
    name: 'note_time',
    label: 'Note the time in a quest',
    parameters: [SLOT, PART_OR_WHOLE],
    wording: (slot, part) => `${wordSlot(slot, part)} = now`,
    run: (situation, slot: string, part: number) => writeSlot(situation, slot, String(situation.now), part),
  },
  {
    name: 'note_future_time',
    label: 'Note a random later time in a quest',
    parameters: [SLOT, { ...MINUTES, name: 'least minutes' }, { ...MINUTES, name: 'most minutes' }, PART_OR_WHOLE],
    wording: (slot, least, most, part) => `${wordSlot(slot, part)} = in ${least} to ${most} min`,
    run: (situation, slot: string, least: number, most: number, part: number) =>
      writeSlot(situation, slot, String(situation.now + randomBetween(situation, least, most) * MINUTE), part),
  },
  {
    name: 'time_passed',
    label: 'Time has passed since it was noted',
    result: 'boolean',
    parameters: [SLOT, MINUTES, PART_OR_FIRST],
    wording: (slot, minutes, part) => `${minutes} min since ${wordSlot(slot, part)}`,
    run: (situation, slot: string, minutes: number, part: number) =>
      (millisecondsLeft(situation, slot, minutes, part) ?? 0) <= 0,
  },
  {
    name: 'say_time_left',
    label: 'Say how long is left',
    parameters: [SLOT, MINUTES, TEXT, PART_OR_FIRST],
    wording: (slot, minutes, text, part) => `say “${text} …” of ${minutes} min since ${wordSlot(slot, part)}`,
    run: (situation, slot: string, minutes: number, text: string, part: number) =>
      sayWait(situation, millisecondsLeft(situation, slot, minutes, part), text),
  },
  {
    name: 'say_time_left_and',
    label: 'Say how long is left, and more',
    parameters: [SLOT, MINUTES, TEXT, { name: 'text after', type: 'text' }, PART_OR_FIRST],
    wording: (slot, minutes, text, after, part) =>
      `say “${text} … ${after}” of ${minutes} min since ${wordSlot(slot, part)}`,
    run: (situation, slot: string, minutes: number, text: string, after: string, part: number) =>
      sayWait(situation, millisecondsLeft(situation, slot, minutes, part), text, after),
  },
]);
