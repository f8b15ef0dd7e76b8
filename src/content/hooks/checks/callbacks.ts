import { counted } from '../../../core/names.ts';
import { isReference, type MethodType, parseMethodType, slotSize } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has, type MethodFacts } from '../../../source/class-file/facts.ts';
import { tagOf, valueOf } from '../outline-types.ts';
import { memberOf } from '../resolve.ts';
import { checkTarget } from './callback-target.ts';
import { type Hook, missingMethod } from './owners.ts';
import { removing, type Repair, using } from './repairs.ts';
import { type Findings, found, STOPS, WONT_LOAD } from './report.ts';
import type { Scope } from './scope.ts';
import { indexesIn } from './syntax.ts';
import { isIntLike, typeName } from './wording.ts';

interface Callback extends Hook {
  hooked: MethodType;
  target: MethodType;
  /** Which of the hooked method's arguments go to the target. */
  indexes: number[];
  isConditional: boolean;
}

/** From this class file version on, the verifier insists on stack map frames, and the engine adds none. */
const JAVA_7 = 51;

export function* checkCallback(hook: Hook, scope: Scope): Findings {
  const { entry, owner } = hook;
  const descriptor = valueOf(entry, 'desc') ?? '';
  const [hooked, target] = [parseMethodType(descriptor), parseMethodType(valueOf(entry, 'calldesc') ?? '')];
  if (!hooked || !target) return;
  const indexes = indexesIn(valueOf(entry, 'callargs') ?? '').map(Number);
  const callback = { ...hook, hooked, target, indexes, isConditional: tagOf(entry, 'conditional') !== undefined };

  const method = memberOf(entry, scope.outline, scope.document.client);
  if (owner && !method) {
    const wanted = { tag: 'methodname', descriptor, typeTag: 'desc', retyped: (desc: string) => ({ desc }) };
    yield missingMethod(hook, owner.methods, wanted, scope);
  }
  if (method && (has(method, 'abstract') || has(method, 'native'))) {
    const kind = has(method, 'native') ? 'native' : 'abstract';
    yield found(
      'not-hookable',
      'methodname',
      `${method.name} is ${kind}, so it has no code to add a call to. ${WONT_LOAD}`,
    );
  }
  yield* checkPassed(callback, scope);
  yield* checkSlots(callback, method);
  if (callback.isConditional) yield* checkConditional(callback);
  if (owner && method) yield* checkFrames(callback, owner, method, scope);
  yield* checkTarget(hook, scope);
}

function* checkPassed(callback: Callback, scope: Scope): Findings {
  const { hooked, target, indexes } = callback;
  const repair = (): Repair | undefined => indexRepair(callback, scope);
  const beyond = indexes.find((index) => index >= hooked.parameters.length);
  if (beyond !== undefined) {
    const message = `callargs counts from 0, and a method of ${counted(hooked.parameters.length, 'argument')} has no argument ${beyond}. ${STOPS}`;
    yield found('wrong-arguments', 'callargs', message, repair());
  }
  const spare = indexes.length - target.parameters.length;
  const counts = (): string =>
    `callargs passes ${counted(indexes.length, 'argument')}, and calldesc takes ${target.parameters.length}.`;
  if (spare < 0) yield found('wrong-arguments', 'callargs', `${counts()} ${WONT_LOAD}`, repair());

  // The target takes its arguments from the top of the stack, so any spare ones are the first.
  for (const [position, to] of target.parameters.entries()) {
    const index = indexes[position + spare] ?? 0;
    const from = hooked.parameters[index] ?? '';
    if (from === to) continue;
    const clash = `Argument ${index} is of type ${typeName(from)}, and the target takes ${typeName(to)} there.`;
    if (!fits(from, to, scope))
      yield found('wrong-arguments', 'callargs', `${spare > 0 ? counts() : clash} ${WONT_LOAD}`, repair());
    if (isReference(from) && scope.classes.canCast(from, to) === false && !scope.isBlurred(from, to))
      yield found('doubtful-type', 'callargs', `${clash} The target would throw as soon as it used it.`);
  }
  if (spare > 0) {
    const message = `${counts()} The target would get only the last, and a method with branches would fail to load.`;
    yield found('spare-arguments', 'callargs', message, repair());
  }
}

function fits(from: string, to: string, { classes }: Scope): boolean {
  return isIntLike(from) ? isIntLike(to) : classes.isAssignable(from, to) !== false;
}

/** The same indexes counted from 0, or else the first unused argument of each type that the target takes. */
function indexRepair({ hooked, target, indexes }: Callback, scope: Scope): Repair | undefined {
  const inOrder: number[] = [];
  for (const to of target.parameters)
    inOrder.push(hooked.parameters.findIndex((from, index) => from === to && !inOrder.includes(index)));
  const meant = [indexes.map((index) => index - 1), inOrder].find(
    (guess) =>
      guess.length === target.parameters.length &&
      target.parameters.every((to, position) => fits(hooked.parameters[guess[position] ?? -1] ?? 'V', to, scope)),
  );
  return using('callargs', meant?.join(','), meant?.join(',') || 'no arguments');
}

function* checkSlots(callback: Callback, method: MethodFacts | undefined): Findings {
  const [ifStatic, ifInstance] = [firstMisplaced(callback, true), firstMisplaced(callback, false)];
  const misplaced = method ? (has(method, 'static') ? ifStatic : ifInstance) : (ifInstance ?? ifStatic);
  if (misplaced === undefined) return;
  const fault = `The engine miscounts around a long or a double, and would read argument ${misplaced} from the wrong place`;
  if (method || (ifStatic !== undefined && ifInstance !== undefined))
    yield found('wrong-slot', 'callargs', `${fault}. The class would fail to load, or the target get another value.`);
  const condition = ifStatic === undefined ? 'unless' : 'if';
  yield found(
    'doubtful-slot',
    'callargs',
    `${fault} ${condition} the method is static. The client jar would show that.`,
  );
}

/** The engine gives each argument one slot. Only in a static method, it adds one for each long that it has passed. */
function firstMisplaced({ hooked: { parameters }, indexes }: Callback, isStatic: boolean): number | undefined {
  let longsPassed = 0;
  for (const index of indexes) {
    const slot = parameters.slice(0, index).reduce((sum, type) => sum + slotSize(type), 0);
    if (index + longsPassed !== slot) return index;
    if (isStatic && parameters[index] === 'J') longsPassed++;
  }
  return undefined;
}

function* checkConditional({ hooked, target }: Callback): Findings {
  const reason = !isIntLike(target.returns)
    ? `needs a target that returns boolean, not ${typeName(target.returns)}`
    : hooked.returns !== 'V' && hooked.returns !== 'Z'
      ? `can cancel only a void or boolean method, not one that returns ${typeName(hooked.returns)}`
      : undefined;
  if (reason)
    yield found(
      'bad-conditional',
      'conditional',
      `A conditional callback ${reason}. ${WONT_LOAD}`,
      removing('conditional'),
    );
}

function* checkFrames(callback: Callback, owner: ClassFacts, method: MethodFacts, scope: Scope): Findings {
  const { entry, target, indexes, isConditional } = callback;
  if (owner.version < JAVA_7) return;
  // Each callback goes in before the earlier ones, whose code has no frame to jump to.
  const first = scope.earlier(`${owner.name}.${method.name}${method.descriptor} calls back`, entry);
  if (isConditional && (method.frames !== 'at-start' || first)) {
    const reason = first
      ? `that has no earlier callback, as this one has on line ${first.line}`
      : 'that opens with a loop';
    const message = `The engine adds no stack map frame, so from Java 7 on conditional works only on a method ${reason}. ${WONT_LOAD}`;
    yield found('stack-frames', 'conditional', message);
  }
  const leavesResult = !isConditional && target.returns !== 'V';
  if (method.frames && (leavesResult || indexes.length > target.parameters.length)) {
    const left = leavesResult ? 'The target’s result' : 'The spare argument';
    const message = `${left} stays on the stack, which a method with branches does not allow. ${WONT_LOAD}`;
    yield found('stack-frames', leavesResult ? 'calldesc' : 'callargs', message);
  }
}
