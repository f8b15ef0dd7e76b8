import { calledName, matchArguments, type Node, type NodeOf, statementsOf } from '../../../../../source/kotlin/tree.ts';
import { newAction, toEnd } from '../../../build.ts';
import type { Link } from '../../../model.ts';
import { serverDo } from './actions.ts';
import type { Context, Cursor } from './context.ts';
import { isReached, lead, NOWHERE } from './graph.ts';
import { readActionLambda } from './lambdas.ts';
import { readEngineMenu, readStagedMenu } from './menus.ts';
import { type Message, readMessage } from './messages.ts';
import { type Bound, keep, pathOf, resolve, type Scope } from './scope.ts';
import { FRESH, queued } from './timing.ts';

/** Reads a call that queues a message, a menu or a silent step, or starts a dialogue. Undefined for any other. */
export function readQueueing(call: NodeOf<'call'>, cursor: Cursor, context: Context): Cursor | undefined {
  const { scope } = context;
  const read = readQueued(call, cursor, context);
  if (read && cursor.timing.isBehindMenu) {
    const message =
      'This is queued behind a menu. The engine shows it before the chosen option’s messages, or with the option repair loses the first such message. The graph shows it after them.';
    scope.unit.warn('behind-menu', message, call);
  }
  return read ?? readStart(call, cursor, context);
}

function readQueued(call: NodeOf<'call'>, cursor: Cursor, context: Context): Cursor | undefined {
  const { scope } = context;
  const message = readMessage(call, scope);
  if (message) return addLine(message, call, cursor, context);
  const step = silentStep(call, scope);
  if (step) return readLater(statementsOf(step.node), cursor, { ...context, scope: step.scope, moment: 'silent' });

  const name = calledName(call);
  if (name === 'closeMessage') return readClose(call, cursor, context);
  if (name === 'optionMessage') return readEngineMenu(call, cursor, context);
  if (!scope.unit.isStaged) return undefined;
  if (name === 'menu') return readStagedMenu(call, cursor, context);
  const link = name === 'jump' && call.args[0] && context.reader.linkTo(call.args[0].value, scope);
  if (link && link.type === 'computed') context.reader.early.read(call, cursor.timing);
  return link ? leave(link, cursor) : undefined;
}

function addLine({ line, action, readsState }: Message, call: Node, cursor: Cursor, context: Context): Cursor {
  const { reader, scope } = context;
  const { actions, rest } = readActionLambda(action, scope);
  const card = reader.graph.add(
    cursor.path,
    { ...line, actions, ...(cursor.comment && { comment: cursor.comment }) },
    call,
  );
  if (readsState) reader.early.read(call, cursor.timing);
  const timing = queued(cursor.timing, card, card.statements.length - 1);
  const next: Cursor = {
    path: { card },
    timing: { ...timing, hasActions: timing.hasActions || actions.length > 0, ...(readsState && { front: undefined }) },
  };
  if (!rest) return next;
  if (!context.isLast) {
    const message =
      'What this action queues goes behind all that is already queued. The graph shows it straight after this message.';
    scope.unit.warn('engine-differs', message, call);
  }
  return readLater(rest.statements, next, { ...context, scope: rest.scope, moment: 'showing' });
}

/** Code that runs when the player gets there, in a run of its own. */
function readLater(statements: Node[], cursor: Cursor, context: Context): Cursor {
  const timing = queued(cursor.timing, cursor.path.card);
  const { path } = context.reader.readBody(statements, { ...cursor, timing: FRESH }, context);
  return { path, timing: { ...timing, hasActions: true } };
}

function readClose(call: NodeOf<'call'>, cursor: Cursor, context: Context): Cursor | undefined {
  const args = matchArguments(call, ['action']);
  if (!args) return undefined;
  const { graph } = context.reader;
  const { actions, rest } = readActionLambda(args.get('action'), context.scope);
  const closing = rest && readClosingJump(rest.statements, rest.scope, context);
  if (!rest || closing) {
    const path =
      isReached(cursor.path) || actions.length === 0 ? cursor.path : { card: graph.cardOf(cursor.path, call) };
    return leave(toEnd([...actions, ...(closing ?? [])]), { ...cursor, path });
  }
  const timing = queued(cursor.timing, cursor.path.card);
  let { path } = cursor;
  for (const action of ['close_chatbox()', ...actions]) path = { card: graph.add(path, newAction(action), call) };
  const end = readLater(rest.statements, { path, timing }, { ...context, scope: rest.scope, moment: 'silent' });
  return leave(toEnd(), end);
}

/** Starting a dialogue that we do not have is one more action of the close. */
function readClosingJump(statements: Node[], scope: Scope, { reader }: Context): string[] | undefined {
  const [only, ...more] = statements;
  const target = only?.kind === 'call' && more.length === 0 ? startedDialogue(only, scope) : undefined;
  if (!only || !target || reader.linkTo(target, scope)) return undefined;
  scope.unit.warn(
    'kept-as-code',
    'This starts a dialogue that is not among the files given, so it is kept as server code.',
    only,
  );
  return [serverDo(keep(only, scope))];
}

function readStart(call: NodeOf<'call'>, cursor: Cursor, { reader, scope, moment }: Context): Cursor | undefined {
  const target = startedDialogue(call, scope);
  const link = target && reader.linkTo(target, scope);
  if (!link) return undefined;
  if (moment !== 'silent') {
    const message =
      moment === 'showing'
        ? 'The engine replaces the message at once with this dialogue. The graph waits until the message is dismissed.'
        : 'The engine opens this dialogue and at once replaces or closes it. The graph goes on with it.';
    scope.unit.warn('engine-differs', message, call);
  }
  return leave(link, cursor);
}

function startedDialogue(call: NodeOf<'call'>, scope: Scope): Node | undefined {
  const path = pathOf(call.callee, scope);
  if (path === 'openNewDialogue') return matchArguments(call, ['dialogue'])?.get('dialogue');
  const isStart = path === 'DialogueExecutor.startDialogue' || path === 'startDialogue';
  const args = isStart ? matchArguments(call, ['player', 'dialogue']) : undefined;
  const player = args?.get('player');
  return player && pathOf(player, scope) === 'player' ? args?.get('dialogue') : undefined;
}

function leave(link: Link, { path, timing }: Cursor): Cursor {
  lead(path, link);
  return { path: NOWHERE, timing: queued(timing, path.card) };
}

/** The lambda of `then { … }`, or of `queue.add(Silent { … })` for a message class that displays nothing. */
export function silentStep(call: NodeOf<'call'>, outer: Scope): Bound | undefined {
  const { unit } = outer;
  if (unit.isStaged && calledName(call) === 'then') return lambdaOf(call, outer);
  if (pathOf(call.callee, outer) !== 'queue.add' || !call.args[0]) return undefined;
  const { node, scope } = resolve(call.args[0].value, outer);
  const [type] = unit.lookUp(calledName(node) ?? '');
  if (node.kind !== 'call' || type?.kind !== 'class' || type.parent?.name !== 'DialogueMessage') return undefined;
  if (!type.members.every((member) => member.kind === 'function' && statementsOf(member.body).length === 0))
    return undefined;
  unit.understood.add(type);
  return lambdaOf(node, scope);
}

function lambdaOf({ lambda, args }: NodeOf<'call'>, scope: Scope): Bound | undefined {
  const given = lambda ?? args[0]?.value;
  const found = given && resolve(given, scope);
  return found?.node.kind === 'lambda' ? found : undefined;
}
