// The method that a getter, setter or invoker adds: against the client's own, the other hooks' and the accessors'.
import { has, type MethodFacts } from '../../../source/class-file/facts.ts';
import { type Entry, valueOf } from '../outline-types.ts';
import { type AddedMethod, classNamed, membersNamed } from '../resolve.ts';
import { declaresMethod, type Hook, naming } from './owners.ts';
import { REMOVE_ENTRY, removing, type Repair, using } from './repairs.ts';
import { type Findings, found, WONT_LOAD } from './report.ts';
import type { Scope } from './scope.ts';
import { methodName, simpleName, typeName } from './wording.ts';

interface AccessorMethod {
  accessor: string;
  method: MethodFacts;
}

const JAVA_8 = 52;
const NOT_FOUND = 'Calling it through the accessor would throw.';

export function accessorMethodsNamed(className: string, name: string, scope: Scope): AccessorMethod[] {
  return scope.accessorsReaching(className).flatMap((facts) =>
    membersNamed(facts.methods, name)
      .filter((method) => has(method, 'abstract'))
      .map((method) => ({ accessor: facts.name, method })),
  );
}

export function* checkAddedMethod(hook: Hook, scope: Scope): Findings {
  const added = scope.addedBy(hook.entry);
  if (!added) return;
  yield* checkClashes(hook, added, scope);
  yield* checkSharedAccessor(hook, added, scope);
  yield* checkAgainstAccessors(hook, added, scope);
}

function* checkClashes({ entry, into, ownerName }: Hook, { name, descriptor }: AddedMethod, scope: Scope): Findings {
  // Where the type is not known, two hooks of one field are still sure to have the same.
  const type =
    descriptor ?? [entry.section, valueOf(entry, 'desc') ?? `${ownerName}.${valueOf(entry, 'field')}`].join();
  const first = scope.earlier(`${into} gets ${name} ${type}`, entry);
  if (first)
    yield found(
      'method-twice',
      undefined,
      `Line ${first.line} adds ${name} to ${into} already. ${WONT_LOAD}`,
      REMOVE_ENTRY,
    );
  const facts = classNamed(scope.document.client, into);
  if (!facts) {
    const namesake = entry.section === 'getters' ? scope.earlier(`${into} gets a getter ${name}`, entry) : undefined;
    if (namesake && (descriptor === undefined || scope.addedBy(namesake)?.descriptor === undefined)) {
      const message = `Line ${namesake.line} adds ${name} to ${into} already. If both have one type, the class would fail to load.`;
      yield found('misnamed-method', 'methodname', message, REMOVE_ENTRY);
    }
    return;
  }
  if (has(facts, 'interface') && facts.version < JAVA_8)
    yield found(
      'wrong-into',
      'into',
      `${into} is an interface from before Java 8, which can hold no code. ${WONT_LOAD}`,
    );
  if (descriptor === undefined) return;

  if (declaresMethod(facts, name, descriptor))
    yield found(
      'method-twice',
      'methodname',
      `Class ${into} has a method ${methodName(name, descriptor)} of its own. ${WONT_LOAD}`,
    );
  const { owner, method } = scope.classes.methodOf(into, name, descriptor) ?? {};
  if (!owner || !method || has(method, 'abstract') || has(method, 'private') || has(method, 'static')) return;
  if (has(method, 'final'))
    yield found(
      'method-twice',
      'methodname',
      `${methodName(name, descriptor)} is final in ${owner.name}, which ${into} extends. ${WONT_LOAD}`,
    );
  if (classNamed(scope.document.client, owner.name))
    yield found(
      'overrides-client',
      'methodname',
      `This would override ${methodName(name, descriptor)} of ${owner.name}, so the client would call it too.`,
    );
}

/** An accessor that several classes have stands for the last alone. */
function* checkSharedAccessor({ entry, ownerName }: Hook, { name }: AddedMethod, scope: Scope): Findings {
  const accessor = valueOf(entry, 'accessor');
  if (accessor === undefined || valueOf(entry, 'into') !== undefined) return;
  const other = scope.othersWith(accessor, ownerName).find((className) => !scope.gets(className, name));
  if (other === undefined) return;
  const message = `${accessor} stands only for ${ownerName}, the last class that has it, so ${other} would not get ${name}. ${NOT_FOUND}`;
  yield found('ambiguous-accessor', 'accessor', message, naming(ownerName));
}

function* checkAgainstAccessors({ entry, into }: Hook, added: AddedMethod, scope: Scope): Findings {
  const { name, descriptor, isStatic } = added;
  const code = scope.api?.isBuiltIn ? 'unlike-317' : 'accessor-mismatch';
  const declared = accessorMethodsNamed(into, name, scope);
  const same = declared.find(({ method }) => method.descriptor === (descriptor ?? method.descriptor));
  if (same && isStatic) {
    const message = `${simpleName(same.accessor)}.${name} is an instance method, and this one would be static. ${NOT_FOUND}`;
    yield found(code, 'methstatic', message, removing('methstatic'));
  }
  if (same) return;

  const unmet = declared.find(({ method }) => !scope.gets(into, name, method.descriptor));
  if (unmet && descriptor !== undefined) {
    const wanted = unmet.method.descriptor;
    const message = `${simpleName(unmet.accessor)} declares ${methodName(name, wanted)}, but this adds ${methodName(name, descriptor)}. ${NOT_FOUND}`;
    yield found(code, 'desc', message, retyping(entry, wanted, scope));
  }
  if (declared.length > 0) return;
  for (const { name: accessor, methods } of scope.accessorsReaching(into)) {
    const meant = scope.nearest(name, methods);
    if (!meant || scope.gets(into, meant.name) || meant.descriptor !== (descriptor ?? meant.descriptor)) continue;
    // The API in use may have more than the built-in one, so getZ beside getX need be no slip.
    if (scope.api?.isBuiltIn && !isSlipOf(name.toLowerCase(), meant.name.toLowerCase())) continue;
    const message = `${simpleName(accessor)} has no method ${name}, so nothing would call it, while its ${meant.name} has no hook.`;
    scope.misnamed.add(meant.name);
    return yield found('misnamed-method', 'methodname', message, using('methodname', meant.name));
  }
}

/** The same, but for one letter more or less. */
function isSlipOf(left: string, right: string): boolean {
  const [shorter, longer] = left.length < right.length ? [left, right] : [right, left];
  return left === right || Array.from(longer).some((_, at) => longer.slice(0, at) + longer.slice(at + 1) === shorter);
}

function retyping(entry: Entry, wanted: string, { classes }: Scope): Repair | undefined {
  const cut = wanted.indexOf(')') + 1;
  const [takes, returns] = [wanted.slice(0, cut), wanted.slice(cut)];
  if (entry.section === 'invokers')
    return returns === valueOf(entry, 'desc') && takes.includes(';') ? using('castargs', takes) : undefined;
  if (entry.section !== 'getters' || takes !== '()' || returns === 'V') return undefined;
  const isAccessor = returns.includes(`L${classes.accessorPackage}`);
  return using(
    'desc',
    isAccessor ? returns.replace(`L${classes.accessorPackage}`, '%s').slice(0, -1) : returns,
    typeName(returns),
  );
}
