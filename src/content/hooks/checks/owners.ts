// The client classes that an entry names, and the members that it looks up in them.
import { memoByIdentity } from '../../../core/memo.ts';
import type { ClassFacts, MethodFacts } from '../../../source/class-file/facts.ts';
import { type Entry, type Outline, tagOf, valueOf } from '../outline-types.ts';
import { classesWith, classNamed, hookedDescriptorOf, lineageOf, membersNamed, ownerOf } from '../resolve.ts';
import { type Repair, setting, using } from './repairs.ts';
import { type Finding, type Findings, found, STOPS } from './report.ts';
import type { Scope } from './scope.ts';
import { listed, methodName } from './wording.ts';

/** A getter, setter, invoker or callback. */
export interface Hook {
  entry: Entry;
  ownerName: string;
  /** Undefined without the client jar. */
  owner: ClassFacts | undefined;
  /** The class that gets the new code. */
  into: string;
}

/** By the name that a person would read in each, and for a repeated name the last. */
const declarationsIn = memoByIdentity(({ entries }: Outline) => {
  const all = entries.interfaces.map((entry) => ({ name: tagOf(entry, 'interface')?.visibleText.trim() ?? '', entry }));
  return { all, byName: new Map(all.map(({ name, entry }) => [name, entry])) };
});

/** An accessor that seems unknown may only be the victim of a fault in the interfaces. */
export function mayHaveLostAccessors({ outline }: Scope): boolean {
  const isUnread = outline.entries.interfaces.length === 0 && outline.ignored.some(({ name }) => name === 'interface');
  return isUnread || declarationsIn(outline).byName.has('');
}

function isDeclared(accessor: string, { outline }: Scope): boolean {
  return declarationsIn(outline).byName.has(accessor);
}

export function nearestAccessor(accessor: string, scope: Scope): string | undefined {
  return scope.nearest(accessor, declarationsIn(scope.outline).all)?.name;
}

/** Undefined when its owner is unknown, or is the fault of the interface that it goes through. */
export function hookOf(entry: Entry, { outline, document, faulty }: Scope): Hook | undefined {
  const ownerName = ownerOf(entry, outline);
  const accessor = valueOf(entry, 'accessor');
  const declaration = accessor === undefined ? undefined : declarationsIn(outline).byName.get(accessor);
  const owner = classNamed(document.client, ownerName);
  if (ownerName === undefined || (!owner && declaration && faulty.has(declaration))) return undefined;
  return { entry, ownerName, owner, into: valueOf(entry, 'into') ?? ownerName };
}

export function* checkClassNames(entry: Entry, scope: Scope): Findings {
  const accessor = valueOf(entry, 'accessor');
  if (accessor !== undefined && !isDeclared(accessor, scope)) {
    const isClass = classNamed(scope.document.client, accessor) !== undefined;
    const repair = isClass ? naming(accessor) : using('accessor', nearestAccessor(accessor, scope));
    const message = `No entry under interfaces gives a class the accessor ${accessor}. ${STOPS}`;
    if (repair || !mayHaveLostAccessors(scope)) yield found('unknown-accessor', 'accessor', message, repair);
  }
  yield* checkClientClass(entry, 'classname', scope);
  if (entry.section !== 'callbacks') yield* checkClientClass(entry, 'into', scope);
}

export function* checkClientClass(entry: Entry, tag: string, scope: Scope): Findings {
  const { client } = scope.document;
  const name = valueOf(entry, tag);
  if (name === undefined || !client || classNamed(client, name)) return;
  const behindAccessor = entry.section === 'interfaces' ? undefined : classesWith(scope.outline, name).at(-1);
  const hint = behindAccessor ? ` ${name} is an accessor, and ${tag} takes a class.` : '';
  const meant = classNamed(client, behindAccessor) ?? scope.nearest(name, client.classes);
  yield found('unknown-class', tag, `${client.name} has no class ${name}.${hint} ${STOPS}`, using(tag, meant?.name));
}

export function naming(className: string): Repair {
  return setting(`Name the class ${className}`, { accessor: undefined, classname: className });
}

/** The engine searches the owner alone, so a member of a superclass has to be hooked there. */
export function checkInherited(
  { entry, ownerName }: Hook,
  tag: string,
  declares: (facts: ClassFacts) => boolean,
  { document: { client } }: Scope,
): Finding | undefined {
  const declarer = lineageOf(client, ownerName)
    .slice(1)
    .find((name) => {
      const facts = classNamed(client, name);
      return facts && declares(facts);
    });
  if (declarer === undefined) return undefined;
  const message = `${valueOf(entry, tag)} is declared in ${declarer}, and the engine searches only ${ownerName} itself. ${STOPS}`;
  return found('inherited-member', tag, message, naming(declarer));
}

export function declaresMethod({ methods }: ClassFacts, name: string | undefined, descriptor: string): boolean {
  return membersNamed(methods, name).some((method) => hookedDescriptorOf(method) === descriptor);
}

/** Says why the owner has no method of the name in `tag` and of this descriptor. */
export function missingMethod(
  hook: Hook,
  methods: MethodFacts[],
  wanted: { tag: string; descriptor: string; typeTag: string; retyped(descriptor: string): Record<string, string> },
  scope: Scope,
): Finding {
  const { tag, descriptor } = wanted;
  const name = valueOf(hook.entry, tag) ?? '';
  const inherited = checkInherited(hook, tag, (facts) => declaresMethod(facts, name, descriptor), scope);
  if (inherited) return inherited;

  const lacks = `Class ${hook.ownerName} has no method ${methodName(name, descriptor)}.`;
  const overloads = membersNamed(methods, name).map(hookedDescriptorOf);
  const [only, another] = overloads;
  if (only === undefined) {
    const meant = scope.nearest(name, methods)?.name;
    const fitting = membersNamed(methods, meant).some((method) => hookedDescriptorOf(method) === descriptor);
    return found('unknown-method', tag, `${lacks} ${STOPS}`, using(tag, fitting ? meant : undefined));
  }
  const message = `${lacks} It has ${listed(overloads.map((overload) => methodName(name, overload)))}. ${STOPS}`;
  const repair = another ? undefined : setting(`Use ${methodName(name, only)}`, wanted.retyped(only));
  return found('unknown-method', wanted.typeTag, message, repair);
}
