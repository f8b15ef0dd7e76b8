import { own, withEntry } from '../../core/records.ts';
import type { Situation } from '../situation.ts';
import type { CatalogueEntry, Parameter } from './entry.ts';

const SLOT: Parameter = { name: 'quest', type: 'quest' };
const STATE: Parameter = { name: 'state', type: 'text' };

/** A slot may hold several parts between semicolons. The first says how far the quest is. */
function progress({ player }: Situation, slot: string): string | undefined {
  return own(player.quests, slot)?.split(';')[0];
}

export const QUEST_CALLS: CatalogueEntry[] = [
  {
    name: 'quest_is',
    label: 'Quest is in a state',
    result: 'boolean',
    parameters: [SLOT, STATE],
    engines: ['ruse'],
    wording: (slot, state) => `quest ${slot} is ${state}`,
    run: ({ player }, slot: string, state) => own(player.quests, slot) === state,
  },
  {
    name: 'quest_started',
    label: 'Quest is started',
    result: 'boolean',
    parameters: [SLOT],
    engines: ['ruse'],
    wording: (slot) => `quest ${slot} started`,
    run: (situation, slot: string) => (progress(situation, slot) ?? 'rejected') !== 'rejected',
  },
  {
    name: 'quest_done',
    label: 'Quest is done',
    result: 'boolean',
    parameters: [SLOT],
    engines: ['ruse'],
    wording: (slot) => `quest ${slot} done`,
    run: (situation, slot: string) => progress(situation, slot) === 'done',
  },
  {
    name: 'quest_state',
    label: 'State of a quest',
    result: 'text',
    parameters: [SLOT],
    engines: ['ruse'],
    wording: (slot) => `state of quest ${slot}`,
    run: ({ player }, slot: string) => own(player.quests, slot) ?? '',
  },
  {
    name: 'set_quest',
    label: 'Set a quest’s state',
    parameters: [SLOT, STATE],
    engines: ['ruse'],
    wording: (slot, state) => `quest ${slot} = ${state}`,
    run: (situation, slot: string, state: string) =>
      situation.change({ quests: withEntry(situation.player.quests, slot, state) }),
  },
  {
    name: 'clear_quest',
    label: 'Forget a quest',
    parameters: [SLOT],
    engines: ['ruse'],
    wording: (slot) => `forget quest ${slot}`,
    run: (situation, slot: string) => situation.change({ quests: withEntry(situation.player.quests, slot, undefined) }),
  },
];
