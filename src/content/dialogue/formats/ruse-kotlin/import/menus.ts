import { calledName, matchArguments, type Node, type NodeOf, statementsOf } from '../../../../../source/kotlin/tree.ts';
import { print, printTemplate } from '../../../../../world/expression/print.ts';
import { newMenu, newOption } from '../../../build.ts';
import type { Link, Menu } from '../../../model.ts';
import { MOST_OPTIONS, USUAL_MENU_TITLE } from '../../../play/screens.ts';
import { readActions } from './actions.ts';
import type { Context, Cursor } from './context.ts';
import { from, join, type Path } from './graph.ts';
import { readActionLambda } from './lambdas.ts';
import { resolve, type Scope } from './scope.ts';
import { FRESH, queued, readsState } from './timing.ts';
import { readCondition, readText } from './values.ts';

const OPTION_LAMBDAS = ['option1', 'option2', 'option3', 'option4', 'option5'];

interface Offer {
  label: Node;
  chosen?: Node;
  condition?: Node;
  comment?: string;
}

interface WrittenMenu {
  offers: Offer[];
  title?: Node;
  action?: Node;
  fallback?: Node;
  /** The labels are worked out as the menu is queued, not as it is reached. */
  isEager: boolean;
}

export function readEngineMenu(call: NodeOf<'call'>, cursor: Cursor, context: Context): Cursor | undefined {
  const labels = call.args.filter(({ name }) => name === undefined).flatMap(({ value }) => spread(value));
  const args = matchArguments({ args: call.args.filter(({ name }) => name) }, [...OPTION_LAMBDAS, 'action', 'title']);
  if (!args || call.lambda || !labels.every((label) => label !== undefined)) return undefined;
  const offers = labels.map((label, index) => ({ label, chosen: args.get(`option${index + 1}`) }));
  const read = addMenu(
    { offers, title: args.get('title'), action: args.get('action'), isEager: true },
    call,
    cursor,
    context,
  );

  const { unit } = context.scope;
  if (read && (labels.length < 2 || labels.length > MOST_OPTIONS)) {
    unit.warn(
      'engine-differs',
      `The engine’s menus work with 2 to ${MOST_OPTIONS} options, and this has ${labels.length}. The graph’s works.`,
      call,
    );
  }
  for (const name of read ? OPTION_LAMBDAS.slice(labels.length) : []) {
    const unused = args.get(name);
    if (unused) unit.warn('left-out', `${name} has no label, so it can never be chosen. It is left out.`, unused);
  }
  return read;
}

/** The labels that one argument gives. Undefined stands for a list that is made as the server runs. */
function spread(argument: Node): (Node | undefined)[] {
  if (argument.kind !== 'other' || argument.type !== 'spread_expression') return [argument];
  const [list] = argument.children;
  return list?.kind === 'call' && calledName(list) === 'arrayOf' ? list.args.map(({ value }) => value) : [undefined];
}

export function readStagedMenu(call: NodeOf<'call'>, cursor: Cursor, context: Context): Cursor | undefined {
  const args = matchArguments(call, ['title', 'action', 'fallback', 'offer']);
  const offers = statementsOf(args?.get('offer')).flatMap((statement) => offersIn(statement));
  if (!args || !offers.every((offer) => offer !== undefined)) return undefined;
  const menu = {
    offers,
    title: args.get('title'),
    action: args.get('action'),
    fallback: args.get('fallback'),
    isEager: false,
  };
  return addMenu(menu, call, cursor, context);
}

function offersIn(node: Node, condition?: Node, comment = node.comment): (Offer | undefined)[] {
  if (node.kind === 'choice' && !condition && !node.subject && !node.otherwise && node.arms.length === 1) {
    return node.arms.flatMap(({ tests, body }) =>
      statementsOf(body).flatMap((inner) => offersIn(inner, tests[0], comment)),
    );
  }
  if (node.kind !== 'call') return [undefined];
  if (calledName(node) === 'then' && node.lambda)
    return statementsOf(node.lambda).flatMap((inner) => offersIn(inner, condition));
  const args = calledName(node) === 'option' ? matchArguments(node, ['label', 'chosen']) : undefined;
  const label = args?.get('label');
  return [label && { label, chosen: args?.get('chosen'), condition, comment }];
}

function addMenu(written: WrittenMenu, call: Node, cursor: Cursor, context: Context): Cursor | undefined {
  const { reader, scope } = context;
  const lambdas = [...written.offers.map(({ chosen }) => chosen), written.fallback];
  if (lambdas.some((lambda) => lambda && resolve(lambda, scope).node.kind !== 'lambda')) return undefined;

  const menu: Menu = { ...newMenu([]), actions: menuActions(written.action, scope) };
  const title = written.title ? readText(written.title, scope) : [USUAL_MENU_TITLE];
  if (printTemplate(title) !== USUAL_MENU_TITLE) menu.title = printTemplate(title);
  const card = reader.graph.endWith(cursor.path, menu, call);
  if (cursor.comment) card.comment = [card.comment, cursor.comment].filter(Boolean).join('\n');

  let readsEarly = readsState(title);
  const ends = written.offers.map(({ label, chosen, condition, comment }) => {
    const text = readText(label, scope);
    readsEarly ||= written.isEager && readsState(text);
    const option = reader.graph.placed(newOption(printTemplate(text)), label);
    if (condition) option.condition = print(readCondition(condition, scope));
    if (comment) option.comment = comment;
    menu.options.push(option);
    return readBranch(chosen, (link) => (option.link = link), context);
  });
  if (written.fallback) ends.push(readBranch(written.fallback, (link) => (menu.fallback = link), context));
  if (readsEarly) reader.early.read(call, cursor.timing);
  const timing = queued(cursor.timing, card);
  return {
    path: join(ends),
    timing: { ...timing, isBehindMenu: written.isEager, ...(readsEarly && { front: undefined }) },
  };
}

function menuActions(action: Node | undefined, scope: Scope): string[] {
  const { actions, rest } = readActionLambda(action, scope);
  if (!action || !rest) return actions;
  scope.unit.warn(
    'kept-as-code',
    'This menu’s action is kept as server code, so the studio cannot show what it queues or starts.',
    action,
  );
  return [...actions, ...readActions(rest.statements, rest.scope)];
}

function readBranch(lambda: Node | undefined, socket: (link: Link) => void, context: Context): Path {
  if (!lambda) return from(socket);
  const { node, scope } = resolve(lambda, context.scope);
  const cursor = { path: from(socket), timing: FRESH };
  return context.reader.readBody(statementsOf(node), cursor, { ...context, scope, moment: 'queueing' }).path;
}
