import { own, withEntry } from '../../core/records.ts';
import type { Situation } from '../situation.ts';
import type { Value } from '../values.ts';
import { itemKey } from '../world.ts';
import type { CatalogueEntry, Parameter } from './entry.ts';

export const ITEM: Parameter = { name: 'item', type: 'item' };
export const AMOUNT: Parameter = { name: 'amount', type: 'whole', least: 1, fallback: 1 };

export function carried({ player, world }: Situation, item: Value): number {
  return own(player.items, itemKey(world, item)) ?? 0;
}

/** The number carried, where all that matters is whether it is at least `least`. Without that, the number itself does. */
export function measured(situation: Situation, item: Value, least?: number): number {
  situation.measure(`items:${itemKey(situation.world, item)}`, least);
  return carried(situation, item);
}

export function setCarried(situation: Situation, item: Value, amount: number): void {
  const key = itemKey(situation.world, item);
  situation.change({ items: withEntry(situation.player.items, key, amount > 0 ? amount : undefined) });
}

export const ITEM_CALLS: CatalogueEntry[] = [
  {
    name: 'has_item',
    label: 'Has an item',
    result: 'boolean',
    parameters: [ITEM, AMOUNT],
    engines: ['ruse', 'stendhal', 'matrix', 'aristotle'],
    wording: (item, amount) => `has ${amount} ${item}`,
    run: (situation, item: Value, amount: number) => measured(situation, item, amount) >= amount,
  },
  {
    name: 'item_count',
    label: 'Number of an item carried',
    result: 'number',
    parameters: [ITEM],
    engines: ['ruse', 'aristotle'],
    wording: (item) => `number of ${item}`,
    run: (situation, item: Value) => measured(situation, item),
  },
  {
    name: 'give_item',
    label: 'Give an item',
    parameters: [ITEM, AMOUNT],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (item, amount) => `give ${amount} ${item}`,
    run(situation, item: Value, amount: number) {
      setCarried(situation, item, carried(situation, item) + amount);
      situation.emit({ type: 'give', item, amount });
    },
  },
  {
    name: 'take_item',
    label: 'Take an item',
    parameters: [ITEM, AMOUNT],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (item, amount) => `take ${amount} ${item}`,
    run(situation, item: Value, amount: number) {
      const held = measured(situation, item, amount) >= amount ? carried(situation, item) : measured(situation, item);
      setCarried(situation, item, held - amount);
      situation.emit({ type: 'take', item, amount });
    },
  },
];
