// Follows the given code in the order in which a server would run it, as far as the files tell.
import { invoke, unknownArguments } from '../../../../../source/java/calls.ts';
import type { JavaClass, Method } from '../../../../../source/java/classes.ts';
import { construct, initialise, newInstance } from '../../../../../source/java/objects.ts';
import type { Program } from '../../../../../source/java/program.ts';
import { Run } from '../../../../../source/java/run.ts';
import { classScope } from '../../../../../source/java/scope.ts';
import { hasModifier, type Node, typeOf } from '../../../../../source/java/tree.ts';
import type { Instance } from '../../../../../source/java/values.ts';
import { Engine } from './engine.ts';
import { type Entry, findEntries } from './entries.ts';
import { mentionsClasses } from './sites.ts';

const MOST_PASSES = 5;

/** Nothing says in which order separate entries run, so they are tried again until each finds what it looks for. */
export function followStartUp(program: Program): Engine {
  let entries = findEntries(program);
  const leading = new Set(entries.map(({ method }) => method));
  // Singletons and loggers lead all through a server.
  const skips = (method: Method): boolean => {
    const { node, owner } = method;
    if (leading.has(method) || mentionsClasses(node.file) || !hasModifier(node, 'static')) return false;
    const result = program.find(typeOf(node), owner);
    return method.parameters.length === 0 && result?.node.type === 'class_declaration';
  };
  for (let pass = 1; ; pass++) {
    const engine = new Engine(skips);
    const started = follow(entries, new Run(program, engine), engine);
    const order = providersFirst(started, engine);
    if (pass === MOST_PASSES || order.every((entry, index) => entry === started[index])) return engine;
    entries = [...new Set([...order, ...entries])];
  }
}

/** Returns the entries that had to be started. */
function follow(entries: readonly Entry[], run: Run, engine: Engine): Entry[] {
  const instances = new Map<JavaClass, Instance>();
  const isDone = ({ method, owner, node }: Entry): boolean =>
    method
      ? run.entered.has(method)
      : isStatic(node)
        ? run.initialised.has(owner)
        : [...engine.followed].some((call) => isWithin(call, node));
  const started: Entry[] = [];
  for (const entry of entries) {
    const passedBy = started.flatMap(({ definers }) => [...definers]);
    if (isDone(entry) || [...entry.definers].every(isDone)) continue;
    // An earlier entry leads here and did not come. Only the definers themselves are worth another try.
    if (entry.distance > 0 && [...entry.definers].every((definer) => isDone(definer) || passedBy.includes(definer)))
      continue;
    started.push(entry);
    engine.entry = entry.node;
    const gaveUpAt = run.attempt(() => enter(entry, run, instances));
    if (gaveUpAt) {
      const message =
        'The code here runs too long or goes too deep to follow, so classes or definitions may be missing.';
      engine.reports.add('not-followed', message, gaveUpAt);
    }
  }
  return started;
}

function isStatic(member: Node): boolean {
  return (
    hasModifier(member, 'static') || /^(?:static_initializer|constant_declaration|enum_constant)$/.test(member.type)
  );
}

function isWithin(part: Node, whole: Node): boolean {
  return part.file === whole.file && part.start >= whole.start && part.end <= whole.end;
}

function enter({ owner, node, method }: Entry, run: Run, instances: Map<JavaClass, Instance>): void {
  const at = { node, scope: classScope(run, owner) };
  const isConstructor = node.type === 'constructor_declaration';
  initialise(owner, run);
  if (!isStatic(node) && (isConstructor || !instances.has(owner))) {
    const [shortest] = owner.constructors.toSorted((a, b) => a.parameters.length - b.parameters.length);
    const constructor = isConstructor ? method : shortest;
    const instance = newInstance(at, owner);
    instances.set(owner, instance);
    construct(instance, owner, constructor ? unknownArguments(constructor, at) : [], constructor);
  }
  if (method && !run.entered.has(method)) invoke(method, instances.get(owner), unknownArguments(method, at), at);
}

function providersFirst(started: readonly Entry[], { wanted, drafts }: Engine): Entry[] {
  const byNode = new Map<Node | undefined, Entry>(started.map((entry) => [entry.node, entry]));
  const makers = new Map(drafts.toReversed().map(({ name, made }) => [name, byNode.get(made?.entry)]));
  const ordered: Entry[] = [];
  const seen = new Set<Entry>();
  const place = (entry: Entry): void => {
    if (seen.has(entry)) return;
    seen.add(entry);
    for (const { name } of wanted.filter((want) => want.entry === entry.node)) {
      const providers = name === null ? started : [makers.get(name) ?? entry];
      providers.forEach(place);
    }
    ordered.push(entry);
  };
  started.forEach(place);
  return ordered;
}
