// New hooks, made from a member of the client or from a method that an accessor lacks.
import { unusedName } from '../../../core/names.ts';
import { parseFieldType, parseMethodType } from '../../../source/class-file/descriptor.ts';
import type { ClassFacts, Member } from '../../../source/class-file/facts.ts';
import type { HookFile } from '../model.ts';
import { type Outline, valueOf, type Values } from '../outline-types.ts';
import { accessorsOf, classesWith, hookedDescriptorOf, membersNamed, setterArgumentFor } from '../resolve.ts';
import { callFor } from './callbacks.ts';
import { type Hierarchy, hierarchyOf } from '../hierarchy.ts';
import { type AccessorMethod, gapsOf } from '../unhooked.ts';

type AddingSection = 'getters' | 'setters' | 'invokers';

/** The accessor method that a hook will implement, or only a name when there is none. */
type Naming = (
  verb: string,
  fits: (parameters: string[], returns: string) => boolean,
) => { name: string; descriptor?: string };

/** A setter of one of these verifies only when it takes an int. */
const SET_AS_INT = ['Z', 'B', 'C', 'S'];

export function hookFor(
  section: AddingSection | 'callbacks',
  owner: ClassFacts,
  member: Member,
  outline: Outline,
  document: HookFile,
): Values {
  const ownerTag = ownerTagFor(owner.name, outline);
  if (section === 'callbacks')
    return {
      ...ownerTag,
      methodname: member.name,
      desc: hookedDescriptorOf(member),
      ...callFor(member, outline, document),
    };
  const hierarchy = hierarchyOf(outline, document);
  const naming = namingFor(owner, member, outline, document);
  if (section === 'invokers') return { ...ownerTag, ...invokerFor(member, naming, hierarchy) };
  const type = hookedDescriptorOf(member);
  return {
    ...ownerTag,
    field: member.name,
    ...(section === 'getters' ? getterFor(type, naming, hierarchy) : setterFor(type, naming)),
    ...(membersNamed(owner.fields, member.name).length > 1 && { descfield: type }),
  };
}

/** A start for a hook: all that the accessor method settles, with the client's member left empty. */
export function hookForUnhooked(
  method: AccessorMethod,
  outline: Outline,
  document: HookFile,
): { section: AddingSection; values: Values } {
  const { accessor, name, descriptor } = method;
  const hierarchy = hierarchyOf(outline, document);
  const gap = gapsOf(outline, document).find(
    (each) => each.accessor === accessor && each.name === name && each.descriptor === descriptor,
  );
  const ownerTag: Values =
    gap && classesWith(outline, accessor).length > 1 ? { classname: gap.className } : { accessor };
  const { parameters, returns } = parseMethodType(descriptor) ?? { parameters: [], returns: 'V' };
  const [only = '', second] = parameters;
  const start = { ...ownerTag, methodname: name };

  if (parameters.length === 0 && returns !== 'V')
    return { section: 'getters', values: { ...start, field: '', desc: percentFormOf(returns, hierarchy) } };
  const canBeSet = /^[IJL[]/.test(only) && setterArgumentFor(only) === only;
  if (name.startsWith('set') && returns === 'V' && canBeSet && second === undefined)
    return { section: 'setters', values: { ...start, field: '', desc: only } };
  const argsdesc = listOf(parameters.map((type) => clientTypeOf(type, hierarchy)));
  const casts = argsdesc !== listOf(parameters) && { castargs: listOf(parameters) };
  const desc = clientTypeOf(returns, hierarchy);
  return { section: 'invokers', values: { ...start, invokemethod: '', desc, argsdesc, ...casts } };
}

function ownerTagFor(className: string, outline: Outline): Values {
  const accessor = accessorsOf(outline, className).find((name) => name && classesWith(outline, name).length === 1);
  return accessor === undefined ? { classname: className } : { accessor };
}

function getterFor(type: string, naming: Naming, hierarchy: Hierarchy): Values {
  const fits = (parameters: string[], returns: string): boolean =>
    parameters.length === 0 &&
    (returns === type || (isAccessorType(returns, hierarchy) && hierarchy.isAssignable(type, returns)));
  const { name, descriptor } = naming(type === 'Z' ? 'is' : 'get', fits);
  const returns = descriptor?.slice('()'.length) ?? botTypeOf(type, hierarchy);
  return { methodname: name, ...(returns !== type && { desc: percentFormOf(returns, hierarchy) }) };
}

function setterFor(type: string, naming: Naming): Values {
  const takes = SET_AS_INT.includes(type) ? 'I' : type;
  const { name } = naming(
    'set',
    (parameters, returns) => returns === 'V' && parameters.join('') === setterArgumentFor(takes),
  );
  return { methodname: name, ...(takes !== type && { desc: takes }) };
}

function invokerFor(method: Member, naming: Naming, hierarchy: Hierarchy): Values {
  const own = parseMethodType(hookedDescriptorOf(method)) ?? { parameters: [], returns: 'V' };
  const fits = (parameters: string[], returns: string): boolean =>
    returns === own.returns &&
    parameters.length === own.parameters.length &&
    own.parameters.every((type, index) => hierarchy.isAssignable(type, parameters[index] ?? ''));
  const { name, descriptor } = naming('invoke', fits);
  const argsdesc = listOf(own.parameters);
  const castargs = descriptor?.slice(0, -own.returns.length) ?? argsdesc;
  return {
    methodname: name,
    invokemethod: method.name,
    desc: own.returns,
    argsdesc,
    ...(castargs !== argsdesc && { castargs }),
  };
}

/** Takes the unhooked method that is named after the member, or else the only one that fits, or else makes a name. */
function namingFor(owner: ClassFacts, member: Member, outline: Outline, document: HookFile): Naming {
  const hierarchy = hierarchyOf(outline, document);
  const stem = member.name.replace(/[^\p{L}\p{Nd}_$]/gu, '').replace(/^./u, (first) => first.toUpperCase()) || 'Member';
  const isInOwner = ({ name, descriptor }: AccessorMethod): boolean =>
    membersNamed(owner.methods, name).some((method) => hookedDescriptorOf(method) === descriptor);
  const open = gapsOf(outline, document).filter(
    (gap) => hierarchy.supertypesOf(gap.className).has(owner.name) && !isInOwner(gap),
  );

  return (verb, fits) => {
    const fitting = open.filter(({ descriptor }) => {
      const type = parseMethodType(descriptor);
      return type && fits(type.parameters, type.returns);
    });
    const isOnlyOne = new Set(fitting.map(({ name, descriptor }) => name + descriptor)).size === 1;
    const chosen = fitting.find(({ name }) => isOnlyOne || name === verb + stem);
    return chosen ?? { name: unusedName(verb + stem, takenNames(owner, hierarchy), '') };
  };
}

/** A name in use above or below the owner would override or be overridden. */
function takenNames(owner: ClassFacts, hierarchy: Hierarchy): string[] {
  const { getters, setters, invokers } = hierarchy.outline.entries;
  const related = new Set(hierarchy.subtypesOf(owner.name).flatMap((name) => [...hierarchy.supertypesOf(name)]));
  return [
    'getClass',
    ...[...related].flatMap((type) => hierarchy.factsOf(type)?.methods.map(({ name }) => name) ?? []),
    ...[...getters, ...setters, ...invokers].flatMap((entry) => valueOf(entry, 'methodname') ?? []),
  ];
}

function isAccessorType(type: string, hierarchy: Hierarchy): boolean {
  return hierarchy.accessorNamed(parseFieldType(type)?.className) !== undefined;
}

function percentFormOf(type: string, hierarchy: Hierarchy): string {
  const { dimensions = 0, className } = parseFieldType(type) ?? {};
  const accessor = hierarchy.accessorNamed(className);
  return accessor === undefined ? type : `${'['.repeat(dimensions)}%s${accessor}`;
}

/** A client class as its nearest accessor; any other type as it is. */
function botTypeOf(type: string, hierarchy: Hierarchy): string {
  return withClass(type, (name) => [...hierarchy.supertypesOf(name)].find((each) => hierarchy.accessorNamed(each)));
}

/** An accessor as the class that is given it; any other type as it is. */
function clientTypeOf(type: string, hierarchy: Hierarchy): string {
  return withClass(type, (name) => {
    const accessor = hierarchy.accessorNamed(name);
    return accessor && classesWith(hierarchy.outline, accessor).at(-1);
  });
}

function withClass(type: string, replacementFor: (className: string) => string | undefined): string {
  const { dimensions = 0, className } = parseFieldType(type) ?? {};
  const replacement = className && replacementFor(className);
  return replacement ? `${'['.repeat(dimensions)}L${replacement};` : type;
}

function listOf(types: string[]): string {
  return `(${types.join('')})`;
}
