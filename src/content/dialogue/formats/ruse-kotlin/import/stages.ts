import {
  calledName,
  type Node,
  type NodeOf,
  nodesOf,
  sourceOf,
  statementsOf,
} from '../../../../../source/kotlin/tree.ts';
import type { Value } from '../../../../../world/values.ts';
import type { Scope } from './scope.ts';
import { isPart } from './unit.ts';
import { readConstant } from './values.ts';

/** The arms of our export's `when (stage)`, through all parts of the class. */
export function stagedCases(scope: Scope): Map<string, Node | undefined> {
  const { unit } = scope;
  const cases = new Map<string, Node | undefined>();
  const leaveOut = (node: Node): void =>
    unit.warn('left-out', 'This is left out: in play(), only the arms of “when (stage)” are read.', node);
  for (const play of unit.declaration.members.flatMap((member) => (isPart(member) ? member.members : [member]))) {
    if (play.kind !== 'function' || play.name !== 'play') continue;
    unit.understood.add(play);
    for (const choice of statementsOf(play.body)) {
      if (choice.kind !== 'choice' || !choice.subject) {
        leaveOut(choice);
        continue;
      }
      for (const { tests, body } of choice.arms) {
        for (const test of tests) {
          const stage = readConstant(test, scope);
          if (typeof stage !== 'string') leaveOut(test);
          else if (!cases.has(stage)) cases.set(stage, body);
        }
      }
      if (choice.otherwise && !/^Part\d+\(\)\.play\(stage\)$/.test(sourceOf(choice.otherwise)))
        leaveOut(choice.otherwise);
    }
  }
  return cases;
}

/** An entry is exported as an arm that only jumps to its card. */
export function entryTarget(body: Node | undefined, scope: Scope): string | undefined {
  const target = body?.kind === 'call' && calledName(body) === 'jump' && readConstant(body.args[0]?.value, scope);
  return typeof target === 'string' ? target : undefined;
}

/** The constants that a class compares a parameter of its constructor with: the stages that a server can start. */
export function comparedValues(declaration: NodeOf<'class'>, parameter: string, scope: Scope): Value[] {
  const isParameter = (node: Node | undefined): boolean => node?.kind === 'name' && node.name === parameter;
  return nodesOf(declaration)
    .sort((a, b) => a.start - b.start)
    .flatMap((node) => {
      if (node.kind === 'choice' && isParameter(node.subject)) return node.arms.flatMap(({ tests }) => tests);
      return node.kind === 'binary' && /^[=!]=$/.test(node.operator) && isParameter(node.left) ? [node.right] : [];
    })
    .flatMap((node) => readConstant(node, scope) ?? []);
}
