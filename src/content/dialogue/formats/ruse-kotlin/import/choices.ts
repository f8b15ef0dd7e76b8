import { type Node, type NodeOf, nodesOf, sourceOf } from '../../../../../source/kotlin/tree.ts';
import { print } from '../../../../../world/expression/print.ts';
import { call, type Expression, literal } from '../../../../../world/expression/tree.ts';
import { newArm, toEnd } from '../../../build.ts';
import type { Branch } from '../../../model.ts';
import type { Context, Cursor } from './context.ts';
import { from, isReached, join } from './graph.ts';
import { keep, resolve, type Scope } from './scope.ts';
import { merged, readsState } from './timing.ts';
import { readCondition, readConstant, readEquality, readExpression } from './values.ts';

interface Case {
  condition: Expression;
  test: Node;
  body?: Node;
}

/** Reads an `if` or a `when` as a branch, or as the condition of a single statement. */
export function readChoice(
  choice: NodeOf<'choice'>,
  cursor: Cursor,
  { reader, scope }: Context,
  readArm: (body: Node | undefined, cursor: Cursor) => Cursor,
): Cursor {
  const { cases, otherwise } = openCases(choice, scope);
  if (cases.length === 0) return readArm(otherwise, cursor);

  const { graph, early } = reader;
  for (const { condition, test } of cases) if (readsState([condition])) early.read(test, cursor.timing);
  const timing = { ...cursor.timing, front: undefined };
  const card = graph.cardOf(cursor.path, choice);
  const branch: Branch = { type: 'branch', arms: [], otherwise: toEnd() };
  const ends = cases.map(({ condition, test, body }) => {
    const arm = graph.placed(newArm(print(condition)), test);
    branch.arms.push(arm);
    return readArm(body, { path: from((link) => (arm.link = link)), timing });
  });
  ends.push(readArm(otherwise, { path: from((link) => (branch.otherwise = link)), timing }));
  const timings = ends.filter(({ path }) => isReached(path)).map((end) => end.timing);
  const after = merged([timing, ...timings], timing);
  const comment = cursor.comment ? { comment: cursor.comment } : {};

  const [first] = branch.arms;
  const body = ends[0]?.path.card;
  const [only, ...more] = body?.statements ?? [];
  const isWholeArm = first?.link.type === 'card' && first.link.card === body?.id;
  if (isWholeArm && only && !only.condition && more.length === 0 && cases.length === 1 && !otherwise) {
    graph.cards.delete(body.id);
    card.statements.push({ ...comment, ...only, condition: first.condition });
    return { path: { card }, timing: after };
  }
  if (first) Object.assign(first, comment);
  card.exit = branch;
  return { path: join(ends.map(({ path }) => path)), timing: after };
}

/** The arms that are left to decide in play. Those that test only constants, such as the stage, are decided here. */
function openCases({ subject, arms, otherwise }: NodeOf<'choice'>, scope: Scope): { cases: Case[]; otherwise?: Node } {
  const fixed = readConstant(subject, scope);
  const cases: Case[] = [];
  for (const { tests, body } of arms) {
    const conditions = tests.map((test) => {
      const label = fixed === undefined ? undefined : readConstant(test, scope);
      return label === undefined ? readTest(subject, test, scope) : literal(label === fixed);
    });
    const isDecided = (value: boolean) => (condition: Expression, index: number) =>
      condition.type === 'literal' && condition.value === value && (subject || tests[index]?.kind !== 'literal');
    if (conditions.some(isDecided(true))) return { cases, otherwise: body };
    const [test] = tests;
    const [condition] = conditions;
    if (!test || !condition || conditions.every(isDecided(false))) continue;
    cases.push({ condition: conditions.length > 1 ? { type: 'or', operands: conditions } : condition, test, body });
  }
  if (subject && arms.flatMap(({ tests }) => tests).length > 1 && mayVary(subject, scope)) {
    scope.unit.warn(
      'engine-differs',
      `The engine works out ${sourceOf(subject)} once. The graph asks again for each arm.`,
      subject,
    );
  }
  return { cases, otherwise };
}

function readTest(subject: Node | undefined, test: Node, scope: Scope): Expression {
  if (!subject) return readCondition(test, scope);
  const known = readEquality(subject, test, scope);
  if (known) return known;
  const left =
    subject.kind === 'binary' || subject.kind === 'choice' ? `(${keep(subject, scope)})` : keep(subject, scope);
  const hasOperator = test.kind === 'other' && test.type.endsWith('_test');
  return call('server_test', literal(`${left} ${hasOperator ? '' : '== '}${keep(test, scope)}`));
}

function mayVary(subject: Node, scope: Scope): boolean {
  const known = readExpression(subject, scope);
  if (known) return /\b(?:dice|chance)\(/.test(print(known));
  return nodesOf(resolve(subject, scope).node).some(({ kind }) => kind === 'call');
}
