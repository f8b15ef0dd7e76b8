// What one piece of the expression language reads, writes and names, as far as its text shows.
import type { Library } from '../../content/library.ts';
import { parametersFor } from '../../world/catalogue/entry.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { hostKeyOf } from '../../world/custom.ts';
import { parseExpression } from '../../world/expression/parse.ts';
import { nodesIn, type Source } from '../../world/expression/source.ts';
import { type Action, type Call, type Expression, nodesOf } from '../../world/expression/tree.ts';
import type { Value } from '../../world/values.ts';
import { findVariable, itemKey, itemName } from '../../world/world.ts';

export type Node = Expression | Action;

/** In place of a name that is computed, and so may be any. */
export const ANY_NAME = '*';

/** The nodes with those of the formulas that they read. */
export function withFormulas(nodes: Node[], { locals }: Pick<Source, 'locals'>, library: Library): Node[] {
  const all = [...nodes];
  const inlined = new Set<string>();
  for (const [index, node] of all.entries()) {
    if (node.type !== 'variable' || inlined.has(node.name)) continue;
    if (index < nodes.length && locals?.some(({ name }) => name === node.name)) continue;
    inlined.add(node.name);
    const { tree } = parseExpression(findVariable(library, node.name)?.formula ?? '');
    if (tree) all.push(...nodesOf(tree));
  }
  return all;
}

export function allNodesIn(source: Source, library: Library): Node[] {
  return withFormulas(nodesIn(source), source, library);
}

export const isCall = (node: Node): node is Call => node.type === 'call';

export function constantOf(node: Node | undefined): Value | undefined {
  if (node?.type === 'negate' && node.operand.type === 'literal') return -Number(node.operand.value);
  return node?.type === 'literal' ? node.value : undefined;
}

export function argumentOf(call: Call, parameterName: string): Expression | undefined {
  const entry = findCall(call.name);
  return entry && call.args[parametersFor(entry, call.args.length).findIndex(({ name }) => name === parameterName)];
}

const CALL_SUBJECTS: Record<string, string> = {
  level_above: 'level',
  level_below: 'level',
  player_height: 'height',
  player_name: 'name',
  dice: 'draw',
};

/** What a node is about, such as `variables:gold`, `locals:count`, `quests:lamp`, `visits:Start` or `items:995`. */
export function subjectsOf(node: Node, { locals }: Pick<Source, 'locals'>, library: Library): string[] {
  if (node.type === 'variable' || node.type === 'assign')
    return [`${locals?.some(({ name }) => name === node.name) ? 'locals' : 'variables'}:${node.name}`];
  if (!isCall(node)) return [];
  const named = (table: string, parameter: string, keyOf: (value: Value) => string = String): string[] => {
    const argument = argumentOf(node, parameter);
    const value = constantOf(argument);
    return argument ? [`${table}:${value === undefined ? ANY_NAME : keyOf(value)}`] : [];
  };
  const code = hostKeyOf(node);
  return [
    // Stendhal fills in what stands in brackets.
    ...named('quests', 'quest', (slot) => (String(slot).includes('[') ? ANY_NAME : String(slot))),
    ...named('items', 'item', (item) => itemKey(library, item)),
    ...(argumentOf(node, 'tag') ? named('itemTags', 'item', (item) => itemName(library, item)) : []),
    ...(node.name === 'has_requested_item' ? [`items:${ANY_NAME}`] : []),
    ...named('skills', 'skill'),
    ...named('visits', 'node'),
    ...(code === undefined ? [] : [`host:${code}`]),
    ...(Object.hasOwn(CALL_SUBJECTS, node.name) ? [CALL_SUBJECTS[node.name] ?? ''] : []),
  ];
}
