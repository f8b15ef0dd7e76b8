// What goes wrong in Stendhal alone. Each function gives words for the checker, or undefined when all is well.
import type { Value } from '../values.ts';
import { findListing, type World } from '../world.ts';
import type { Action, Call, Expression } from './tree.ts';

/** Stendhal builds its conditions and actions once, from constants, so it can work nothing out. */
export function lackedByStendhal(node: Expression | Action): string | undefined {
  if (node.type === 'variable' || node.type === 'assign') return 'it has no variables, so use a quest slot';
  if (node.type === 'negate') return 'it has no arithmetic';
  if (node.type !== 'binary') return undefined;
  if (node.operator === 'xor') return 'it has and, or and not, but no xor';
  if ('+-*/%'.includes(node.operator)) return 'it has no arithmetic';
  return 'it has no comparisons, so use a call such as level_above or quest_is';
}

export function itemFault(item: Value, { items }: World): string | undefined {
  if (typeof item !== 'string') {
    if (findListing(items, Number(item))) return undefined;
    return `The item list has no name for ${item}, and Stendhal knows items by name.`;
  }
  // Only the entries from Stendhal's own list say whether they stack.
  const { name = item, stacks } = findListing(items, item) ?? {};
  return stacks !== undefined && name !== item ? `Stendhal spells “${item}” as “${name}”, and case counts.` : undefined;
}

export function stackingFault({ name, args }: Call, { items }: World): string | undefined {
  if (name !== 'equip_item' && name !== 'equip_random_amount') return undefined;
  const [item, ...amounts] = args.map((argument) => (argument.type === 'literal' ? argument.value : undefined));
  const listing = typeof item === 'string' || typeof item === 'number' ? findListing(items, item) : undefined;
  if (listing?.stacks !== false || !amounts.some((amount) => Number(amount) > 1)) return undefined;
  return `“${listing.name}” does not stack, so the player gets only one. Add one action for each.`;
}
