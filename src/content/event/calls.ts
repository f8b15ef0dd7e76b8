import { parseAction } from '../../world/expression/parse.ts';
import type { Action, Expression } from '../../world/expression/tree.ts';

/** The name that a node hands first to one of these calls, if it is such a call. */
export function targetOf(node: Expression | Action | undefined, ...calls: string[]): string | undefined {
  const first = node?.type === 'call' && calls.includes(node.name) ? node.args[0] : undefined;
  return first?.type === 'literal' ? String(first.value) : undefined;
}

export function targetsIn(actions: readonly string[], ...calls: string[]): string[] {
  return actions.flatMap((action) => targetOf(parseAction(action).tree, ...calls) ?? []);
}
