import { type Id, newId } from '../../core/ids.ts';
import { unusedName } from '../../core/names.ts';
import { nodesIn, rewriteNodes, scriptSources } from '../../world/expression/source.ts';
import type { Action, Expression } from '../../world/expression/tree.ts';
import { findVariable, type World } from '../../world/world.ts';
import type { Command, CommandArgument } from './model.ts';

/** `taken` are the project's variables, which an argument of the same name would hide. */
export function addArgument(command: Command, taken: readonly string[]): void {
  const name = unusedName('value', [...taken, ...command.arguments.map((each) => each.name)], '');
  const isAfterOptional = command.arguments.some(({ fallback }) => fallback !== undefined);
  const index = command.arguments.at(-1)?.type === 'rest' ? -1 : command.arguments.length;
  const argument: CommandArgument = { id: newId(), name, type: 'whole' };
  command.arguments.splice(index, 0, isAfterOptional ? { ...argument, fallback: 0 } : argument);
}

/** The condition and the actions follow, unless an argument that shares the old name still answers to it. */
export function renameArgument(command: Command, id: Id, name: string): void {
  const argument = command.arguments.find((each) => each.id === id);
  if (!argument) return;
  const old = argument.name;
  argument.name = name;
  if (command.arguments.some((each) => each.name === old)) return;
  const isUse = (node: Expression | Action): node is Expression & { type: 'variable' } =>
    node.type === 'variable' && node.name === old;
  for (const source of scriptSources(command, {})) rewriteNodes(source, isUse, (node) => (node.name = name));
}

export function usesVariable(command: Command, world: World, name: string): boolean {
  const nodes = findVariable(world, name) ? scriptSources(command, {}).flatMap(nodesIn) : [];
  return nodes.some((node) => (node.type === 'variable' || node.type === 'assign') && node.name === name);
}

export function withType(argument: CommandArgument, type: CommandArgument['type']): CommandArgument {
  const { id, name, fallback } = argument;
  if (type === argument.type) return argument;
  if (fallback === undefined) return { id, name, type };
  return type === 'whole'
    ? { id, name, type, fallback: Number(fallback) | 0 }
    : { id, name, type, fallback: fallback === 0 ? '' : `${fallback}` };
}
