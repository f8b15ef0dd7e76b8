import { parametersFor } from '../catalogue/entry.ts';
import { findCall } from '../catalogue/index.ts';
import type { World } from '../world.ts';
import { itemName } from '../world.ts';
import { parseAction, parseExpression } from './parse.ts';
import { print } from './print.ts';
import type { Action, Call, Expression } from './tree.ts';

/** A condition in plain words, such as "has 10 coins and not $paid". Text that cannot be read comes back as it is. */
export function wordCondition(source: string, world: World): string {
  const { tree } = parseExpression(source);
  return tree ? wordTree(tree, world) : source;
}

export function wordAction(source: string, world: World): string {
  const { tree } = parseAction(source);
  return tree ? wordTree(tree, world) : source;
}

export function wordTree(tree: Expression | Action, world: World): string {
  return print(tree, (call) => wordCall(call, world));
}

function wordCall({ name, args }: Call, world: World): string | undefined {
  const entry = findCall(name);
  const parameters = entry ? parametersFor(entry, args.length) : [];
  if (!entry || args.length > parameters.length) return undefined;
  const words = parameters.map((parameter, index) => {
    const argument = args[index];
    if (!argument) return String(parameter.fallback ?? '…');
    if (argument.type === 'map' && parameter.type !== 'any') return argument.entries.map(([key]) => key).join(', ');
    if (argument.type !== 'literal')
      return (parameter.type === 'text' && wordJoined(argument, world)) || wordTree(argument, world);
    if (argument.value === '' && parameter.type !== 'text' && parameter.type !== 'any') return '…';
    return parameter.type === 'item' ? itemName(world, argument.value) : String(argument.value);
  });
  return entry.wording(...words);
}

/** `"Day " + $n` as `Day {$n}`. Undefined for a sum that does not start with a text. */
function wordJoined(node: Expression, world: World): string | undefined {
  if (node.type === 'literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'binary' || node.operator !== '+') return undefined;
  const front = wordJoined(node.left, world);
  return front === undefined
    ? undefined
    : front + (wordJoined(node.right, world) ?? `{${wordTree(node.right, world)}}`);
}
