// The static method that a callback calls.
import { type ClassFacts, has } from '../../../source/class-file/facts.ts';
import { valueOf } from '../outline-types.ts';
import { membersNamed } from '../resolve.ts';
import { packageOf } from './class-rules.ts';
import type { Hook } from './owners.ts';
import { using } from './repairs.ts';
import { type Finding, type Findings, found, THROWS } from './report.ts';
import type { Scope } from './scope.ts';
import { listed, methodName } from './wording.ts';

export function* checkTarget({ entry, ownerName }: Hook, scope: Scope): Findings {
  const { classes, api, document } = scope;
  const [className = '', name = '', descriptor = ''] = ['callclass', 'callmethod', 'calldesc'].map((tag) =>
    valueOf(entry, tag),
  );
  if (classes.isAbsent(className)) {
    const repair = using('callclass', scope.nearest(className, document.api?.classes ?? [])?.name);
    yield found('not-in-api', 'callclass', `Neither jar has a class ${className}. ${THROWS}`, repair);
  }
  const builtIn = api?.isBuiltIn ? api.classes.get(className) : undefined;
  if (builtIn && !membersNamed(builtIn.methods, name).some((method) => method.descriptor === descriptor))
    yield { ...missingTarget(builtIn, name, descriptor, scope), code: 'unlike-317' };

  const facts = classes.factsOf(className);
  if (!facts) return;
  const { owner, method } = classes.methodOf(className, name, descriptor) ?? {};
  if (!owner || !method) {
    // Of the classes that it inherits from, Java's own are not in the jar.
    const mayBeInherited = !classes.isFullyKnown(className) && !scope.nearest(name, facts.methods);
    if (!mayBeInherited) yield missingTarget(facts, name, descriptor, scope);
    return;
  }
  const isNear =
    owner.name === ownerName || (!has(method, 'private') && packageOf(owner.name) === packageOf(ownerName));
  const isInherited = has(method, 'protected') && classes.isSubtype(ownerName, owner.name) !== false;
  const obstacle =
    (has(facts, 'interface') && 'is in an interface') ||
    (!has(method, 'static') && 'is not static') ||
    (!has(method, 'public') && !isNear && !isInherited && 'is not public') ||
    (!classes.isVisible(className, ownerName) && 'is in a class that is not public');
  if (obstacle) yield found('bad-target', 'callmethod', `${className}.${name} ${obstacle}. ${THROWS}`);
}

function missingTarget(
  { name: className, methods }: ClassFacts,
  name: string,
  descriptor: string,
  scope: Scope,
): Finding {
  const lacks = `Class ${className} has no method ${methodName(name, descriptor)}.`;
  const overloads = membersNamed(methods, name).map((method) => method.descriptor);
  if (overloads.length === 0)
    return found(
      'not-in-api',
      'callmethod',
      `${lacks} ${THROWS}`,
      using('callmethod', scope.nearest(name, methods)?.name),
    );
  const message = `${lacks} It has ${listed(overloads.map((overload) => methodName(name, overload)))}. ${THROWS}`;
  return found('not-in-api', 'calldesc', message, using('calldesc', overloads.length === 1 ? overloads[0] : undefined));
}
