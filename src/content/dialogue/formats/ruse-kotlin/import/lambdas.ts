import type { Node } from '../../../../../source/kotlin/tree.ts';
import { readActions, serverDo } from './actions.ts';
import { keep, resolve, type Scope } from './scope.ts';

interface ActionLambda {
  actions: string[];
  /** From the first statement that queues a message or starts a dialogue. */
  rest?: { statements: Node[]; scope: Scope };
}

/** Reads the `action` of a message. */
export function readActionLambda(written: Node | undefined, outer: Scope): ActionLambda {
  if (!written) return { actions: [] };
  const { node, scope } = resolve(written, outer);
  if (node.kind !== 'lambda') return { actions: [serverDo(`run(${keep(written, outer)})`)] };
  const { statements } = node;
  if (!statements.some((statement) => scope.unit.hasFlow(statement)))
    return { actions: readActions(statements, scope) };
  const isPlain = (statement: Node): boolean => statement.kind === 'call' || statement.kind === 'assign';
  const split = statements.findIndex((statement) => !isPlain(statement) || scope.unit.hasFlow(statement));
  return {
    actions: readActions(statements.slice(0, split), scope),
    rest: { statements: statements.slice(split), scope },
  };
}
