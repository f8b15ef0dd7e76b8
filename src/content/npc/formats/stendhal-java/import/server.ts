// Stands in for the Stendhal server while the given code sets up its NPCs.
import { invoke } from '../../../../../source/java/calls.ts';
import type { Method } from '../../../../../source/java/classes.ts';
import { newInstance } from '../../../../../source/java/objects.ts';
import type { Call, Host } from '../../../../../source/java/run.ts';
import { classScopes } from '../../../../../source/java/scope.ts';
import { type Node, partsOfCall, quoted, sourceOf } from '../../../../../source/java/tree.ts';
import { type Instance, is, unknown, type Value, type Written } from '../../../../../source/java/values.ts';
import { addsRows } from '../../speaker-calls.ts';
import { combinePhrases, engineConstant, isEngineCall } from './engine.ts';
import { Reports } from './reports.ts';
import { Speaker } from './speaker.ts';

/** Lists and zones have an `add` too, with fewer. */
const FEWEST_ADD_ARGUMENTS = 5;
/** So that a loop cannot make documents without end. */
const STEPS_OF_NPC = 5000;
const NPC_LIST = /(?:^|\.)(?:npcs|npcList|getNPCList\(\)|NPCList\.get\(\))$/;
const NPC_METHODS = /^(?:get(?:Name|Title|Engine|Zone|X|Y)|set(?:Name|Position|Description|EntityClass)|say|del)$/;
/** Methods that a subclass overrides to change how the NPC behaves. */
const HOOKS = ['createPath', 'onGoodbye', 'say', 'logic', 'preLogic', 'onUsed'];

export function looksLikeAddingRows(node: Node): boolean {
  if (node.type !== 'method_invocation') return false;
  const { name, args } = partsOfCall(node);
  return addsRows(name) && (name !== 'add' || args.length >= FEWEST_ADD_ARGUMENTS);
}

export class Server implements Host {
  readonly reports = new Reports();
  readonly speakers: Speaker[] = [];
  /** The calls that have become rows or reports. */
  readonly followed = new Set<Node>();
  /** In lower case, as the server keeps them. Of two NPCs with one name it finds the first. */
  private readonly byName = new Map<string, Speaker>();
  /** The names of the NPCs that each `new` has made. */
  private readonly made = new Map<Node, Set<string>>();
  private readonly handles = new Map<Value, { speaker: Speaker; onEngine: boolean }>();
  /** NPCs that are known only by the expression that gives them. */
  private readonly strangers = new Map<string, Speaker>();
  private readonly constants = new Map<string, Value | undefined>();

  /** Each is made once, because code compares lists by identity. */
  constant(owner: string, name: string, at: Written): Value | undefined {
    const key = `${owner}.${name}`;
    if (!this.constants.has(key)) this.constants.set(key, engineConstant(owner, name, at));
    return this.constants.get(key);
  }

  construct(instance: Instance): void {
    const { base, scope, node } = instance;
    const hasDialog = instance.class && scope.run.program.methods(instance.class, 'createDialog').length > 0;
    if (base?.name === 'SpeakerNPC' || (hasDialog && base?.name.includes('NPC') && !base.name.endsWith('Factory')))
      return this.makeNpc(instance, base.args[0]);
    for (const speaker of this.speakersAmong(base?.args ?? [])) {
      if (!base || instance.class || /(?:Actions?|Condition|EventRaiser)$/.test(base.name)) continue;
      if (base.name.endsWith('Behaviour') || scope.run.doubtAbout(speaker)) speaker.doesNotHold(base.name, node);
      else speaker.leaveOut(node, `the rows that it may add are made by ${base.name}, which was not given`);
    }
  }

  inherits(instance: Instance, method: string): boolean {
    return this.handles.has(instance) && (addsRows(method) || NPC_METHODS.test(method));
  }

  call(call: Call): Value | undefined {
    const { target, name, args, node } = call;
    const [first] = args;
    if (isEngineCall(call, 'ConversationPhrases', 'combine')) return combinePhrases(call);
    if (is('instance', target) && target.base?.name === 'Pair')
      return target.base.args[['first', 'second'].indexOf(name)];
    if (name === 'get' && args.length === 1 && is('unknown', target) && NPC_LIST.test(sourceOf(target.node))) {
      return typeof first === 'string' ? this.handleOf(this.lookUp(first, node), false, call) : unknown(call, args);
    }

    const handle = this.handles.get(target);
    if (handle && name === 'getEngine') return this.handleOf(handle.speaker, true, call);
    if (handle && name === 'setName' && typeof first === 'string') return this.rename(handle.speaker, first);
    if (handle) {
      this.followed.add(node);
      return handle.speaker.call(call, handle.onEngine);
    }
    if (looksLikeAddingRows(node)) return this.addToUnknownNpc(call);

    // Putting an NPC in a zone or a list leaves it as it is.
    if (call.isStatement && !/^(?:add|remove|put|modify)$/.test(name)) {
      for (const speaker of this.speakersAmong(args)) {
        const addsNone =
          /^(?:set|notify|register|on|place|debug|info)/.test(name) || call.scope.run.doubtAbout(speaker);
        if (addsNone) speaker.doesNotHold(name, node);
        else speaker.leaveOut(node, `the rows that ${name} may add are made by code that is not followed`);
      }
    }
    return undefined;
  }

  private speakersAmong(values: Value[]): Speaker[] {
    return values.flatMap((value) => this.handles.get(value)?.speaker ?? []);
  }

  private handleOf(speaker: Speaker, onEngine: boolean, at: Written, value: Value = newInstance(at)): Value {
    this.handles.set(value, { speaker, onEngine });
    if (!onEngine) speaker.values.add(value);
    return value;
  }

  private newSpeaker(name: string, node: Node): Speaker {
    const speaker = new Speaker(name, node, this.reports);
    this.speakers.push(speaker);
    if (!this.byName.has(name.toLowerCase())) this.byName.set(name.toLowerCase(), speaker);
    return speaker;
  }

  private lookUp(name: string, node: Node): Speaker {
    return this.byName.get(name.toLowerCase()) ?? this.newSpeaker(name, node);
  }

  private rename(speaker: Speaker, name: string): null {
    if (this.byName.get(speaker.name.toLowerCase()) === speaker) this.byName.delete(speaker.name.toLowerCase());
    if (!this.byName.has(name.toLowerCase())) this.byName.set(name.toLowerCase(), speaker);
    speaker.name = name;
    return null;
  }

  private makeNpc(instance: Instance, given: Value | undefined): void {
    const { node, scope } = instance;
    const name = typeof given === 'string' ? given : classNameAt(instance);
    scope.run.spend(STEPS_OF_NPC, node);
    const madeHere = this.made.get(node) ?? new Set();
    // The same code run again makes nothing new, so what it adds goes nowhere.
    let speaker = madeHere.has(name) ? new Speaker(name, node, new Reports()) : this.lookUp(name, node);
    if (speaker.isMade) speaker = this.newSpeaker(name, node);
    this.made.set(node, madeHere.add(name));
    this.followed.add(node);
    speaker.makeAt(name, node, instance.doubt);
    this.handleOf(speaker, false, instance, instance);
    if (typeof given !== 'string') this.reportUnnamed(speaker, is('unknown', given) ? given.cause : node, node);
    const baseName = instance.base?.name;
    if (baseName !== 'SpeakerNPC') speaker.doesNotHold(`what it inherits from ${baseName}`, node);
    runOverrides(instance, speaker);
  }

  /** Code that is handed its NPC still shows a designer its rows. */
  private addToUnknownNpc(call: Call): Value | undefined {
    const { target, node } = call;
    const isNpc = is('unknown', target) || (is('instance', target) && /NPC/.test(target.base?.name ?? ''));
    if (!isNpc || call.scope.run.doubts.length > 0 || /\bgetEngine\(\)$/.test(sourceOf(target.node))) return undefined;
    const source = is('unknown', target) ? target.cause : target.node;
    const key = `${source.file.path}:${sourceOf(source)}`;
    const speaker = this.strangers.get(key) ?? this.newStranger(call, source);
    this.strangers.set(key, speaker);
    this.followed.add(node);
    return speaker.call(call, false);
  }

  private newStranger(call: Call, source: Node): Speaker {
    const name = classNameAt(call);
    const speaker = this.newSpeaker(name, call.node);
    speaker.makeAt(name, call.node, 0);
    this.reportUnnamed(speaker, source, call.node);
    return speaker;
  }

  private reportUnnamed({ name }: Speaker, cause: Node, node: Node): void {
    const message = `Which NPC this is depends on ${quoted(cause)}, so it is imported as ${name}. Rename it, or import this file with the one that says.`;
    this.reports.warn('unnamed', message, node);
  }
}

function classNameAt({ scope }: Written): string {
  return classScopes(scope).at(-1)?.owner.name ?? '';
}

/** What the constructor of SpeakerNPC does with the methods of a subclass. */
function runOverrides(instance: Instance, speaker: Speaker): void {
  const overriding = (name: string): Method[] =>
    instance.class ? instance.scope.run.program.methods(instance.class, name) : [];
  for (const hook of HOOKS) {
    const [method] = overriding(hook);
    const doesSomething = method?.body?.children.some((statement) => sourceOf(statement) !== 'setPath(null);');
    if (method && doesSomething) speaker.doesNotHold(`${hook}()`, method.node);
  }
  const createDialog = overriding('createDialog').find(({ parameters }) => parameters.length === 0);
  if (createDialog) invoke(createDialog, instance, [], instance);
}
