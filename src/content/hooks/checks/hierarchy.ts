// The classes as they will be once the interfaces and supers are in.
import { reachableFrom } from '../../../core/graph.ts';
import { parseFieldType } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has, type JarFacts, type MethodFacts } from '../../../source/class-file/facts.ts';
import type { Api } from '../api.ts';
import { type Entry, type Outline, tagOf } from '../outline-types.ts';
import { classNamed, hookedDescriptorOf, membersNamed } from '../resolve.ts';

/** Undefined when it turns on a class that no jar shows. */
type Answer = boolean | undefined;

const OBJECT_CLASS = 'java/lang/Object';
const STRING_CLASS = 'java/lang/String';
const ARRAY_SUPERTYPES = [OBJECT_CLASS, 'java/lang/Cloneable', 'java/io/Serializable'];

/** Java and the engine bring these, so their absence from both jars says nothing. */
export function isPlatformClass(name: string): boolean {
  return /^(javax?|jdk|sun|com\/sun|org\/w3c|org\/xml|org\/parabot\/(core|environment|api))\//.test(name);
}

export function packageOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

export class Hierarchy {
  /** Without an API, `%s` stands for the package. */
  readonly accessorPackage: string;
  private readonly client: JarFacts | undefined;
  private readonly api: Api | undefined;
  private readonly givenAccessors = new Map<string, string[]>();
  private readonly givenSupers = new Map<string, string>();
  private readonly ancestors = new Map<string, Set<string>>();
  private readonly descendants = new Map<string, string[]>();
  private children: Map<string, string[]> | undefined;

  constructor({ entries }: Outline, client: JarFacts | undefined, api: Api | undefined) {
    this.client = client;
    this.api = api;
    this.accessorPackage = api?.accessorPackage ?? '%s';
    for (const entry of entries.interfaces) append(this.givenAccessors, ...this.linkMeantBy(entry));
    for (const entry of entries.supers) this.givenSupers.set(...this.linkMeantBy(entry));
  }

  /** As it was meant, so that a stray space is one fault and not one for each hook that depends on it. */
  linkMeantBy(entry: Entry): [child: string, parent: string] {
    const meant = (tag: string): string => tagOf(entry, tag)?.visibleText.trim().replaceAll('.', '/') ?? '';
    return [
      meant('classname'),
      entry.section === 'supers' ? meant('super') : this.accessorPackage + meant('interface'),
    ];
  }

  /** From a jar only: the built-in API is a guess, and no error may rest on it. */
  factsOf(name: string): ClassFacts | undefined {
    return classNamed(this.client, name) ?? (this.api?.isBuiltIn ? undefined : this.api?.classes.get(name));
  }

  /** Whether the jars show that there is no such class. */
  isAbsent(name: string): boolean {
    if (!this.api || this.api.isBuiltIn || this.factsOf(name) || isPlatformClass(name)) return false;
    return this.client !== undefined || packageOf(name) === this.accessorPackage;
  }

  isAccessor(name: string): boolean {
    const isInPackage = this.api ? packageOf(name) === this.accessorPackage : name.startsWith(this.accessorPackage);
    return isInPackage && !classNamed(this.client, name);
  }

  /** A class that is given an accessor becomes public. */
  isVisible(name: string, from: string): boolean {
    const facts = this.factsOf(name);
    return !facts || has(facts, 'public') || this.givenAccessors.has(name) || packageOf(name) === packageOf(from);
  }

  /** Itself, and all that it extends or implements. */
  ancestorsOf(name: string): Set<string> {
    return cached(this.ancestors, name, () => reachableFrom([name], (child) => this.parentsOf(child)));
  }

  /** Itself, and all that extends or implements it. */
  descendantsOf(name: string): string[] {
    const children = (this.children ??= this.findChildren());
    return cached(this.descendants, name, () => [...reachableFrom([name], (parent) => children.get(parent) ?? [])]);
  }

  /** Declared or inherited, with the class that declares it. */
  methodOf(
    className: string,
    name: string,
    descriptor: string,
  ): { owner: ClassFacts; method: MethodFacts } | undefined {
    for (const ancestor of this.ancestorsOf(className)) {
      const owner = this.factsOf(ancestor);
      const method = owner && membersNamed(owner.methods, name).find((one) => hookedDescriptorOf(one) === descriptor);
      if (method) return { owner, method };
    }
    return undefined;
  }

  /** Whether the jars hold it and all that it inherits from. */
  isFullyKnown(name: string): boolean {
    return this.unknownAncestorsOf(name).length === 0;
  }

  isSubtype(name: string, parent: string): Answer {
    if (name === parent || parent === OBJECT_CLASS || this.ancestorsOf(name).has(parent)) return true;
    if (parent === STRING_CLASS) return false;
    // Java's classes know nothing of the jars, and the API knows nothing of the client.
    const mayLeadThere = (unknown: string): boolean =>
      isPlatformClass(unknown) ? isPlatformClass(parent) : !classNamed(this.client, parent);
    return this.unknownAncestorsOf(name).some(mayLeadThere) ? undefined : false;
  }

  /** Whether the verifier takes one reference type for another without a cast. It takes any object for an interface. */
  isAssignable(from: string, to: string): Answer {
    return compareTypes(from, to, (source, target, sourceIsArray) => {
      if (sourceIsArray) return ARRAY_SUPERTYPES.includes(target);
      const facts = this.factsOf(target);
      if (facts ? has(facts, 'interface') : this.isAccessor(target)) return true;
      const answer = this.isSubtype(source, target);
      return answer === false && !facts && target !== STRING_CLASS ? undefined : answer;
    });
  }

  /** Whether any object can be of both reference types. */
  canCast(from: string, to: string): Answer {
    const oneWay = (source: string, target: string): Answer =>
      compareTypes(source, target, (name, parent, isArray) =>
        isArray ? ARRAY_SUPERTYPES.includes(parent) : this.hasDescendantOfType(name, parent),
      );
    return anyOf([[from, to] as const, [to, from] as const], ([source, target]) => oneWay(source, target));
  }

  private hasDescendantOfType(name: string, parent: string): Answer {
    return this.isSubtype(name, parent) || anyOf(this.descendantsOf(name), (child) => this.isSubtype(child, parent));
  }

  private unknownAncestorsOf(name: string): string[] {
    return [...this.ancestorsOf(name)].filter((ancestor) => ancestor !== OBJECT_CLASS && !this.factsOf(ancestor));
  }

  private parentsOf(name: string): string[] {
    const facts = classNamed(this.client, name) ?? this.api?.classes.get(name);
    const superName = this.givenSupers.get(name) ?? facts?.superName;
    return [...(superName ? [superName] : []), ...(facts?.interfaces ?? []), ...(this.givenAccessors.get(name) ?? [])];
  }

  private findChildren(): Map<string, string[]> {
    const children = new Map<string, string[]>();
    const names = new Set([
      ...this.givenAccessors.keys(),
      ...this.givenSupers.keys(),
      ...(this.api?.classes.keys() ?? []),
    ]);
    for (const { name } of this.client?.classes ?? []) names.add(name);
    for (const name of names) for (const parent of this.parentsOf(name)) append(children, parent, name);
    return children;
  }
}

/** Takes away the dimensions that two types share, and asks about the classes that are left. */
function compareTypes(
  from: string,
  to: string,
  compare: (source: string, target: string, sourceIsArray: boolean) => Answer,
): Answer {
  if (from === to) return true;
  const [source, target] = [parseFieldType(from), parseFieldType(to)];
  if (!source || !target?.className || source.dimensions < target.dimensions) return false;
  if (source.dimensions > target.dimensions) return compare(source.element, target.className, true);
  return source.className === undefined ? false : compare(source.className, target.className, false);
}

function anyOf<Item>(items: Item[], ask: (item: Item) => Answer): Answer {
  let overall: Answer = false;
  for (const item of items) {
    const answer = ask(item);
    if (answer) return true;
    if (answer === undefined) overall = undefined;
  }
  return overall;
}

export function append<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}

export function cached<Result>(results: Map<string, Result>, key: string, compute: () => Result): Result {
  if (!results.has(key)) results.set(key, compute());
  return results.get(key) as Result;
}
