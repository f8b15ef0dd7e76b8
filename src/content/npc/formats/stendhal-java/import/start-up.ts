// Follows the given code in the order in which a server runs it.
import { invoke, unknownArguments } from '../../../../../source/java/calls.ts';
import type { JavaClass, Method } from '../../../../../source/java/classes.ts';
import { construct, newInstance } from '../../../../../source/java/objects.ts';
import type { Run } from '../../../../../source/java/run.ts';
import { classScope } from '../../../../../source/java/scope.ts';
import { hasModifier, type Node, nodesOf, partsOfCall, simpleName, typeOf } from '../../../../../source/java/tree.ts';
import { type Instance, unknown, type Written } from '../../../../../source/java/values.ts';
import { looksLikeAddingRows, type Server } from './server.ts';

/** Zones are configured before quests are added. */
const ENTRIES = ['configureZone', 'addToWorld'];

export class StartUp {
  private readonly run: Run;
  private readonly server: Server;
  /** The named classes, those that no other file makes or extends first, as they lead to the rest. */
  private readonly classes: JavaClass[];
  private readonly instances = new Map<JavaClass, Instance>();

  constructor(run: Run, server: Server) {
    this.run = run;
    this.server = server;
    const named = run.program.classes.filter(({ name, isLocal }) => name !== '' && !isLocal);
    const used = new Set(named.flatMap((each) => [...run.program.lineage(each).slice(1), ...this.madeBy(each)]));
    this.classes = [...named.filter((each) => !used.has(each)), ...named.filter((each) => used.has(each))];
  }

  follow(): void {
    for (const entry of ENTRIES) {
      for (const each of this.classes) {
        const method = this.run.program.methods(each, entry).find(({ body }) => body);
        const isDone = method?.owner === each ? this.run.entered.has(method) : hasModifier(each.node, 'abstract');
        if (method && !isDone) this.enter(each, method);
      }
    }
    for (const each of this.classes) this.followTheRest(each);
  }

  private madeBy(maker: JavaClass): JavaClass[] {
    const made: JavaClass[] = [];
    for (const node of maker.outer ? [] : nodesOf(maker.node)) {
      const given = node.type === 'object_creation_expression' && this.run.program.find(typeOf(node), maker);
      if (given && given !== maker) made.push(given);
    }
    return made;
  }

  /** Code that something else starts: a class of NPCs, a helper, or a method that runs during the game. */
  private followTheRest(given: JavaClass): void {
    const { run } = this;
    const methods = [...given.methods.values()].flat();
    const wasUsed = [...given.constructors, ...methods].some((method) => run.entered.has(method));
    const isPending = (node: Node): boolean => this.holdsPending(node);
    if (!isPending(given.node)) return;
    if (!wasUsed) this.enter(given);

    const called = new Set<string>();
    for (const node of nodesOf(given.node)) if (node.type === 'method_invocation') called.add(partsOfCall(node).name);
    const names = [...given.methods.keys()];
    const roots = names.filter((name) => !called.has(name)).flatMap((name) => given.methods.get(name) ?? []);
    for (const method of [...(wasUsed ? [] : roots), ...methods]) {
      const isWanted = isPending(method.node) || (!wasUsed && roots.includes(method) && isPending(given.node));
      if (isWanted && !run.entered.has(method)) this.enter(given, method, wasUsed ? [method.node] : []);
    }
  }

  private holdsPending(root: Node): boolean {
    for (const node of nodesOf(root)) {
      if (looksLikeAddingRows(node) && !this.server.followed.has(node)) return true;
      const makesNpc = node.type === 'object_creation_expression' && simpleName(typeOf(node)) === 'SpeakerNPC';
      if (makesNpc && !this.server.followed.has(node)) return true;
    }
    return false;
  }

  private enter(given: JavaClass, method?: Method, doubts: Node[] = []): void {
    const { run } = this;
    const at = { node: given.node, scope: classScope(run, given) };
    const gaveUpAt = run.attempt(() =>
      run.under(doubts, () => {
        const self = method && hasModifier(method.node, 'static') ? undefined : this.instanceOf(given, at);
        if (method) invoke(method, self, unknownArguments(method, at), at);
      }),
    );
    if (gaveUpAt) {
      const message = 'The code here runs too long or goes too deep to follow, so what comes after it is missing.';
      this.server.reports.warn('not-followed', message, gaveUpAt);
    }
  }

  private instanceOf(given: JavaClass, at: Written): Instance {
    const known = this.instances.get(given);
    if (known) return known;
    const instance = newInstance(at, given);
    this.instances.set(given, instance);
    const [constructor] = given.constructors.toSorted((a, b) => a.parameters.length - b.parameters.length);
    construct(instance, given, constructor ? unknownArguments(constructor, at) : [], constructor);
    // The server calls nothing before an entry. Whoever makes any other class may set its fields first.
    if (ENTRIES.some((entry) => this.run.program.methods(given, entry).length > 0)) return instance;
    for (const field of given.fields.values()) {
      if (field.isStatic || instance.fields.has(field)) continue;
      instance.fields.set(field, { type: field.type, doubt: 0, value: unknown({ ...at, node: field.declaration }) });
    }
    return instance;
  }
}
