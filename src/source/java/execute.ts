import { evaluateCall } from './calls.ts';
import { declaredBy } from './classes.ts';
import { itemsOf } from './containers.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import { isSame } from './operators.ts';
import { blockScope, declare, type Scope } from './scope.ts';
import { childOf, childrenOf, nameOf, type Node, partOf, sourceOf, typeOf } from './tree.ts';
import { is, unknown, type Value } from './values.ts';

/** How a statement ended, if not by reaching its end. */
interface Jump {
  type: (typeof REACH)[number];
  label?: string;
  value?: Value;
  /** The undecided condition on which it depends whether the jump is made. */
  unless?: Node;
}

type Ending = Jump | undefined;

const REACH = ['throw', 'continue', 'break', 'return'] as const;

export function execute(node: Node, scope: Scope): Ending {
  return scope.run.step(node, () => executeStatement(node, scope));
}

function executeStatement(node: Node, scope: Scope, label?: string): Ending {
  switch (node.type) {
    case 'block':
      return executeAll(node.children, blockScope(scope));
    case 'expression_statement':
      return execute(partOf(node, 0), scope);
    case 'method_invocation':
      return void evaluateCall({ node, scope }, true);
    case 'local_variable_declaration':
      for (const { name, type, initial } of declaredBy(node)) {
        declare(scope, name, type, initial ? evaluate(initial, scope) : null);
      }
      return undefined;
    case 'if_statement':
      return executeIf(node, scope);
    case 'switch_expression':
      return executeSwitch(node, blockScope(scope));
    case 'enhanced_for_statement':
      return executeForEach(node, scope, label);
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return executeLoop(node, blockScope(scope), label);
    case 'labeled_statement': {
      const jump = executeStatement(partOf(node, 1), scope, nameOf(node));
      return jump?.label === nameOf(node) ? undefined : jump;
    }
    // What is set up while a server starts is taken not to fail.
    case 'try_statement':
    case 'try_with_resources_statement':
    case 'finally_clause':
    case 'synchronized_statement':
      return executeAll(childrenOf(node, 'block', 'finally_clause'), scope);
    case 'return_statement':
      return { type: 'return', value: evaluateAll(node, scope)[0] };
    case 'break_statement':
    case 'continue_statement':
      return { type: node.type === 'break_statement' ? 'break' : 'continue', label: nameOf(node) || undefined };
    case 'throw_statement':
      return { type: 'throw' };
    default:
      return void evaluate(node, scope);
  }
}

/** The jump that may be made when any of these may be. A `throw` only guards against what should not happen. */
function eitherOf(jumps: Ending[], unless: Node): Ending {
  const reach = (jump: Ending): number => (jump ? REACH.indexOf(jump.type) + Number(jump.label !== undefined) : 0);
  const furthest = jumps.reduce((best, jump) => (reach(jump) > reach(best) ? jump : best), undefined);
  return furthest && { ...furthest, unless };
}

export function executeAll(statements: readonly Node[], scope: Scope): Ending {
  let pending: Ending;
  for (const statement of statements) {
    const cause = pending?.unless;
    const jump = cause ? scope.run.perhaps(cause, () => execute(statement, scope)) : execute(statement, scope);
    pending = cause ? eitherOf([pending, jump], cause) : jump;
    if (jump && !jump.unless) break;
  }
  return pending;
}

/** Goes down every way that an unknown value may lead. */
function executeEach(ways: (readonly Node[])[], decider: Value, node: Node, scope: Scope): Ending {
  const { cause } = unknown({ node, scope }, [decider]);
  const jumps = ways.map((way) => scope.run.perhaps(cause, () => executeAll(way, scope)));
  return eitherOf(jumps, cause);
}

function executeIf(node: Node, scope: Scope): Ending {
  const test = evaluate(partOf(node, 0), scope);
  const ways = [node.children.slice(1, 2), node.children.slice(2)];
  if (typeof test !== 'boolean') return executeEach(ways, test, partOf(node, 0), scope);
  return executeAll(ways[test ? 0 : 1] ?? [], scope);
}

function executeSwitch(node: Node, scope: Scope): Ending {
  const subject = evaluate(partOf(node, 0), scope);
  const arms = partOf(node, 1).children;
  const casesOf = (arm: Node): Node[] => childrenOf(arm, 'switch_label').flatMap(({ children }) => children);
  const bodyOf = (arm: Node): Node[] => arm.children.filter(({ type }) => type !== 'switch_label');
  const isCase = (option: Node): boolean | undefined =>
    is('instance', subject) ? sourceOf(option) === subject.constant?.name : isSame(subject, evaluate(option, scope));
  const verdicts = arms.map((arm) => casesOf(arm).map(isCase));

  let jump: Ending;
  if (verdicts.flat().includes(undefined)) jump = executeEach(arms.map(bodyOf), subject, partOf(node, 0), scope);
  else {
    const match = verdicts.findIndex((verdict) => verdict.includes(true));
    const start = match >= 0 ? match : arms.findIndex((arm) => childOf(arm, 'switch_label')?.children.length === 0);
    const reached = start < 0 ? [] : arms.slice(start, arms[0]?.type === 'switch_rule' ? start + 1 : undefined);
    jump = executeAll(reached.flatMap(bodyOf), scope);
  }
  return jump?.type === 'break' && !jump.label ? undefined : jump;
}

/** `nextRound` gives the scope of the next round, false at the end, or what keeps that from being known. */
function repeat(body: Node, scope: Scope, label: string | undefined, nextRound: () => Scope | false | Node): Ending {
  const isOwn = (jump: Ending, type: Jump['type']): boolean =>
    jump?.type === type && (!jump.label || jump.label === label);
  const outward = (jump: Ending): Ending => (isOwn(jump, 'break') || isOwn(jump, 'continue') ? undefined : jump);
  for (let round = nextRound(); round; round = nextRound()) {
    const jump: Ending = 'run' in round ? execute(body, round) : { type: 'break', unless: round };
    if (!jump || isOwn(jump, 'continue')) continue;
    const { unless } = jump;
    if (!unless) return outward(jump);
    // One doubtful round stands for all the rest: whatever it changes becomes unknown.
    const last = scope.run.perhaps(unless, () => {
      const next = nextRound();
      return next ? execute(body, 'run' in next ? next : scope) : undefined;
    });
    return outward(eitherOf([jump, last], unless));
  }
  return undefined;
}

function executeForEach(node: Node, outer: Scope, label?: string): Ending {
  const source = partOf(node, -2);
  const collection = evaluate(source, outer);
  const items = itemsOf(collection)?.values();
  const anyItem = unknown({ node: source, scope: outer }, [collection]);
  const scopeWith = (item: Value): Scope => {
    const scope = blockScope(outer);
    declare(scope, nameOf(node), typeOf(node), item);
    return scope;
  };
  return repeat(partOf(node, -1), scopeWith(anyItem), label, () => {
    const next = items?.next();
    return next ? !next.done && scopeWith(next.value) : anyItem.cause;
  });
}

function executeLoop(node: Node, scope: Scope, label?: string): Ending {
  const { type, children } = node;
  const isFor = type === 'for_statement';
  const [test, body] =
    type === 'do_statement' ? children.toReversed() : isFor ? [children[1]?.children[0], children[3]] : children;
  if (isFor) executeAll(partOf(node, 0).children, scope);
  let rounds = 0;
  return repeat(body ?? { ...node, type: 'block', children: [] }, scope, label, () => {
    if (rounds++ > 0 && isFor) executeAll(partOf(node, 2).children, scope);
    if (!test || (rounds === 1 && type === 'do_statement')) return scope;
    const goesOn = evaluate(test, scope);
    return typeof goesOn === 'boolean' ? goesOn && scope : unknown({ node: test, scope }, [goesOn]).cause;
  });
}
