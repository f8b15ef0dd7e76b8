// What can run for ever with no time passing. A timer with a delay lets time pass, so it is no part of this graph.
import { cyclesOf, reachableFrom } from '../../../core/graph.ts';
import { memoByIdentity } from '../../../core/memo.ts';
import { duration } from '../../../core/names.ts';
import { parseAction, parseExpression } from '../../../world/expression/parse.ts';
import { nodesOf } from '../../../world/expression/tree.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { GAME_TICK } from '../build.ts';
import { targetsIn } from '../calls.ts';
import { partsOf, type Placed } from '../model.ts';
import { constantOf } from './constants.ts';
import { fixerOf, report } from './report.ts';

type Timer = Placed<'timers'>;
type Step = Placed<'handlers'> | Placed<'resources'> | Timer;

interface Graph {
  steps: Step[];
  next: (step: Step) => Step[];
}

const isTimer = (step: Step): step is Timer => 'delay' in step;
const actionsOf = (step: Step): string[] => ('actions' in step ? step.actions : []);
const nameOf = (step: Step): string =>
  'name' in step ? `${isTimer(step) ? 'timer' : 'resource'} ${step.name}` : step.event;

/** Whether it does its work when its turn comes. Undefined when a condition decides. */
function runs(step: Step): boolean | undefined {
  if ('path' in step) return true;
  if (isTimer(step) && step.count === 0) return false;
  const condition = isTimer(step) ? step.stopIf : step.condition;
  if (!condition) return true;
  const value = constantOf(parseExpression(condition).tree);
  return value === undefined ? undefined : Boolean(value) !== isTimer(step);
}

function graphOf(library: Library): Graph {
  const steps = [
    ...partsOf(library, 'handlers'),
    ...partsOf(library, 'resources'),
    ...partsOf(library, 'timers').filter(({ delay }) => delay === 0),
  ].filter((step) => runs(step) !== false);
  const byTrigger = new Map<string, Step[]>();
  for (const step of steps) {
    const trigger = 'name' in step ? nameOf(step) : `event ${step.event}`;
    byTrigger.set(trigger, [...(byTrigger.get(trigger) ?? []), step]);
  }
  const next = memoByIdentity((step: Step): Step[] => {
    const triggers = (noun: string, ...calls: string[]): string[] =>
      targetsIn(actionsOf(step), ...calls).map((name) => `${noun} ${name}`);
    return [
      ...('path' in step ? [`event ${step.event}`] : triggers('event', 'post_event')),
      ...triggers('resource', 'load_resource'),
      ...triggers('timer', 'start_timer', 'restart_timer'),
    ].flatMap((trigger) => byTrigger.get(trigger) ?? []);
  });
  return { steps, next };
}

/** The actions that one firing may lead to. */
function actionsAfter(timer: Timer, { next }: Graph): string[] {
  return [...reachableFrom<Step>([timer], next)].flatMap(actionsOf);
}

function isReinedIn(timer: Timer, graph: Graph): boolean {
  return targetsIn(actionsAfter(timer, graph), 'stop_timer', 'set_timer_delay').includes(timer.name);
}

/** The shortest way round from a step to itself. */
function roundFrom(start: Step, cycle: Set<Step>, next: Graph['next']): Step[] {
  const routes = new Map([[start, [start]]]);
  for (const [step, route] of routes) {
    for (const following of next(step)) {
      if (following === start) return [...route, start];
      if (cycle.has(following) && !routes.has(following)) routes.set(following, [...route, following]);
    }
  }
  return [start];
}

function checkCycles(graph: Graph): Problem[] {
  const tell = (cycle: Set<Step>, isCertain: boolean, next: Graph['next']): Problem[] => {
    const start = graph.steps.find((step) => cycle.has(step));
    if (!start) return [];
    const round = roundFrom(start, cycle, next).map(nameOf).join(' → ');
    const place = { document: start.sheet, card: start.id };
    return [
      isCertain
        ? report(
            'endless-loop',
            `${round} goes round for ever, with no time passing. Put a timer with a delay in between.`,
            place,
          )
        : report(
            'possible-loop',
            `${round} goes round with no time passing, for ever unless a condition or a stop ends it.`,
            place,
          ),
    ];
  };
  return cyclesOf(graph.steps, graph.next).flatMap((cycle) => {
    const members = [...cycle];
    const sure = new Set(members.filter((step) => runs(step) && !(isTimer(step) && isReinedIn(step, graph))));
    const hasOneTimer = members.filter(isTimer).length === 1;
    // A restart does nothing to a timer that has ended, as one of several in a round may have.
    const next = (step: Step): Step[] =>
      graph
        .next(step)
        .filter((to) => sure.has(to))
        .filter((to) => !isTimer(to) || hasOneTimer || targetsIn(actionsOf(step), 'start_timer').includes(to.name));
    const certain = cyclesOf(sure, next);
    return certain.length > 0 ? certain.flatMap((inner) => tell(inner, true, next)) : tell(cycle, false, graph.next);
  });
}

/** Calls that change nothing which a condition can read. */
const INERT = /^(message|send_frame|post_event|load_resource|\w+_timer)$/;
/** Calls whose answer can change by itself. */
const RESTLESS = /^(chance|dice|server.*)$/;

function canNeverChange(timer: Timer, graph: Graph, { variables }: Library): boolean {
  const { tree } = parseExpression(timer.stopIf ?? '');
  const isMoving = (name: string): boolean =>
    name === 'count' || variables.some((variable) => variable.name === name && variable.formula !== undefined);
  const moves =
    !tree ||
    nodesOf(tree).some((node) =>
      node.type === 'variable' ? isMoving(node.name) : node.type === 'call' && RESTLESS.test(node.name),
    );
  const actions = actionsAfter(timer, graph).map((action) => parseAction(action).tree);
  return !moves && actions.every((action) => action?.type === 'call' && INERT.test(action.name));
}

function checkSpinning(timer: Timer, graph: Graph, library: Library): Problem[] {
  if (timer.count !== undefined || isReinedIn(timer, graph)) return [];
  const place = { document: timer.sheet, card: timer.id };
  const fix = fixerOf(
    timer.sheet,
    'timers',
    timer.id,
  )(`Wait ${duration(GAME_TICK)}`, (part) => (part.delay = GAME_TICK));
  if (runs(timer))
    return [
      report(
        'endless-timer',
        `${timer.name} has no delay and no end, so it would fire without pause for ever.`,
        place,
        fix,
      ),
    ];
  const message = `${timer.name} has no delay, and its actions change nothing that its stop condition reads, so it may fire without pause for ever.`;
  return canNeverChange(timer, graph, library) ? [report('timer-may-spin', message, place, fix)] : [];
}

/** Those of all sheets, as a round can pass through several. Each is reported once. */
export const checkLoops = memoByIdentity((library: Library): Problem[] => {
  const graph = graphOf(library);
  const idle = partsOf(library, 'timers')
    .filter((timer) => runs(timer) === false)
    .map(({ sheet, id, name, count }): Problem => {
      const why = count === 0 ? 'its count is 0' : 'its stop condition always holds';
      return report('never-fires', `${name} never fires, because ${why}.`, { document: sheet, card: id });
    });
  const spinning = graph.steps.filter(isTimer).flatMap((timer) => checkSpinning(timer, graph, library));
  return [...checkCycles(graph), ...spinning, ...idle];
});
