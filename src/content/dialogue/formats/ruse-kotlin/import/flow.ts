import {
  calledName,
  type Node,
  type NodeOf,
  nodesOf,
  sourceOf,
  statementsOf,
} from '../../../../../source/kotlin/tree.ts';
import { shortened } from '../../../../../core/names.ts';
import { newAction, toCard } from '../../../build.ts';
import { readActions, serverDo } from './actions.ts';
import { readChoice } from './choices.ts';
import type { Context, Cursor } from './context.ts';
import { isReached, join, lead, NOWHERE } from './graph.ts';
import { readQueueing } from './queueing.ts';
import { functionCalled, isFixed, keep, resolve, spanOf, withLocal } from './scope.ts';
import { merged } from './timing.ts';
import { readExpression } from './values.ts';

export function readBody(statements: Node[], cursor: Cursor, outer: Omit<Context, 'returns'>): Cursor {
  const returns: Cursor[] = [];
  const end = readStatements(statements, cursor, { ...outer, returns });
  if (returns.length === 0) return end;
  const ends = [end, ...returns];
  return {
    path: join(ends.map(({ path }) => path)),
    timing: merged(
      ends.map(({ timing }) => timing),
      cursor.timing,
    ),
  };
}

function readStatements(all: Node[], start: Cursor, outer: Context): Cursor {
  const statements = all.filter((node) => !outer.reader.isWorkaround(node));
  let cursor = start;
  let { scope } = outer;
  for (const [index, node] of statements.entries()) {
    scope.unit.spend(node, scope.depth);
    const next = statements[index + 1];
    const context = { ...outer, scope, isLast: outer.isLast && (!next || (next.kind === 'return' && !next.value)) };
    if (node.comment) cursor = { ...cursor, comment: [cursor.comment, node.comment].filter(Boolean).join('\n') };
    if (node.kind === 'property' && !node.isMutable && node.value && node.name) {
      cursor = checkLocal(node, node.value, statements.slice(index + 1), cursor, context);
      scope = withLocal(scope, node.name, { node: node.value, scope });
    } else if (node.kind === 'property' || node.kind === 'function') {
      // What follows depends on this declaration, so it all stays one piece.
      return readOpaque(spanOf(node, statements.slice(index)), cursor, context);
    } else cursor = readStatement(node, cursor, context);
  }
  return cursor;
}

function readStatement(node: Node, cursor: Cursor, context: Context): Cursor {
  if (node.kind === 'choice') {
    return readChoice(node, cursor, context, (body, armCursor) =>
      readStatements(statementsOf(body), armCursor, context),
    );
  }
  if (node.kind === 'return') {
    context.returns.push(node.value ? readStatement(node.value, cursor, context) : cursor);
    return { ...cursor, path: NOWHERE };
  }
  const read = node.kind === 'call' && (readQueueing(node, cursor, context) ?? readHelper(node, cursor, context));
  return read || readOpaque(node, cursor, context);
}

function readHelper(call: NodeOf<'call'>, cursor: Cursor, context: Context): Cursor | undefined {
  const { reader, scope, callers } = context;
  if (scope.locals.has(calledName(call) ?? '')) {
    const { node, scope: closure } = resolve(call.callee, scope);
    const isPlainLambda = node.kind === 'lambda' && call.args.length === 0;
    return isPlainLambda ? readBody(node.statements, cursor, { ...context, scope: closure }) : undefined;
  }
  const helper = functionCalled(call, scope);
  if (!helper || !scope.unit.hasFlow(helper.declaration)) return undefined;
  const { declaration } = helper;
  scope.unit.understood.add(declaration);

  const isLoop = callers.includes(declaration);
  const canShare = context.isLast && context.moment === 'queueing' && declaration.parameters.length === 0;
  if (!isLoop && (!canShare || cursor.timing.isBehindMenu)) {
    return readBody(statementsOf(declaration.body), cursor, {
      ...context,
      scope: helper.scope,
      callers: [...callers, declaration],
    });
  }
  const { card: current } = cursor.path;
  const spare = current?.statements.length === 0 ? current : undefined;
  const card = reader.sharedCard(declaration, helper.scope, spare);
  if (!card) return undefined;
  if (card !== spare || isLoop) lead(cursor.path, toCard(card));
  if (!context.isLast) {
    scope.unit.warn(
      'engine-differs',
      `This goes back to ${declaration.name}(). In the graph, what is queued after it is not shown.`,
      call,
    );
  }
  reader.early.call(card, cursor.timing);
  return { path: NOWHERE, timing: { ...cursor.timing, hasQueued: true } };
}

/** Code that is no message, menu or jump of the graph's: actions, or else code to keep. */
function readOpaque(node: Node, cursor: Cursor, context: Context): Cursor {
  const { scope, reader, moment } = context;
  const { unit } = scope;
  const hasFlow = unit.hasFlow(node);
  const excerpt = shortened(sourceOf(node), 40);
  if (hasFlow) {
    unit.warn(
      'kept-as-code',
      `“${excerpt}” is kept as server code, so the studio cannot show what it queues or starts.`,
      node,
    );
  }
  if (
    nodesOf(node).some(
      (inner) => /^(?:this$|return\b(?!@)|return@optionMessage)/.test(sourceOf(inner)) && inner.kind !== 'block',
    )
  ) {
    unit.warn(
      'kept-as-code',
      `“${excerpt}” is kept as server code, in a lambda where its “return” or “this” means something else.`,
      node,
    );
  }
  if (moment === 'showing' && !hasFlow) {
    unit.warn(
      'runs-early',
      'The engine runs this as the message appears. The graph runs it once the message is dismissed.',
      node,
    );
  }

  const actions = hasFlow ? [serverDo(keep(node, scope))] : readActions(statementsOf(node), scope);
  let { path, timing, comment } = cursor;
  for (const action of actions) {
    const statement = { ...newAction(action), ...(comment && { comment }) };
    comment = undefined;
    if (timing.front && !hasFlow) {
      const { card, index } = timing.front;
      card.statements.splice(index, 0, reader.graph.placed(statement, node));
      timing = { ...timing, front: { card, index: index + 1 } };
      continue;
    }
    if (!hasFlow && !isReached(path))
      unit.warn('runs-early', 'The engine runs this, but the graph has left by then.', node);
    else if (!hasFlow) reader.early.action(node, timing);
    path = { card: reader.graph.add(path, statement, node) };
  }
  return { path, timing: hasFlow ? { ...timing, hasQueued: true, front: undefined } : timing };
}

/** A local value is written out at each use. That changes nothing unless it could give something else by then. */
function checkLocal({ name }: NodeOf<'property'>, value: Node, rest: Node[], cursor: Cursor, context: Context): Cursor {
  if (isFixed(value)) return cursor;
  const { scope } = context;
  const usesIn = (code: Node): number =>
    nodesOf(code).filter((node) => node.kind === 'name' && node.name === name).length;
  const users = rest.slice(0, rest.findLastIndex((statement) => usesIn(statement) > 0) + 1);
  const uses = users.reduce((sum, statement) => sum + usesIn(statement), 0);
  if (uses === 0) return readOpaque(value, cursor, context);

  const code = users.flatMap(nodesOf);
  const isUsedLater = code.some((node) => node.kind === 'lambda' && usesIn(node) > 0);
  const actsBetween = users.slice(0, -1).some((node) => node.kind !== 'property' && !scope.unit.hasFlow(node));
  if (isUsedLater || actsBetween || (uses > 1 && !readExpression(value, scope))) {
    scope.unit.warn(
      'read-early',
      `The engine works out ${name} once, here. The graph works it out again wherever it is used.`,
      value,
    );
  }
  return cursor;
}
