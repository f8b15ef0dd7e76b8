import { own } from '../core/records.ts';
import type { Player } from './player.ts';
import { showValue } from './values.ts';
import { itemName, type World } from './world.ts';

/** What happened to a player, in a few words each. */
export function changesBetween(before: Player, after: Player, world: World): string[] {
  const gain = (name: string, from = 0, to = 0): string[] =>
    from === to ? [] : [`${name} ${to > from ? '+' : ''}${Number((to - from).toFixed(2))}`];
  const changed = (table: 'items' | 'quests' | 'variables'): string[] =>
    Object.keys({ ...before[table], ...after[table] }).filter(
      (key) => own(before[table], key) !== own(after[table], key),
    );
  return [
    ...changed('items').flatMap((item) => gain(itemName(world, item), own(before.items, item), own(after.items, item))),
    ...(['xp', 'level', 'karma'] as const).flatMap((key) => gain(key, before[key], after[key])),
    ...changed('quests').map((slot) => {
      const state = own(after.quests, slot);
      return state === undefined ? `quest ${slot} forgotten` : `quest ${slot} = ${state}`;
    }),
    ...changed('variables').map((name) => `$${name} = ${showValue(own(after.variables, name) ?? '')}`),
  ];
}
