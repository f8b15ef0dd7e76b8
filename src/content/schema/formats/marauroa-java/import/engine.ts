// Stands in for Marauroa's RPClass while the given code defines its classes.
import type { Method } from '../../../../../source/java/classes.ts';
import { newInstance } from '../../../../../source/java/objects.ts';
import type { Call, Host } from '../../../../../source/java/run.ts';
import { type Node, quoted } from '../../../../../source/java/tree.ts';
import { type Instance, is, type Value, type Written } from '../../../../../source/java/values.ts';
import { DEFINITION_KINDS, type TableDefinition } from '../../../table.ts';
import { Constants, memberOf } from './constants.ts';
import { ADDERS, changeDefinition, definitionOf } from './definitions.ts';
import { type Draft, lineOf, newDraft, type Step } from './drafts.ts';
import { keptName, nameFrom } from './names.ts';
import { Reports, whyUnknown } from './reports.ts';
import { CHANGERS, isTestedForNull } from './sites.ts';

const QUESTIONS = /^(?:get(?:Name|Parent|Definition|RPClass)|has(?:Definition|RPClass)|subclassOf)$/;
const ONLY_READS = /^(?:setRPClass|assert\w*|print\w*|debug|info|warn|error|log|requireNonNull|put|write)$/;

export class Engine implements Host {
  readonly reports = new Reports();
  readonly constants = new Constants();
  /** Those that were constructed, in that order. */
  readonly drafts: Draft[] = [];
  /** Those that were asked for when they did not exist. */
  readonly absent = new Map<string, Draft>();
  /** The calls that have become part of a class, or a report. */
  readonly followed = new Set<Node>();
  /** What each entry looked for in vain. Null is a parent in a field that was not set yet. */
  readonly wanted: { entry: Node; name: string | null }[] = [];
  readonly skips: (method: Method) => boolean;
  entry?: Node;
  private time = 0;
  private readonly byName = new Map<string, Draft>();
  /** Null for a class whose calls are passed over, as it is left out or has been read before. */
  private readonly handles = new Map<Value, Draft | null>();
  private readonly instances = new Map<Draft, Instance>();
  private readonly definitions = new Map<Value, TableDefinition>();

  constructor(skips: (method: Method) => boolean) {
    this.skips = skips;
  }

  constant(owner: string, name: string, at: Written): Value | undefined {
    return this.constants.get(owner, name, at);
  }

  combined(operator: string, operands: [Value, Value], result: Value, at: Written): void {
    this.constants.combined(operator, operands, result, at);
  }

  inherits(instance: Instance, method: string): boolean {
    return this.handles.has(instance) && (CHANGERS.has(method) || QUESTIONS.test(method));
  }

  construct(instance: Instance): void {
    const { base, node, scope } = instance;
    if (base?.name !== 'RPClass') return;
    this.followed.add(node);
    const [given] = base.args;
    // Without a name it joins no list, and is only good for reading one from bytes.
    if (given === undefined) return;
    this.handles.set(instance, null);
    if (given === null) {
      const message =
        'The name of this class is null, so the server throws a NullPointerException when it sends its classes. It is left out.';
      return this.reports.add('null', message, node);
    }
    const name = keptName(given, node, this.reports);
    if (name === undefined)
      return this.reports.add('left-out', `This class is left out: its name ${whyUnknown(given)}`, node);
    const made = this.step(node);
    const earlier = this.byName.get(name)?.made;
    // Two entries that share a definer, such as a server's and a tool's, do not both run.
    if (earlier?.node === node && earlier.entry !== made.entry) return;
    const draft = (!earlier && this.absent.get(name)) || newDraft(name);
    this.absent.delete(name);
    draft.made = made;
    this.drafts.push(draft);
    this.byName.set(name, this.byName.get(name) ?? draft);
    this.bind(instance, draft);
    const [doubt] = scope.run.doubts;
    if (doubt) {
      const message = `Whether the class “${name}” is defined depends on ${quoted(doubt)}, which could not be decided. It is kept.`;
      this.reports.add('undecided', message, node);
    }
  }

  call(call: Call): Value | undefined {
    const { target, name, node, args } = call;
    const draft = this.handles.get(target);
    const isStatic = draft !== undefined || (is('type', target) && target.name === 'RPClass');
    if (isStatic && /^(?:(?:has|get)RPClass|bakeAll)$/.test(name)) return this.callStatic(call);
    if (draft !== undefined) {
      this.followed.add(node);
      return draft ? this.callClass(draft, call) : undefined;
    }
    const definition = this.definitions.get(target);
    if (
      definition &&
      name.startsWith('set') &&
      (call.scope.run.doubts.length > 0 || !changeDefinition(definition, call, this))
    ) {
      this.reports.add('left-out', `This change to “${definition.name}” could not be followed, and is left out.`, node);
    }
    const given = args.map((arg) => this.handles.get(arg)).find(Boolean);
    if (given && call.isStatement && !ONLY_READS.test(name)) {
      const message = `The class “${given.name}” is handed to ${name}, which is not among the files. Whatever that adds is missing.`;
      this.reports.add('not-followed', message, node);
    }
    return is('type', target) ? this.constants.callEnum(target.name, call) : undefined;
  }

  private callStatic(call: Call): Value | undefined {
    const { name, node } = call;
    const wanted = nameFrom(call.args[0]);
    if (name === 'bakeAll') for (const draft of this.drafts) draft.baked ??= this.step(node);
    if (wanted === undefined) return undefined;
    if (name === 'getRPClass' && !isTestedForNull(node)) return this.instanceOf(this.lookUp(wanted, node), call);
    const draft = this.byName.get(wanted);
    if (!draft) this.want(wanted, node);
    return name === 'hasRPClass' ? draft !== undefined : draft ? this.instanceOf(draft, call) : null;
  }

  private callClass(draft: Draft, call: Call): Value | undefined {
    const { name, node, target, scope } = call;
    if (!CHANGERS.has(name)) return this.ask(draft, call);
    const doubt = is('instance', target) && scope.run.doubtAbout(target);
    if (doubt) {
      const message = `This call on “${draft.name}” depends on ${quoted(doubt)}, which could not be decided, so it is left out.`;
      this.reports.add('undecided', name === 'bake' ? message : `${message} When it runs, later codes shift.`, node);
    } else if (ADDERS.has(name)) {
      const definition = definitionOf(call, this);
      // One that is left out takes its code all the same.
      const code = ++draft.lastCode;
      if (definition) draft.added.push({ ...this.step(node), definition, code });
    } else if (name === 'isA') this.link(draft, call);
    else draft.baked ??= this.step(node);
    return undefined;
  }

  private link(draft: Draft, { args: [given], node }: Call): void {
    const name = keptName(given, node, this.reports);
    const parent = name === undefined ? this.handles.get(given ?? null) : this.lookUp(name, node);
    if (parent) {
      draft.links.push({ ...this.step(node), parent });
      draft.lastCode = parent.lastCode;
    } else if (given === null) {
      this.want(null, node);
      const message = `The parent of “${draft.name}” is null at this point, so the server throws a NullPointerException. The class is kept without one.`;
      this.reports.add('null', message, node);
    } else
      this.reports.add(
        'left-out',
        `The class “${draft.name}” is kept without its parent, whose name ${whyUnknown(given)}`,
        node,
      );
  }

  private ask(draft: Draft, call: Call): Value | undefined {
    const { name, args } = call;
    if (name === 'getName' && args.length === 0) return draft.name;
    const line = lineOf(draft);
    const isWhole = line.every(({ made }) => made);
    if (name === 'getParent') return line[1] ? this.instanceOf(line[1], call) : isWhole ? null : undefined;
    const isNameKnown = typeof args.at(-1) === 'string';
    if (name === 'subclassOf' && isNameKnown)
      return line.some((each) => each.name === args[0]) || (isWhole ? false : undefined);
    const kind = memberOf(DEFINITION_KINDS, args[0]);
    if (!/^(?:has|get)Definition$/.test(name) || !kind || !isNameKnown) return undefined;
    const found = line
      .flatMap(({ added }) => added)
      .find(({ definition }) => definition.kind === kind && definition.name === args[1]);
    if (!found && !isWhole) return undefined;
    if (name === 'hasDefinition') return found !== undefined;
    const handle = found ? newInstance(call) : null;
    if (found) this.definitions.set(handle, found.definition);
    return handle;
  }

  private lookUp(name: string, node: Node): Draft {
    const known = this.byName.get(name);
    if (known) return known;
    this.want(name, node);
    const draft = this.absent.get(name) ?? { ...newDraft(name), asked: this.step(node) };
    this.absent.set(name, draft);
    return draft;
  }

  private want(name: string | null, node: Node): void {
    this.wanted.push({ entry: this.entry ?? node, name });
  }

  private instanceOf(draft: Draft, at: Written): Instance {
    return (
      this.instances.get(draft) ??
      this.bind({ ...newInstance(at), base: { name: 'RPClass', args: [] }, doubt: 0 }, draft)
    );
  }

  private bind(instance: Instance, draft: Draft): Instance {
    this.handles.set(instance, draft);
    this.instances.set(draft, instance);
    return instance;
  }

  private step(node: Node): Step {
    return { node, entry: this.entry ?? node, time: this.time++ };
  }
}
