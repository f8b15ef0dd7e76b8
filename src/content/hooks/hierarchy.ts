// The client's classes as they are once the interfaces and supers sections have been applied.
import { reachableFrom } from '../../core/graph.ts';
import { ResultCache } from '../../core/memo.ts';
import { isReference, OBJECT, parseFieldType } from '../../source/class-file/descriptor.ts';
import type { ClassFacts, JarFacts } from '../../source/class-file/facts.ts';
import { type Api, apiOf } from './api.ts';
import type { HookFile } from './model.ts';
import { type Outline, valueOf } from './outline-types.ts';
import { accessorsOf, classNamed } from './resolve.ts';

/** Without an API any package will do for comparing types, as long as it is never written into the file. */
const STAND_IN_PACKAGE = 'unknown/accessors/';

export class Hierarchy {
  readonly outline: Outline;
  readonly client: JarFacts | undefined;
  readonly api: Api | undefined;
  readonly accessorPackage: string;
  private readonly newSupers: Map<string | undefined, string | undefined>;
  private readonly supertypes = new Map<string, Set<string>>();
  private children: Map<string, string[]> | undefined;

  constructor(outline: Outline, client: JarFacts | undefined, api: Api | undefined) {
    this.outline = outline;
    this.client = client;
    this.api = api;
    this.accessorPackage = api?.accessorPackage ?? STAND_IN_PACKAGE;
    this.newSupers = new Map(
      outline.entries.supers.map((entry) => [valueOf(entry, 'classname'), valueOf(entry, 'super')]),
    );
  }

  factsOf(className: string): ClassFacts | undefined {
    return classNamed(this.client, className) ?? this.api?.classes.get(className);
  }

  /** The class itself and all that it extends or implements, the nearest first. */
  supertypesOf(className: string): Set<string> {
    const found = this.supertypes.get(className) ?? reachableFrom([className], (name) => this.parentsOf(name));
    this.supertypes.set(className, found);
    return found;
  }

  /** The class itself and the classes of the client that extend or implement it. */
  subtypesOf(className: string): string[] {
    const children = (this.children ??= this.findChildren());
    return [...reachableFrom([className], (name) => children.get(name) ?? [])];
  }

  /** The name that the file has for a class of the accessor package. */
  accessorNamed(className: string | undefined): string | undefined {
    if (!className?.startsWith(this.accessorPackage)) return undefined;
    const name = className.slice(this.accessorPackage.length);
    return !this.api || this.api.accessors.has(name) ? name : undefined;
  }

  /** Whether every value of one type is also of the other. */
  isAssignable(from: string, to: string): boolean {
    if (from === to) return true;
    if (to === OBJECT) return isReference(from);
    if (from.startsWith('[') && to.startsWith('[')) return this.isAssignable(from.slice(1), to.slice(1));
    const [source, target] = [parseFieldType(from), parseFieldType(to)];
    if (!source?.className || !target?.className || source.dimensions + target.dimensions > 0) return false;
    return this.supertypesOf(source.className).has(target.className);
  }

  private findChildren(): Map<string, string[]> {
    const children = new Map<string, string[]>();
    for (const { name } of this.client?.classes ?? [])
      for (const parent of this.parentsOf(name)) if (!children.get(parent)?.push(name)) children.set(parent, [name]);
    return children;
  }

  private parentsOf(className: string): string[] {
    const facts = this.factsOf(className);
    const superName = this.newSupers.get(className) ?? facts?.superName;
    const given = accessorsOf(this.outline, className).map((accessor) => this.accessorPackage + accessor);
    return [...given, ...(superName === undefined ? [] : [superName]), ...(facts?.interfaces ?? [])];
  }
}

const hierarchies = new ResultCache<Outline, Hierarchy>();

export function hierarchyOf(outline: Outline, document: HookFile): Hierarchy {
  const api = apiOf(document, outline);
  return hierarchies.get(outline, [document.client, api], () => new Hierarchy(outline, document.client, api));
}
