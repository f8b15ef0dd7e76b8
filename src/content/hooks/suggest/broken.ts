// After a client update: the hooks that no longer find their member, and where each could point instead.
import { ResultCache } from '../../../core/memo.ts';
import { parseFieldType, parseMethodType } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has, type JarFacts, type Member } from '../../../source/class-file/facts.ts';
import type { HookFile } from '../model.ts';
import { type Entry, type Outline, valueOf, type Values } from '../outline-types.ts';
import { classNamed, expandAccessor, hookedDescriptorOf, memberOf, membersNamed, ownerOf } from '../resolve.ts';
import { SECTION_NAMES } from '../sections.ts';
import { type Hierarchy, hierarchyOf } from '../hierarchy.ts';

interface Candidate {
  member: Member;
  /** The tags to change. */
  values: Values;
}

interface BrokenHook {
  entry: Entry;
  candidates: Candidate[];
}

const MEMBER_SECTIONS = ['getters', 'setters', 'callbacks', 'invokers'] as const;

const knownHooks = new ResultCache<Outline, Map<Member, Entry[]>>();

export function hooksByMember(outline: Outline, client: JarFacts | undefined): Map<Member, Entry[]> {
  return knownHooks.get(outline, [client], () => {
    const hooks = new Map<Member, Entry[]>();
    for (const entry of MEMBER_SECTIONS.flatMap((section) => outline.entries[section])) {
      const member = memberOf(entry, outline, client);
      if (member && !hooks.get(member)?.push(entry)) hooks.set(member, [entry]);
    }
    return hooks;
  });
}

/** Empty without a client jar. Members that no hook uses come first among the candidates. */
export function brokenHooks(outline: Outline, document: HookFile): BrokenHook[] {
  const { client } = document;
  if (!client) return [];
  return SECTION_NAMES.flatMap((section) => outline.entries[section]).flatMap((entry): BrokenHook[] => {
    const ownerName = ownerOf(entry, outline);
    if (entry.section === 'constants' || ownerName === undefined) return [];
    const owner = classNamed(client, ownerName);
    if (!owner || !classNamed(client, valueOf(entry, 'into') ?? ownerName)) return [{ entry, candidates: [] }];
    if (!looksUpMember(entry) || memberOf(entry, outline, client)) return [];
    let candidates: Candidate[] | undefined;
    return [
      {
        entry,
        // An update can break thousands of hooks at once, and only a few are looked at.
        get candidates() {
          return (candidates ??= candidatesFor(entry, owner, hierarchyOf(outline, document)));
        },
      },
    ];
  });
}

function looksUpMember(entry: Entry): boolean {
  if (entry.section === 'invokers') return valueOf(entry, 'interface')?.toLowerCase() !== 'true';
  return MEMBER_SECTIONS.some((section) => section === entry.section);
}

function candidatesFor(entry: Entry, owner: ClassFacts, hierarchy: Hierarchy): Candidate[] {
  const hooks = hooksByMember(hierarchy.outline, hierarchy.client);
  const find = entry.section === 'getters' || entry.section === 'setters' ? fittingFields : fittingMethods;
  return find(entry, owner, hierarchy).sort((a, b) => Number(hooks.has(a.member)) - Number(hooks.has(b.member)));
}

function fittingFields(entry: Entry, owner: ClassFacts, hierarchy: Hierarchy): Candidate[] {
  const descfield = valueOf(entry, 'descfield');
  const desc = valueOf(entry, 'desc');
  const wanted = desc
    ? expandAccessor(desc, hierarchy.accessorPackage)
    : (declaredTypeOf(entry, owner, hierarchy) ?? descfield);
  // Without a desc the added method has the field's own type, so a subtype would not do.
  const fits = (type: string): boolean =>
    !wanted ||
    type === descfield ||
    canStandFor(type, wanted, hierarchy) ||
    (!!desc && hierarchy.isAssignable(type, wanted));
  return owner.fields
    .filter((field) => fits(hookedDescriptorOf(field)))
    .map((member) => {
      const needsType = descfield !== undefined || membersNamed(owner.fields, member.name).length > 1;
      return { member, values: { field: member.name, ...(needsType && { descfield: hookedDescriptorOf(member) }) } };
    });
}

/** What the accessor method that a getter or setter is named after returns or takes. */
function declaredTypeOf(entry: Entry, owner: ClassFacts, hierarchy: Hierarchy): string | undefined {
  const [declared] = [...hierarchy.supertypesOf(valueOf(entry, 'into') ?? owner.name)].flatMap((type) =>
    membersNamed(hierarchy.api?.classes.get(type)?.methods ?? [], valueOf(entry, 'methodname')),
  );
  const type = declared && parseMethodType(declared.descriptor);
  return entry.section === 'getters' ? type?.returns : type?.parameters[0];
}

function fittingMethods(entry: Entry, owner: ClassFacts, hierarchy: Hierarchy): Candidate[] {
  const isInvoker = entry.section === 'invokers';
  const wanted = parseMethodType(`${isInvoker ? valueOf(entry, 'argsdesc') : ''}${valueOf(entry, 'desc')}`);
  const wantsConstructor = !isInvoker && valueOf(entry, 'methodname') === '<init>';
  return owner.methods.flatMap((member): Candidate[] => {
    const { name } = member;
    const descriptor = hookedDescriptorOf(member);
    const type = parseMethodType(descriptor);
    if (!type || (wantsConstructor ? name !== '<init>' : name.startsWith('<'))) return [];
    if (!isInvoker && has(member, 'abstract')) return [];
    const fits =
      !wanted ||
      (canStandFor(type.returns, wanted.returns, hierarchy) &&
        type.parameters.length === wanted.parameters.length &&
        type.parameters.every((each, index) => canStandFor(each, wanted.parameters[index] ?? '', hierarchy)));
    if (!fits) return [];
    if (!isInvoker) return [{ member, values: { methodname: name, desc: descriptor } }];
    return [{ member, values: { invokemethod: name, desc: type.returns, argsdesc: `(${type.parameters.join('')})` } }];
  });
}

/** An update renames classes too, so any class of the client can stand for one that is gone. */
function canStandFor(actual: string, wanted: string, hierarchy: Hierarchy): boolean {
  if (actual === wanted) return true;
  const [now, before] = [parseFieldType(actual), parseFieldType(wanted)];
  if (!before?.className || now?.dimensions !== before.dimensions) return false;
  const isStillThere =
    /^javax?\//.test(before.className) ||
    hierarchy.factsOf(before.className) ||
    hierarchy.accessorNamed(before.className);
  return !isStillThere && classNamed(hierarchy.client, now.className) !== undefined;
}
