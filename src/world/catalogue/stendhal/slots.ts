import { existingPart, readSlot, writeSlot } from '../../quest-slots.ts';
import type { Situation } from '../../situation.ts';
import { wholeIn } from '../../stendhal/text.ts';
import { signed } from '../../values.ts';
import { SLOT, STATE } from '../quests.ts';
import { addKarma, KARMA } from './player.ts';
import { ANY_PART, PART, PART_OR_WHOLE, stendhalCalls, TEXT, wordSlot } from './shared.ts';

function progress(situation: Situation, slot: string): string {
  return readSlot(situation, slot, 0) ?? 'rejected';
}

function isActive(situation: Situation, slot: string): boolean {
  return !['rejected', 'done'].includes(progress(situation, slot));
}

/** The engine has a class for each opposite, and does not take it as equal to a `not`. */
export const SLOT_CALLS = stendhalCalls([
  {
    name: 'quest_not_started',
    label: 'Quest is not started',
    result: 'boolean',
    parameters: [SLOT],
    wording: (slot) => `quest ${slot} not started`,
    run: (situation, slot: string) => progress(situation, slot) === 'rejected',
  },
  {
    name: 'quest_active',
    label: 'Quest is under way',
    result: 'boolean',
    parameters: [SLOT],
    wording: (slot) => `quest ${slot} active`,
    run: isActive,
  },
  {
    name: 'quest_not_active',
    label: 'Quest is not under way',
    result: 'boolean',
    parameters: [SLOT],
    wording: (slot) => `quest ${slot} not active`,
    run: (situation, slot: string) => !isActive(situation, slot),
  },
  {
    name: 'quest_not_done',
    label: 'Quest is not done',
    result: 'boolean',
    parameters: [SLOT],
    wording: (slot) => `quest ${slot} not done`,
    run: (situation, slot: string) => progress(situation, slot) !== 'done',
  },
  {
    name: 'quest_is_not',
    label: 'Quest is not in a state',
    result: 'boolean',
    parameters: [SLOT, STATE],
    wording: (slot, state) => `quest ${slot} is not ${state}`,
    run: (situation, slot: string, state: string) => readSlot(situation, slot) !== state,
  },
  {
    name: 'quest_starts_with',
    label: 'Quest’s state starts with',
    result: 'boolean',
    parameters: [SLOT, TEXT],
    wording: (slot, text) => `quest ${slot} starts with ${text}`,
    run: (situation, slot: string, text: string) => readSlot(situation, slot)?.startsWith(text) ?? false,
  },
  {
    name: 'quest_part_is',
    label: 'Part of a quest is',
    result: 'boolean',
    parameters: [SLOT, ANY_PART, STATE],
    wording: (slot, part, state) => `${wordSlot(slot, part)} is ${state}`,
    run: (situation, slot: string, part: number, state: string) => readSlot(situation, slot, part) === state,
  },
  {
    name: 'quest_part_is_not',
    label: 'Part of a quest is not',
    result: 'boolean',
    parameters: [SLOT, ANY_PART, STATE],
    wording: (slot, part, state) => `${wordSlot(slot, part)} is not ${state}`,
    run: (situation, slot: string, part: number, state: string) => readSlot(situation, slot, part) !== state,
  },
  {
    name: 'quest_part_above',
    label: 'Part of a quest is above a number',
    result: 'boolean',
    parameters: [SLOT, PART, { name: 'number', type: 'whole' }],
    wording: (slot, part, number) => `${wordSlot(slot, part)} above ${number}`,
    run(situation, slot: string, part: number, number: number) {
      const text = existingPart(situation, slot, part);
      return text !== undefined && (wholeIn(text) ?? 0) > number;
    },
  },
  {
    name: 'set_quest_part',
    label: 'Set a part of a quest',
    parameters: [SLOT, ANY_PART, STATE],
    wording: (slot, part, state) => `${wordSlot(slot, part)} = ${state}`,
    run: (situation, slot: string, part: number, state: string) => writeSlot(situation, slot, state, part),
  },
  {
    name: 'clear_quest_part',
    label: 'Blank a part of a quest',
    parameters: [SLOT, ANY_PART],
    wording: (slot, part) => `blank ${wordSlot(slot, part)}`,
    run: (situation, slot: string, part: number) => writeSlot(situation, slot, undefined, part),
  },
  {
    name: 'add_to_quest',
    label: 'Count up in a quest',
    parameters: [SLOT, { name: 'amount', type: 'whole' }, PART_OR_WHOLE],
    wording: (slot, amount, part) => `${wordSlot(slot, part)} ${signed(amount)}`,
    run(situation, slot: string, amount: number, part: number) {
      const count = wholeIn(readSlot(situation, slot, part)) ?? 0;
      writeSlot(situation, slot, String((count + amount) | 0), part);
    },
  },
  {
    name: 'set_quest_and_karma',
    label: 'Set a quest’s state and add karma',
    parameters: [SLOT, STATE, KARMA],
    wording: (slot, state, karma) => `quest ${slot} = ${state}, karma ${signed(karma)}`,
    run(situation, slot: string, state: string, karma: number) {
      writeSlot(situation, slot, state);
      addKarma(situation, karma);
    },
  },
  {
    name: 'clear_quest_and_karma',
    label: 'Forget a quest and add karma',
    parameters: [SLOT, KARMA],
    wording: (slot, karma) => `forget quest ${slot}, karma ${signed(karma)}`,
    run(situation, slot: string, karma: number) {
      writeSlot(situation, slot, undefined);
      addKarma(situation, karma);
    },
  },
]);
