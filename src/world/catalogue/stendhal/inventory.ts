import { own, withEntry } from '../../../core/records.ts';
import type { Situation } from '../../situation.ts';
import type { Value } from '../../values.ts';
import { findListing, itemName } from '../../world.ts';
import type { Parameter } from '../entry.ts';
import { AMOUNT, carried, ITEM, measured, setCarried } from '../items.ts';
import { randomBetween, stendhalCalls } from './shared.ts';

const TAG: Parameter = { name: 'tag', type: 'text' };

function stacks({ world }: Situation, item: Value): boolean {
  return findListing(world.items, itemName(world, item))?.stacks ?? true;
}

function tagOf(situation: Situation, item: Value): string | undefined {
  const name = itemName(situation.world, item);
  return measured(situation, item, 1) > 0 ? own(situation.consult(`itemTags:${name}`).itemTags ?? {}, name) : undefined;
}

function equip(situation: Situation, item: Value, wanted: number): void {
  const amount = stacks(situation, item) ? Math.max(1, wanted) : 1;
  setCarried(situation, item, carried(situation, item) + amount);
  situation.emit({ type: 'give', item, amount });
}

/** Takes all that is asked for, or nothing. */
export function drop(situation: Situation, item: Value, amount: number): void {
  const left = measured(situation, item, amount) - amount;
  if (left < 0 || amount < 1) return;
  if (left === 0 && tagOf(situation, item) !== undefined) {
    const { player, world } = situation;
    situation.change({ itemTags: withEntry(player.itemTags ?? {}, itemName(world, item), undefined) });
  }
  setCarried(situation, item, left);
  situation.emit({ type: 'take', item, amount });
}

export const INVENTORY_CALLS = stendhalCalls([
  {
    name: 'equip_item',
    label: 'Give an item',
    parameters: [ITEM, AMOUNT, { name: 'bound', type: 'flag', fallback: false }],
    wording: (item, amount, bound) => `give ${amount} ${item}${bound === 'true' ? ', bound' : ''}`,
    run: equip,
  },
  {
    name: 'drop_item',
    label: 'Take an item',
    parameters: [ITEM, AMOUNT],
    wording: (item, amount) => `take ${amount} ${item}`,
    run: drop,
  },
  {
    name: 'equip_random_amount',
    label: 'Give a random amount of an item',
    parameters: [
      ITEM,
      { name: 'least', type: 'whole', least: 1 },
      { name: 'most', type: 'whole', least: 1 },
      { name: 'step', type: 'whole', least: 1, fallback: 1 },
    ],
    wording: (item, least, most) => `give ${least} to ${most} ${item}`,
    run(situation, item: Value, least: number, most: number, step: number) {
      if (Math.min(least, most, step) < 1 || step > Math.max(least, most)) return;
      const drawn = randomBetween(situation, least, most);
      equip(situation, item, drawn - (drawn % step) || Math.min(least, most));
    },
  },
  {
    name: 'has_tagged_item',
    label: 'Has an item with a tag',
    result: 'boolean',
    parameters: [ITEM, TAG],
    wording: (item, tag) => `has ${item} tagged ${tag}`,
    run: (situation, item: Value, tag: string) => tagOf(situation, item)?.toLowerCase() === tag.toLowerCase(),
  },
  {
    name: 'drop_tagged_item',
    label: 'Take an item with a tag',
    parameters: [ITEM, TAG, AMOUNT],
    wording: (item, tag, amount) => `take ${amount} ${item} tagged ${tag}`,
    run(situation, item: Value, tag: string, amount: number) {
      // Here case counts, and the engine counts a whole stack as one.
      if (tagOf(situation, item) === tag && (amount === 1 || !stacks(situation, item))) drop(situation, item, amount);
    },
  },
]);
