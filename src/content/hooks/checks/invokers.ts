import { isReference, parseArguments, slotSize } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has } from '../../../source/class-file/facts.ts';
import { valueOf } from '../outline-types.ts';
import { expandAccessor, memberOf, membersNamed } from '../resolve.ts';
import { accessorMethodsNamed } from './added.ts';
import { checkCast } from './casts.ts';
import { declaresMethod, type Hook, missingMethod } from './owners.ts';
import { removing, setting, using } from './repairs.ts';
import { type Finding, type Findings, found, STOPS, THROWS, WONT_LOAD } from './report.ts';
import type { Scope } from './scope.ts';
import { isThroughInterface } from './syntax.ts';
import { methodName, typeName } from './wording.ts';

interface Invoker extends Hook {
  /** The client's method. */
  called: string;
  descriptor: string;
  added: string;
  castTo: string | undefined;
}

const SWAPPED = 'The two method names are swapped: invokemethod is the client’s, whatever the public guide says.';

export function* checkInvoker(hook: Hook, scope: Scope): Findings {
  const value = (tag: string): string => valueOf(hook.entry, tag) ?? '';
  const invoker: Invoker = {
    ...hook,
    called: value('invokemethod'),
    descriptor: value('argsdesc') + expandAccessor(value('desc'), scope.classes.accessorPackage),
    added: value('methodname'),
    castTo: valueOf(hook.entry, 'instancecast'),
  };
  if (invoker.called.startsWith('<'))
    yield found('not-hookable', 'invokemethod', `An invoker cannot call a constructor or an initialiser. ${WONT_LOAD}`);
  yield* (isThroughInterface(hook.entry) ? checkInterfaceCall : checkDirectCall)(invoker, scope);
  yield* checkArguments(hook, scope);
  const isDeclared = (name: string): boolean => accessorMethodsNamed(hook.into, name, scope).length > 0;
  if (!hook.owner && isDeclared(invoker.called) && !isDeclared(invoker.added))
    yield { ...swapped(invoker), code: 'misnamed-method' };
}

function* checkDirectCall(invoker: Invoker, scope: Scope): Findings {
  const { entry, owner, ownerName, into, called, added, descriptor, castTo } = invoker;
  const { classes } = scope;
  // A client that was built against the API may return an accessor itself.
  if (valueOf(entry, 'desc')?.includes('%s') && !(owner && declaresMethod(owner, called, descriptor))) {
    const message = `An invoker’s desc must be the client method’s own return type, so it cannot be an accessor. ${STOPS}`;
    const sameArguments = membersNamed(owner?.methods ?? [], called).find((method) =>
      method.descriptor.startsWith(valueOf(entry, 'argsdesc') ?? ''),
    );
    yield found('bad-type', 'desc', message, using('desc', sameArguments?.descriptor.replace(/.*\)/, '')));
  }
  if (owner && !declaresMethod(owner, called, descriptor)) yield missingTarget(invoker, owner, scope);
  if (
    called === added &&
    into === ownerName &&
    (valueOf(entry, 'castargs') ?? valueOf(entry, 'argsdesc')) === valueOf(entry, 'argsdesc')
  ) {
    const message = `The added method has the name and type of the one that it calls, so ${into} would have it twice. ${WONT_LOAD}`;
    yield found('method-twice', 'methodname', message);
  }
  if (!owner) return;

  if (has(owner, 'interface')) {
    const repair = setting('Call through the interface', { interface: 'true', instancecast: ownerName });
    yield found(
      'not-hookable',
      'invokemethod',
      `${ownerName} is an interface, and is called here as a class. ${THROWS}`,
      repair,
    );
  }
  const method = memberOf(entry, scope.outline, scope.document.client);
  if (method && has(method, 'static')) {
    const message = `${called} is static, so there is no instance to cast. ${WONT_LOAD}`;
    if (castTo !== undefined) yield found('bad-cast', 'instancecast', message, removing('instancecast'));
  } else {
    const tag = castTo === undefined ? 'into' : 'instancecast';
    const message = `${called} is not static, and ${castTo ?? into} does not extend ${ownerName}. ${WONT_LOAD}`;
    if (classes.isSubtype(castTo ?? into, ownerName) === false) yield found('wrong-into', tag, message, removing(tag));
    if (castTo !== undefined) yield* checkCast(invoker, { from: `L${into};`, to: `L${castTo};`, tag }, scope);
  }
  if (!classes.isVisible(ownerName, into))
    yield found('no-access', 'into', `Class ${ownerName} is not public, and ${into} is in another package. ${THROWS}`);
}

function missingTarget(invoker: Invoker, owner: ClassFacts, scope: Scope): Finding {
  const { descriptor, added } = invoker;
  if (declaresMethod(owner, added, descriptor)) return swapped(invoker);
  const retyped = (whole: string): Record<string, string> => {
    const cut = whole.indexOf(')') + 1;
    return { argsdesc: whole.slice(0, cut), desc: whole.slice(cut) };
  };
  return missingMethod(
    invoker,
    owner.methods,
    { tag: 'invokemethod', descriptor, typeTag: 'argsdesc', retyped },
    scope,
  );
}

function swapped({ called, added }: Invoker): Finding {
  const repair = setting('Swap them', { invokemethod: added, methodname: called });
  return found('swapped-names', 'invokemethod', `${SWAPPED} ${STOPS}`, repair);
}

function* checkInterfaceCall(invoker: Invoker, scope: Scope): Findings {
  const { castTo, called, descriptor, into } = invoker;
  const { classes } = scope;
  if (castTo === undefined) {
    const message = `A call through an interface needs instancecast to name that interface. ${WONT_LOAD}`;
    return yield found('missing-tag', 'interface', message);
  }
  const facts = classes.factsOf(castTo);
  if (facts && !has(facts, 'interface'))
    yield found(
      'bad-cast',
      'instancecast',
      `${castTo} is a class, and is called here as an interface. ${THROWS}`,
      removing('interface'),
    );
  yield* checkCast(invoker, { from: `L${into};`, to: `L${castTo};`, tag: 'instancecast' }, scope);

  const method = classes.methodOf(castTo, called, descriptor)?.method;
  if (method && has(method, 'static'))
    yield found('wrong-static', 'invokemethod', `${called} is static, and is called here on an instance. ${THROWS}`);
  if (facts && !method && classes.isFullyKnown(castTo) && !['toString', 'hashCode', 'equals'].includes(called)) {
    const fitting = facts.methods.filter((other) => other.descriptor === descriptor);
    const message = `Interface ${castTo} has no method ${methodName(called, descriptor)}. ${THROWS}`;
    yield found(
      'unknown-method',
      'invokemethod',
      message,
      using('invokemethod', fitting.length === 1 ? fitting[0]?.name : undefined),
    );
  }
}

function* checkArguments(hook: Hook, scope: Scope): Findings {
  const passed = parseArguments(valueOf(hook.entry, 'argsdesc') ?? '') ?? [];
  const taken = parseArguments(valueOf(hook.entry, 'castargs') ?? '') ?? passed;
  const wide = passed.slice(0, -1).find((type) => slotSize(type) === 2);
  if (wide) {
    const message = `The engine misplaces every argument after a ${typeName(wide)}, so it cannot invoke this method. ${WONT_LOAD}`;
    yield found('wrong-slot', 'argsdesc', message);
  }
  if (taken.length < passed.length) {
    const message = `castargs has ${taken.length} of the ${passed.length} arguments in argsdesc. ${STOPS}`;
    const filled = `(${[...taken, ...passed.slice(taken.length)].join('')})`;
    yield found('wrong-arguments', 'castargs', message, using('castargs', filled));
  }
  for (const [index, to] of passed.entries()) {
    const from = taken[index] ?? to;
    if (from === to) continue;
    if (!isReference(from) || !isReference(to)) {
      const message = `The engine casts only objects, so it cannot turn ${typeName(from)} into ${typeName(to)}. ${WONT_LOAD}`;
      const meant = taken.map((type, at) =>
        isReference(type) && isReference(passed[at] ?? '') ? type : (passed[at] ?? type),
      );
      yield found('no-conversion', 'castargs', message, using('castargs', `(${meant.join('')})`));
    }
    yield* checkCast(hook, { from, to, tag: 'castargs' }, scope);
  }
}
