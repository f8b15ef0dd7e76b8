import { valueOf } from '../../../world/expression/evaluate.ts';
import { print } from '../../../world/expression/print.ts';
import { type Expression, nodesOf } from '../../../world/expression/tree.ts';
import { NEW_PLAYER } from '../../../world/player.ts';
import { PlayFault, Situation } from '../../../world/situation.ts';
import type { Value } from '../../../world/values.ts';
import { EMPTY_WORLD } from '../../../world/world.ts';

export type Known = ReadonlyMap<string, Value>;

/** The value of an expression that is the same for every player, given the locals that are known. */
export function constantOf(tree: Expression | undefined, known: Known = new Map()): Value | undefined {
  if (tree?.type === 'literal') return tree.value;
  if (!tree || nodesOf(tree).some((node) => node.type === 'call')) return undefined;
  const situation = new Situation(EMPTY_WORLD, { player: NEW_PLAYER, seed: 1, now: 0 });
  situation.locals = known;
  try {
    return valueOf(print(tree), situation);
  } catch (error) {
    if (error instanceof PlayFault) return undefined;
    throw error;
  }
}
