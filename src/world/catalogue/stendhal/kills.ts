// A hunt is kept in one part of a slot, as five values for each creature, all between commas.
import { own } from '../../../core/records.ts';
import type { Player, PlayerPatch } from '../../player.ts';
import { readSlot, writeSlot } from '../../quest-slots.ts';
import type { Situation } from '../../situation.ts';
import { splitAsJava, wholeIn } from '../../stendhal/text.ts';
import { SLOT } from '../quests.ts';
import { ANY_PART, PART, stendhalCalls, wordSlot } from './shared.ts';

/** What is wanted of one creature, and what has been killed since the hunt began. NaN where the slot is unreadable. */
interface Tally {
  wantedSolo: number;
  wantedShared: number;
  solo: number;
  shared: number;
}

const VALUES_IN_RECORD = 5;

function killsOf({ soloKills = {}, sharedKills = {} }: Player, creature: string): [solo: number, shared: number] {
  return [own(soloKills, creature) ?? 0, own(sharedKills, creature) ?? 0];
}

/** `total` is how many kills are wanted besides those that the slot asks for. */
function talliesIn(situation: Situation, slot: string, part: number, total = 0): Tally[] | undefined {
  const values = splitAsJava(readSlot(situation, slot, part) ?? '', ',');
  if (values.length % VALUES_IN_RECORD !== 0) return undefined;
  const records = Array.from({ length: values.length / VALUES_IN_RECORD }, (_, index) => {
    const start = index * VALUES_IN_RECORD;
    const number = (offset: number): number => wholeIn(values[start + offset]) ?? NaN;
    return {
      creature: values[start] ?? '',
      wantedSolo: number(1),
      wantedShared: number(2),
      solo: number(3),
      shared: number(4),
    };
  });
  const killed = (share: 0 | 1): PlayerPatch => ({
    soloKills: Object.fromEntries(
      records.map((each) => [each.creature, each.solo + share * (each.wantedSolo + total) || 0]),
    ),
    sharedKills: Object.fromEntries(
      records.map((each) => [each.creature, each.shared + share * each.wantedShared || 0]),
    ),
  });
  situation.world.probe?.countKills?.(situation, killed(0), killed(1));
  return records.map((record) => {
    const [solo, shared] = killsOf(situation.player, record.creature);
    return { ...record, solo: solo - record.solo, shared: shared - record.shared };
  });
}

function startHunt(situation: Situation, slot: string, part: number, wanted: ReadonlyMap<string, number[]>): void {
  const records = Array.from(wanted, ([creature, counts]) => [
    creature,
    ...counts,
    ...killsOf(situation.player, creature),
  ]);
  writeSlot(situation, slot, records.flat().join(','), part);
}

export const KILL_CALLS = stendhalCalls([
  {
    name: 'request_kills',
    label: 'Ask for kills of a creature',
    parameters: [
      SLOT,
      PART,
      { name: 'creature', type: 'text' },
      { name: 'alone', type: 'whole', least: 0 },
      { name: 'with help', type: 'whole', least: 0 },
    ],
    wording: (slot, part, creature) => `ask for kills of ${creature} in ${wordSlot(slot, part)}`,
    run: (situation, slot: string, part: number, creature: string, solo: number, shared: number) =>
      startHunt(situation, slot, part, new Map([[creature, [solo, shared]]])),
  },
  {
    name: 'request_many_kills',
    label: 'Ask for kills of several creatures',
    parameters: [SLOT, PART, { name: 'creatures', type: 'kills' }],
    wording: (slot, part, creatures) => `ask for kills of ${creatures} in ${wordSlot(slot, part)}`,
    run: startHunt,
  },
  {
    name: 'kills_done',
    label: 'The kills that were asked for are done',
    result: 'boolean',
    parameters: [SLOT, ANY_PART],
    wording: (slot, part) => `kills of ${wordSlot(slot, part)} done`,
    run: (situation, slot: string, part: number) =>
      talliesIn(situation, slot, part)?.every(
        ({ wantedSolo, wantedShared, solo, shared }) =>
          solo >= wantedSolo && solo + shared >= wantedSolo + wantedShared,
      ) ?? false,
  },
  {
    name: 'kills_reach',
    label: 'The kills that were asked for add up to',
    result: 'boolean',
    parameters: [SLOT, ANY_PART, { name: 'total', type: 'whole' }],
    wording: (slot, part, total) => `${total} kills for ${wordSlot(slot, part)}`,
    run(situation, slot: string, part: number, total: number) {
      const tallies = talliesIn(situation, slot, part, total);
      return tallies !== undefined && tallies.reduce((sum, { solo, shared }) => sum + solo + shared, 0) >= total;
    },
  },
]);
