// What the JVM allows between the classes as they will be once the interfaces and supers are in.
import { parseFieldType } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has, type MethodFacts } from '../../../source/class-file/facts.ts';
import { accessorsOf, classNamed, hookedDescriptorOf, membersNamed } from '../resolve.ts';
import type { Hierarchy } from '../hierarchy.ts';
import { cached } from './maps.ts';

/** Undefined when it turns on a class that no jar shows. */
type Answer = boolean | undefined;

const OBJECT_CLASS = 'java/lang/Object';
const STRING_CLASS = 'java/lang/String';
const ARRAY_SUPERTYPES = [OBJECT_CLASS, 'java/lang/Cloneable', 'java/io/Serializable'];

/** Java and the engine bring these, so their absence from both jars says nothing. */
function isPlatformClass(name: string): boolean {
  return /^(javax?|jdk|sun|com\/sun|org\/w3c|org\/xml|org\/parabot\/(core|environment|api))\//.test(name);
}

export function packageOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

export class ClassRules {
  readonly accessorPackage: string;
  private readonly hierarchy: Hierarchy;
  private readonly subtypes = new Map<string, string[]>();

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
    this.accessorPackage = hierarchy.accessorPackage;
  }

  /** From a jar only: the built-in API is a guess, and no error may rest on it. */
  factsOf(name: string): ClassFacts | undefined {
    const { api, client } = this.hierarchy;
    return api?.isBuiltIn ? classNamed(client, name) : this.hierarchy.factsOf(name);
  }

  supertypesOf(name: string): Set<string> {
    return this.hierarchy.supertypesOf(name);
  }

  subtypesOf(name: string): string[] {
    return cached(this.subtypes, name, () => this.hierarchy.subtypesOf(name));
  }

  /** Whether the jars show that there is no such class. */
  isAbsent(name: string): boolean {
    const { api, client } = this.hierarchy;
    if (!api || api.isBuiltIn || this.factsOf(name) || isPlatformClass(name)) return false;
    return client !== undefined || packageOf(name) === this.accessorPackage;
  }

  /** By its package, whether the API has it or not. */
  isAccessor(name: string): boolean {
    if (classNamed(this.hierarchy.client, name)) return false;
    return packageOf(name) === this.accessorPackage || this.hierarchy.accessorNamed(name) !== undefined;
  }

  /** A class that is given an accessor becomes public. */
  isVisible(name: string, from: string): boolean {
    const facts = this.factsOf(name);
    if (!facts || has(facts, 'public') || packageOf(name) === packageOf(from)) return true;
    return accessorsOf(this.hierarchy.outline, name).length > 0;
  }

  /** Declared or inherited, with the class that declares it. */
  methodOf(
    className: string,
    name: string,
    descriptor: string,
  ): { owner: ClassFacts; method: MethodFacts } | undefined {
    for (const supertype of this.supertypesOf(className)) {
      const owner = this.factsOf(supertype);
      const method = owner && membersNamed(owner.methods, name).find((one) => hookedDescriptorOf(one) === descriptor);
      if (method) return { owner, method };
    }
    return undefined;
  }

  /** Whether the jars hold it and all that it inherits from. */
  isFullyKnown(name: string): boolean {
    return this.unknownSupertypesOf(name).length === 0;
  }

  isSubtype(name: string, parent: string): Answer {
    if (name === parent || parent === OBJECT_CLASS || this.supertypesOf(name).has(parent)) return true;
    if (parent === STRING_CLASS) return false;
    // Java's classes know nothing of the jars, and the API knows nothing of the client.
    const mayLeadThere = (unknown: string): boolean =>
      isPlatformClass(unknown) ? isPlatformClass(parent) : !classNamed(this.hierarchy.client, parent);
    return this.unknownSupertypesOf(name).some(mayLeadThere) ? undefined : false;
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
        isArray ? ARRAY_SUPERTYPES.includes(parent) : this.hasSubtypeOfType(name, parent),
      );
    return anyOf([[from, to] as const, [to, from] as const], ([source, target]) => oneWay(source, target));
  }

  private hasSubtypeOfType(name: string, parent: string): Answer {
    const answer =
      this.isSubtype(name, parent) || anyOf(this.subtypesOf(name), (child) => this.isSubtype(child, parent));
    return answer === false && !this.hierarchy.client && this.isAccessor(name) ? undefined : answer;
  }

  private unknownSupertypesOf(name: string): string[] {
    return [...this.supertypesOf(name)].filter((supertype) => supertype !== OBJECT_CLASS && !this.factsOf(supertype));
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
