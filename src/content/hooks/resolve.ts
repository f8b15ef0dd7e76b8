// What the names in a hook stand for, looked up as the engine does it.
import { reachableFrom } from '../../core/graph.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { OBJECT, STRING } from '../../source/class-file/descriptor.ts';
import type { ClassFacts, JarFacts, Member, MethodFacts } from '../../source/class-file/facts.ts';
import { apiOf } from './api.ts';
import type { HookFile } from './model.ts';
import { type Entry, type Outline, valueOf } from './outline-types.ts';

export interface AddedMethod {
  /** The class that gets it; undefined when the owner is not known. */
  className: string | undefined;
  name: string;
  /** Undefined when it turns on a field or an accessor package that is not known. It may be malformed. */
  descriptor: string | undefined;
  isStatic: boolean;
}

/** Before any hook applies, the engine swaps these classes for its own throughout the client. */
const SWAPPED_TYPES = [
  ['Ljava/net/Socket;', 'Lorg/parabot/core/network/proxy/ProxySocket;'],
  ['Ljava/net/NetworkInterface;', 'Lorg/parabot/core/network/NetworkInterface;'],
] as const;

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const classesByName = memoByIdentity((jar: JarFacts) => new Map(jar.classes.map((facts) => [facts.name, facts])));
const membersByName = memoByIdentity((members: readonly MethodFacts[]) => groupBy(members, ({ name }) => name));
const interfacesOf = memoByIdentity(({ entries }: Outline) => ({
  byAccessor: groupBy(entries.interfaces, (entry) => valueOf(entry, 'interface')),
  byClass: groupBy(entries.interfaces, (entry) => valueOf(entry, 'classname')),
}));

function distinctValues(entries: Entry[] | undefined, tag: string): string[] {
  return [...new Set(entries?.flatMap((entry) => valueOf(entry, tag) ?? []))];
}

export function classNamed(jar: JarFacts | undefined, name: string | undefined): ClassFacts | undefined {
  return jar && name !== undefined ? classesByName(jar).get(name) : undefined;
}

/** A class and then its superclasses, as far as the jar has them. */
export function lineageOf(jar: JarFacts | undefined, name: string): string[] {
  const parentOf = (child: string): string[] => {
    const parent = classNamed(jar, child)?.superName;
    return parent === undefined ? [] : [parent];
  };
  return [...reachableFrom([name], parentOf)];
}

/** The fields or the methods of a class that have a name, in the class file's order. */
export function membersNamed(members: readonly MethodFacts[], name: string | undefined): MethodFacts[] {
  return (name === undefined ? undefined : membersByName(members).get(name)) ?? [];
}

/** The accessors that the interfaces section gives to this very class. */
export function accessorsOf(outline: Outline, className: string): string[] {
  return distinctValues(interfacesOf(outline).byClass.get(className), 'interface');
}

/** The classes that the interfaces section gives this accessor. */
export function classesWith(outline: Outline, accessor: string): string[] {
  return distinctValues(interfacesOf(outline).byAccessor.get(accessor), 'classname');
}

/** The client class that an entry names. An accessor stands for the last class that was given it. */
export function ownerOf(entry: Entry, outline: Outline): string | undefined {
  const className = valueOf(entry, 'classname');
  const accessor = valueOf(entry, 'accessor');
  if (className !== undefined || accessor === undefined) return className;
  if (entry.section === 'interfaces' || entry.section === 'supers') return undefined;
  const given = interfacesOf(outline).byAccessor.get(accessor)?.at(-1);
  return given && valueOf(given, 'classname');
}

/** A member's descriptor as a hook has to give it. */
export function hookedDescriptorOf({ descriptor }: Member): string {
  if (!descriptor.includes('Ljava/net/')) return descriptor;
  return SWAPPED_TYPES.reduce((swapped, [from, to]) => swapped.replaceAll(from, to), descriptor);
}

/** The field or method that a hook finds. Only the owner is searched, never its superclasses. */
export function memberOf(entry: Entry, outline: Outline, client: JarFacts | undefined): MethodFacts | undefined {
  const owner = classNamed(client, ownerOf(entry, outline));
  if (!owner) return undefined;
  const named = (members: MethodFacts[], tag: string): MethodFacts[] => membersNamed(members, valueOf(entry, tag));
  const desc = valueOf(entry, 'desc');
  switch (entry.section) {
    case 'getters':
    case 'setters': {
      const type = valueOf(entry, 'descfield');
      return named(owner.fields, 'field').find((field) => type === undefined || hookedDescriptorOf(field) === type);
    }
    case 'callbacks':
      return named(owner.methods, 'methodname').find((method) => hookedDescriptorOf(method) === desc);
    case 'invokers':
      return named(owner.methods, 'invokemethod').find((method) => {
        const descriptor = hookedDescriptorOf(method);
        const cut = descriptor.indexOf(')') + 1;
        const returns = descriptor.slice(cut);
        return descriptor.slice(0, cut) === valueOf(entry, 'argsdesc') && (desc ?? returns) === returns;
      });
    default:
      return undefined;
  }
}

/** What the engine makes of the `desc` of a getter, setter or invoker: `[%sHero` becomes `[Ldemo/accessors/Hero;`. */
export function expandAccessor(desc: string, accessorPackage: string): string {
  if (!desc.includes('%s')) return desc;
  // After one bracket at the start, brackets count wherever they are.
  const name = desc.startsWith('[') ? desc.replaceAll('[', '') : desc;
  return `${'['.repeat(desc.length - name.length)}L${name.replace('%s', () => accessorPackage)};`;
}

/** What a setter really takes: every class but String becomes Object, and so does an array of one. */
export function setterArgumentFor(type: string): string {
  return (type.includes('L') || type.includes('%s')) && !type.endsWith(STRING) ? OBJECT : type;
}

/** What a getter returns, or a setter is said to take, or an invoker returns, before any `%s` is expanded. */
export function valueTypeOf(entry: Entry, outline: Outline, client: JarFacts | undefined): string | undefined {
  const desc = valueOf(entry, 'desc');
  if (desc !== undefined || entry.section === 'invokers') return desc;
  const field = memberOf(entry, outline, client);
  return field ? hookedDescriptorOf(field) : valueOf(entry, 'descfield');
}

/** Undefined for an entry of a section that adds no method, or one without a `methodname`. */
export function addedMethodOf(entry: Entry, outline: Outline, document: HookFile): AddedMethod | undefined {
  const { section } = entry;
  const name = valueOf(entry, 'methodname');
  if (name === undefined || (section !== 'getters' && section !== 'setters' && section !== 'invokers'))
    return undefined;
  return {
    className: valueOf(entry, 'into') ?? ownerOf(entry, outline),
    name,
    descriptor: addedDescriptorOf(entry, outline, document),
    isStatic: section !== 'invokers' && valueOf(entry, 'methstatic') === 'true',
  };
}

function addedDescriptorOf(entry: Entry, outline: Outline, document: HookFile): string | undefined {
  const type = valueTypeOf(entry, outline, document.client);
  if (type === undefined) return undefined;
  if (entry.section === 'setters') return `(${setterArgumentFor(type)})V`;
  const takes = entry.section === 'getters' ? '()' : (valueOf(entry, 'castargs') ?? valueOf(entry, 'argsdesc'));
  const accessorPackage = type.includes('%s') ? apiOf(document, outline)?.accessorPackage : '';
  if (takes === undefined || accessorPackage === undefined) return undefined;
  return takes + expandAccessor(type, accessorPackage);
}
