// The interfaces and supers sections.
import { memoByIdentity } from '../../../core/memo.ts';
import { has } from '../../../source/class-file/facts.ts';
import type { Api } from '../api.ts';
import { type Entry, valueOf } from '../outline-types.ts';
import { classNamed, membersNamed } from '../resolve.ts';
import { packageOf } from './class-rules.ts';
import { checkClientClass } from './owners.ts';
import { REMOVE_ENTRY, using } from './repairs.ts';
import { type Findings, found, WONT_LOAD } from './report.ts';
import type { Scope } from './scope.ts';
import { methodName } from './wording.ts';

const accessorsIn = memoByIdentity(({ accessors }: Api) => Array.from(accessors.keys(), (name) => ({ name })));

export function* checkInterface(entry: Entry, scope: Scope): Findings {
  const { api, classes, document } = scope;
  const className = valueOf(entry, 'classname') ?? '';
  const accessor = valueOf(entry, 'interface') ?? '';
  const fullName = classes.accessorPackage + accessor;
  yield* checkClientClass(entry, 'classname', scope);

  const first = scope.earlier(`${className} implements ${accessor}`, entry);
  if (first || classNamed(document.client, className)?.interfaces.includes(fullName)) {
    const where = first ? `on line ${first.line}` : 'in the jar';
    const message = `Class ${className} has ${accessor} ${where} already. ${WONT_LOAD}`;
    yield found('interface-twice', undefined, message, REMOVE_ENTRY);
  }
  if (!api) return;
  if (!api.accessors.has(accessor)) {
    const meant = api.classes.has(accessor)
      ? accessor.slice(packageOf(accessor).length)
      : scope.nearest(accessor, accessorsIn(api))?.name;
    const repair = using('interface', meant);
    if (!api.isBuiltIn)
      yield found('not-in-api', 'interface', `The API has no accessor ${accessor}. ${WONT_LOAD}`, repair);
    else if (repair)
      yield found('unlike-317', 'interface', `The 317 API has ${meant}, but no ${accessor}. ${WONT_LOAD}`, repair);
  }
  if (!classes.isVisible(fullName, className))
    yield found('no-access', 'interface', `The accessor ${accessor} is not public. ${WONT_LOAD}`);
}

export function* checkSuper(entry: Entry, scope: Scope): Findings {
  const { classes, document } = scope;
  const className = valueOf(entry, 'classname') ?? '';
  const superName = valueOf(entry, 'super') ?? '';
  yield* checkClientClass(entry, 'classname', scope);

  if (classes.isAbsent(superName)) {
    const repair = using('super', scope.nearest(superName, document.api?.classes ?? [])?.name);
    yield found('not-in-api', 'super', `Neither jar has a class ${superName}. ${WONT_LOAD}`, repair);
  }
  const [child, parent] = [classNamed(document.client, className), classes.factsOf(superName)];
  const obstacle =
    (classes.supertypesOf(superName).has(className) && 'that would make it its own superclass') ||
    (child && has(child, 'interface') && `${className} is an interface`) ||
    (parent && has(parent, 'interface') && 'that is an interface') ||
    (parent && has(parent, 'final') && 'that is final') ||
    (!classes.isVisible(superName, className) && 'that is not public');
  if (obstacle)
    yield found('bad-supertype', 'super', `${className} cannot extend ${superName}: ${obstacle}. ${WONT_LOAD}`);

  for (const descriptor of parent ? (child?.superCalls ?? []) : []) {
    const called = membersNamed(parent?.methods ?? [], '<init>').find((method) => method.descriptor === descriptor);
    const isNear = called && !has(called, 'private') && packageOf(superName) === packageOf(className);
    if (isNear || (called && (has(called, 'public') || has(called, 'protected')))) continue;
    const wanted = methodName(superName, descriptor).replace('void ', '');
    yield found(
      'bad-supertype',
      'super',
      `${className} needs a constructor ${wanted} that it may call. Making one would throw.`,
    );
  }

  const first = scope.earlier(`${className} extends`, entry);
  if (first)
    yield found(
      'lost-superclass',
      undefined,
      `This would replace the superclass that line ${first.line} gives ${className}.`,
    );
  else if (child?.superName && classes.isSubtype(superName, child.superName) === false) {
    const message = `${superName} does not extend ${child.superName}, so ${className} would lose all that it inherits from that.`;
    yield found('lost-superclass', 'super', message);
  }
}
