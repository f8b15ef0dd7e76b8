// Finds the code from which the definition of classes starts.
import type { JavaClass, Method } from '../../../../../source/java/classes.ts';
import type { Program } from '../../../../../source/java/program.ts';
import { staticImportHolders } from '../../../../../source/java/scope.ts';
import { type Node, nodesOf, partsOfCall, sourceOf, typeOf } from '../../../../../source/java/tree.ts';
import { declaredType, isSite, mentionsClasses } from './sites.ts';

/** A method, a constructor, or a field or block that initialises its class. */
export interface Entry {
  owner: JavaClass;
  node: Node;
  method?: Method;
  /** The entries with calls on an RPClass that it leads to, itself included. */
  definers: Set<Entry>;
  /** The fewest calls that lie between it and one of them. */
  distance: number;
}

/** Those that lead to the most definers come first, as they know the order of registration. */
export function findEntries(program: Program): Entry[] {
  const all = program.classes.flatMap(entriesOf);
  const definers = all.filter(definesClasses);
  const callers = callersAmong(all, program);
  for (const definer of definers) {
    const distances = new Map([[definer, 0]]);
    for (const [entry, distance] of distances) {
      entry.definers.add(definer);
      entry.distance = Math.min(entry.distance, distance);
      for (const caller of callers(entry)) if (!distances.has(caller)) distances.set(caller, distance + 1);
    }
  }
  const needed = ({ method }: Entry): number => (method && !isMain(method) ? Math.min(1, method.parameters.length) : 0);
  return all
    .filter((entry) => entry.definers.size > 0)
    .sort((a, b) => b.definers.size - a.definers.size || needed(a) - needed(b) || callsFirst(a, b));
}

/** A caller may set things up for a definer, or call it several times. One in another file is mostly a whole server. */
function callsFirst(a: Entry, b: Entry): number {
  const isFar = (entry: Entry): number => Number(entry.distance > 1 && !mentionsClasses(entry.node.file));
  return isFar(a) - isFar(b) || (isFar(a) ? a.distance - b.distance : b.distance - a.distance);
}

function isMain({ parameters }: Method): boolean {
  return parameters.length === 1 && parameters[0]?.type === 'String[]';
}

function entriesOf(owner: JavaClass): Entry[] {
  const methods = new Map(
    [...owner.constructors, ...[...owner.methods.values()].flat()].map((each) => [each.node, each]),
  );
  return owner.members
    .filter(
      (node) =>
        methods.has(node) ||
        /^(?:(?:field|constant)_declaration|enum_constant|static_initializer|block)$/.test(node.type),
    )
    .map((node) => ({ owner, node, method: methods.get(node), definers: new Set(), distance: Infinity }));
}

function definesClasses({ node, owner }: Entry): boolean {
  if (!mentionsClasses(node.file)) return false;
  const isBakeAll = (call: Node): boolean => call.type === 'method_invocation' && partsOfCall(call).name === 'bakeAll';
  const namesClass = node.type === 'constructor_declaration' && owner.parentName === 'RPClass';
  return namesClass || [...nodesOf(node)].some((part) => isSite(part, owner.unit.root) || isBakeAll(part));
}

/** By declared types, so a call through an interface is not seen. */
function callersAmong(all: readonly Entry[], program: Program): (callee: Entry) => Entry[] {
  const byName = new Map<string, { caller: Entry; call: Node }[]>();
  for (const caller of all) {
    for (const call of nodesOf(caller.node)) {
      const name = calledName(call, caller.owner);
      if (name === undefined) continue;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)?.push({ caller, call });
    }
  }
  const found = new Map<Entry, Entry[]>();
  return (callee) => {
    const { owner, method, node } = callee;
    const isMade = node.type === 'constructor_declaration' || node.type === 'block';
    const name = isMade
      ? `new ${owner.name}`
      : [...owner.methods].find(([, each]) => method && each.includes(method))?.[0];
    const callers =
      found.get(callee) ??
      (byName.get(name ?? '') ?? [])
        .filter(({ caller, call }) =>
          holdersOf(call, caller.owner, program).some((holder) =>
            isMade
              ? holder === owner
              : program.methods(holder, name ?? '').find((each) => each.parameters.length === method?.parameters.length)
                  ?.owner === owner,
          ),
        )
        .map(({ caller }) => caller);
    found.set(callee, callers);
    return callers;
  };
}

function calledName(node: Node, owner: JavaClass): string | undefined {
  if (node.type === 'method_invocation') return partsOfCall(node).name;
  if (node.type === 'enum_constant') return `new ${owner.name}`;
  return node.type === 'object_creation_expression' ? `new ${typeOf(node).replace(/.*\./, '')}` : undefined;
}

/** The classes in which a call may look for its method. */
function holdersOf(call: Node, from: JavaClass, program: Program): JavaClass[] {
  const named = (name: string): JavaClass[] => [program.find(name, from) ?? []].flat();
  if (call.type !== 'method_invocation') return call.type === 'enum_constant' ? [from] : named(typeOf(call));
  const { target, name } = partsOfCall(call);
  if (target?.type === 'super') return program.lineage(from).slice(1, 2);
  if (target?.type === 'object_creation_expression') return named(typeOf(target));
  if (target && target.type !== 'this') return named(declaredType(target, from.unit.root) ?? sourceOf(target));
  const around = [from];
  for (const { outer } of around) if (outer) around.push(outer);
  return [...around, ...staticImportHolders(name, from.unit).flatMap(named)];
}
