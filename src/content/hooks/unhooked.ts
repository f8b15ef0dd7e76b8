// The accessor methods that nothing implements yet. Calling one throws an AbstractMethodError.
import { memoByIdentity, memoByText, ResultCache } from '../../core/memo.ts';
import { has, type JarFacts, type Member } from '../../source/class-file/facts.ts';
import type { HookFile } from './model.ts';
import { type Outline, valueOf } from './outline-types.ts';
import {
  accessorsOf,
  type AddedMethod,
  addedMethodOf,
  classesWith,
  hookedDescriptorOf,
  memberOf,
  membersNamed,
} from './resolve.ts';
import { type Hierarchy, hierarchyOf } from './hierarchy.ts';

export interface AccessorMethod {
  accessor: string;
  name: string;
  descriptor: string;
}

/** One method that one client class lacks. */
interface Gap extends AccessorMethod {
  className: string;
}

const FROM_OBJECT = new Set(['toString()Ljava/lang/String;', 'hashCode()I', 'equals(Ljava/lang/Object;)Z']);

/** An inherited method is listed once, under the accessor whose class is the place to hook it. */
export function unhookedMethods(outline: Outline, document: HookFile): AccessorMethod[] {
  return distinctMethods(gapsOf(outline, document));
}

const distinctMethods = memoByIdentity((gaps: Gap[]): AccessorMethod[] => {
  const methods = new Map<string, AccessorMethod>();
  for (const { accessor, name, descriptor } of gaps)
    methods.set(`${accessor}.${name}${descriptor}`, { accessor, name, descriptor });
  return [...methods.values()];
});

/** The names of the methods that have a body anywhere in a jar. */
const writtenIn = memoByIdentity(
  ({ classes }: JarFacts) =>
    new Set(
      classes.flatMap(({ methods }) => methods.flatMap((method) => (has(method, 'abstract') ? [] : method.name))),
    ),
);

const knownGaps = new ResultCache<Hierarchy, Gap[]>();

export function gapsOf(outline: Outline, document: HookFile): Gap[] {
  const hierarchy = hierarchyOf(outline, document);
  return knownGaps.get(hierarchy, [], () => {
    const isImplemented = implementationTest(hierarchy, document);
    const classNames = new Set(outline.entries.interfaces.flatMap((entry) => valueOf(entry, 'classname') ?? []));
    return [...classNames].flatMap((className) =>
      methodsOwedBy(className, hierarchy)
        .filter((method) => !isImplemented(className, method))
        .map((method) => ({ ...method, className })),
    );
  });
}

/** Those of its accessors and their parents, less those of accessors that a superclass answers for. */
function methodsOwedBy(className: string, hierarchy: Hierarchy): AccessorMethod[] {
  const { outline, accessorPackage } = hierarchy;
  const givenAbove = ancestorsOf(className, hierarchy)
    .filter((ancestor) => ancestor !== className)
    .flatMap((ancestor) => accessorsOf(outline, ancestor));
  const owedAbove = new Set<string>();
  for (const type of givenAbove.map((accessor) => accessorPackage + accessor))
    if (!owedAbove.has(type)) for (const supertype of hierarchy.supertypesOf(type)) owedAbove.add(supertype);
  return accessorsOf(outline, className).flatMap((accessor) =>
    [...hierarchy.supertypesOf(accessorPackage + accessor)]
      .filter((type) => !owedAbove.has(type))
      .flatMap((type) => hierarchy.factsOf(type)?.methods ?? [])
      .filter((method) => has(method, 'abstract') && !FROM_OBJECT.has(method.name + method.descriptor))
      .map(({ name, descriptor }) => ({ accessor, name, descriptor })),
  );
}

/** Without the client jar, a class is taken to extend the classes that have its accessors' parents. */
function ancestorsOf(className: string, hierarchy: Hierarchy): string[] {
  const { outline, client } = hierarchy;
  const supertypes = [...hierarchy.supertypesOf(className)];
  if (client) return supertypes;
  const own = accessorsOf(outline, className);
  const parents = supertypes
    .flatMap((type) => hierarchy.accessorNamed(type) ?? [])
    .filter((name) => !own.includes(name));
  return [...supertypes, ...parents.flatMap((parent) => classesWith(outline, parent))];
}

function implementationTest(
  hierarchy: Hierarchy,
  document: HookFile,
): (className: string, method: AccessorMethod) => boolean {
  const { outline, client } = hierarchy;
  const { getters, setters, invokers } = outline.entries;
  const added = new Map<string, AddedMethod[]>();
  const addedNames = new Set<string>();
  for (const entry of [...getters, ...setters, ...invokers]) {
    const method = addedMethodOf(entry, outline, document);
    if (!method || method.isStatic) continue;
    addedNames.add(method.name);
    const key = `${method.className}.${method.name}`;
    if (!added.get(key)?.push(method)) added.set(key, [method]);
  }
  // An invoker makes the method that it calls public, which is the way to use a client method that has the right name.
  const opened = new Set(invokers.map((entry) => memberOf(entry, outline, client)));
  const isCallable = (method: Member): boolean =>
    (has(method, 'public') || opened.has(method)) && !has(method, 'static') && !has(method, 'abstract');

  const declares = (type: string, { name, descriptor }: AccessorMethod): boolean =>
    added.get(`${type}.${name}`)?.some((method) => (method.descriptor ?? descriptor) === descriptor) ||
    membersNamed(hierarchy.factsOf(type)?.methods ?? [], name).some(
      (method) => hookedDescriptorOf(method) === descriptor && isCallable(method),
    );
  const ancestors = memoByText((className) => ancestorsOf(className, hierarchy));
  const inherits = (className: string, method: AccessorMethod): boolean =>
    ancestors(className).some((type) => declares(type, method));

  const isAbstract = (className: string): boolean => has(hierarchy.factsOf(className) ?? { access: 0 }, 'abstract');

  const names = [addedNames, ...[client, document.api].flatMap((jar) => (jar ? [writtenIn(jar)] : []))];

  return (className, method) => {
    // Most that are lacking have no namesake at all, which spares the walk through the class's relatives.
    if (!names.some((known) => known.has(method.name))) return false;
    if (inherits(className, method)) return true;
    if (!isAbstract(className)) return false;
    const concrete = hierarchy.subtypesOf(className).filter((subtype) => !isAbstract(subtype));
    return concrete.length > 0 && concrete.every((subtype) => inherits(subtype, method));
  };
}
