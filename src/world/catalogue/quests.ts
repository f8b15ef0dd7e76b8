import { readSlot, writeSlot } from '../quest-slots.ts';
import type { CatalogueEntry, Parameter } from './entry.ts';

export const SLOT: Parameter = { name: 'quest', type: 'quest' };
export const STATE: Parameter = { name: 'state', type: 'text' };

export const QUEST_CALLS: CatalogueEntry[] = [
  {
    name: 'quest_is',
    label: 'Quest is in a state',
    result: 'boolean',
    parameters: [SLOT, STATE],
    engines: ['ruse', 'stendhal', 'matrix', 'aristotle'],
    wording: (slot, state) => `quest ${slot} is ${state}`,
    run: (situation, slot: string, state) => readSlot(situation, slot) === state,
  },
  {
    name: 'quest_started',
    label: 'Quest is started',
    result: 'boolean',
    parameters: [SLOT],
    engines: ['ruse', 'stendhal', 'matrix', 'aristotle'],
    wording: (slot) => `quest ${slot} started`,
    run: (situation, slot: string) => (readSlot(situation, slot, 0) ?? 'rejected') !== 'rejected',
  },
  {
    name: 'quest_done',
    label: 'Quest is done',
    result: 'boolean',
    parameters: [SLOT],
    engines: ['ruse', 'stendhal', 'matrix', 'aristotle'],
    wording: (slot) => `quest ${slot} done`,
    run: (situation, slot: string) => readSlot(situation, slot, 0) === 'done',
  },
  {
    name: 'quest_state',
    label: 'State of a quest',
    result: 'text',
    parameters: [SLOT],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (slot) => `state of quest ${slot}`,
    run: (situation, slot: string) => readSlot(situation, slot) ?? '',
  },
  {
    name: 'set_quest',
    label: 'Set a quest’s state',
    parameters: [SLOT, STATE],
    engines: ['ruse', 'stendhal', 'matrix', 'aristotle'],
    wording: (slot, state) => `quest ${slot} = ${state}`,
    run: (situation, slot: string, state: string) => writeSlot(situation, slot, state),
  },
  {
    name: 'clear_quest',
    label: 'Forget a quest',
    parameters: [SLOT],
    engines: ['ruse', 'stendhal', 'matrix', 'aristotle'],
    wording: (slot) => `forget quest ${slot}`,
    run: (situation, slot: string) => writeSlot(situation, slot, undefined),
  },
];
