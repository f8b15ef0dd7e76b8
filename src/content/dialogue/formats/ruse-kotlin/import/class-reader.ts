import { type Id, newId } from '../../../../../core/ids.ts';
import { keyById } from '../../../../../core/records.ts';
import {
  calledName,
  matchArguments,
  type Node,
  type NodeOf,
  type Parameter,
  statementsOf,
} from '../../../../../source/kotlin/tree.ts';
import { print } from '../../../../../world/expression/print.ts';
import type { Value } from '../../../../../world/values.ts';
import type { Origin } from '../../../../format.ts';
import { newDialogue, toCard, toEnd } from '../../../build.ts';
import { withPositions } from '../../../layout.ts';
import type { Card, Dialogue, Entry, Link } from '../../../model.ts';
import { nameInStage } from '../conventions.ts';
import type { Cursor, Reader } from './context.ts';
import { readBody } from './flow.ts';
import { Graph, lead } from './graph.ts';
import { keptDeclarations, readVariables } from './members.ts';
import { withUsualNpc } from './npcs.ts';
import { type Binding, resolve, type Scope } from './scope.ts';
import { comparedValues, entryTarget, stagedCases } from './stages.ts';
import { EarlyCode, FRESH } from './timing.ts';
import type { Unit } from './unit.ts';
import { readConstant, readString } from './values.ts';
import { findWorkarounds } from './workaround.ts';

/** A value for each parameter of the constructor but the player. Undefined where the server decides. */
type Arguments = (Value | undefined)[];

/** What the classes of one batch share. */
export interface Batch {
  origins: Map<Id, Origin>;
  /** Cards whose code is still to be read. A list, because a long chain of them would be too deep a recursion. */
  pending: (() => void)[];
  linkToClass(making: NodeOf<'call'>, scope: Scope): Link | undefined;
}

/** Reads one class as a dialogue. Each stage, and each function that ends a run of messages, becomes a named card. */
export class ClassReader implements Reader {
  readonly unit: Unit;
  readonly graph: Graph;
  readonly early = new EarlyCode();
  readonly readBody = readBody;
  private readonly id = newId();
  private readonly batch: Batch;
  private readonly parameters: Parameter[];
  private readonly defaults: Arguments;
  private readonly scope: Scope;
  private readonly workarounds: Set<Node>;
  private readonly cases: Map<string, Node | undefined>;
  private readonly entries = new Map<string, Entry>();
  private readonly stageCards = new Map<string, Card>();
  private readonly functionCards = new Map<string, Card>();

  constructor(unit: Unit, batch: Batch) {
    this.unit = unit;
    this.batch = batch;
    this.graph = new Graph(batch.origins);
    this.parameters = unit.declaration.parameters.filter((parameter) => parameter !== this.playerParameter());
    this.defaults = this.parameters.map(({ fallback }) => readConstant(fallback, this.scopeFor([])));
    this.scope = this.scopeFor(this.defaults);
    if (unit.isStaged) readVariables(this.scope);
    this.cases = unit.isStaged ? stagedCases(this.scope) : new Map<string, undefined>();
    this.workarounds = findWorkarounds(this.scope);
  }

  /** Plans the reading of every stage. The default one becomes the first entry. */
  begin(): void {
    const [parameter] = this.parameters;
    const stages =
      this.unit.isStaged || !parameter
        ? [...this.cases.keys()]
        : comparedValues(this.unit.declaration, parameter.name, this.scope);
    const withStage = (stage: Value | undefined): Arguments => (parameter ? this.defaults.with(0, stage) : []);
    this.entryFor(withStage(this.defaults[0] ?? stages[0]));
    for (const stage of stages) {
      if (this.defaults[0] === undefined || entryTarget(this.cases.get(String(stage)), this.scope) !== undefined)
        this.entryFor(withStage(stage));
      else this.stageCard(withStage(stage));
    }
  }

  /** The link for code that makes this class, as in `Ferryman(player, "quay")`. */
  linkFor(making: NodeOf<'call'>, scope: Scope): Link | undefined {
    const given = matchArguments(
      making,
      this.unit.declaration.parameters.map(({ name }) => name),
    );
    const args = this.parameters.map(({ name }, index) =>
      given?.has(name) ? readConstant(given.get(name), scope) : this.defaults[index],
    );
    if (!given || args.includes(undefined)) return undefined;
    if (scope.unit === this.unit && !this.unit.isStaged) return toCard(this.stageCard(args));
    return { type: 'entry', dialogue: this.id, entry: this.entryFor(args).id };
  }

  linkTo(target: Node, outer: Scope): Link | undefined {
    const { node, scope } = resolve(target, outer);
    if (node.kind === 'call' && /^[A-Z]/.test(calledName(node) ?? '')) return this.batch.linkToClass(node, scope);
    if (!this.unit.isStaged) return undefined;
    const stage = readConstant(node, scope);
    if (typeof stage === 'string' && this.cases.has(stage)) return toCard(this.stageCard([stage]));
    return { type: 'computed', expression: print(readString(node, scope)) };
  }

  sharedCard(declaration: NodeOf<'function'>, scope: Scope, spare?: Card): Card | undefined {
    const constantOf = (name: string): Value | undefined => readConstant({ ...declaration, kind: 'name', name }, scope);
    const args = declaration.parameters.map(({ name }) => constantOf(name));
    if (args.includes(undefined)) return undefined;
    const usesInstance = (node: Node): boolean =>
      node.kind === 'name' && this.parameters.some(({ name }) => name === node.name);
    const isPerStage =
      !this.unit.isStaged && this.parameters.length > 0 && this.unit.reaches(declaration, usesInstance);
    const instance = isPerStage ? this.parameters.map(({ name }) => constantOf(name)) : [];
    const key = JSON.stringify([declaration.file.path, declaration.start, args, instance]);

    const known = this.functionCards.get(key);
    if (known) return known;
    const card = spare ?? this.graph.newCard([declaration.name, ...args].join(' '), declaration);
    this.graph.placed(card, declaration);
    if (declaration.comment) card.comment = declaration.comment;
    this.functionCards.set(key, card);
    this.plan(card, statementsOf(declaration.body), { ...scope, depth: 0 }, [declaration]);
    return card;
  }

  isWorkaround(statement: Node): boolean {
    return this.workarounds.has(statement);
  }

  /** To be called once nothing is pending. */
  finish(): Dialogue {
    const { declaration, isStaged } = this.unit;
    this.early.report(this.unit);
    const names = isStaged ? ['player', 'firstStage', 'name', 'closeable'] : ['player', 'closeable'];
    const settings = matchArguments({ args: declaration.parent?.args ?? [] }, names);
    const written = settings?.get('closeable');
    const closeable = written ? readConstant(written, this.scope) : true;
    if (written && closeable === undefined)
      this.unit.warn('left-out', 'This is not a constant, so the dialogue is made closeable.', written);
    for (const [index, { name }] of this.parameters.entries()) {
      if (this.defaults[index] !== undefined || (index === 0 && !this.entries.has('start'))) continue;
      this.unit.warn(
        'left-out',
        `The parameter ${name} is left out: an exported class takes only a player and a stage.`,
        declaration,
      );
    }
    const kotlin = keptDeclarations(this.scope);
    const dialogue: Dialogue = {
      ...newDialogue(String(readConstant(settings?.get('name'), this.scope) ?? declaration.name), []),
      id: this.id,
      closeable: closeable !== false,
      entries: [...this.entries.values()],
      cards: keyById(this.graph.cards.values()),
      ...(kotlin && { kotlin }),
    };
    return withPositions(withUsualNpc(this.graph.placed(dialogue, declaration), isStaged));
  }

  private entryFor(args: Arguments): Entry {
    const stage = this.stageOf(args);
    const entry = this.entries.get(stage) ?? { id: newId(), name: nameInStage(stage), card: this.stageCard(args).id };
    this.entries.set(stage, entry);
    return entry;
  }

  private stageCard(args: Arguments): Card {
    const { declaration, isStaged } = this.unit;
    const written = this.stageOf(args);
    const stage = entryTarget(this.cases.get(written), this.scope) ?? written;
    const known = this.stageCards.get(stage);
    if (known) return known;
    const body = this.cases.get(stage);
    const card = this.graph.newCard(nameInStage(stage), body ?? declaration);
    this.stageCards.set(stage, card);
    const execute = this.unit.lookUp('execute').find((member) => member.kind === 'function');
    if (isStaged || !execute) this.plan(card, statementsOf(body), this.scope, []);
    else {
      this.unit.understood.add(execute);
      const shared = this.sharedCard(execute, this.scopeFor(args), card);
      if (shared && shared !== card) lead({ card }, toCard(shared));
    }
    return card;
  }

  private plan(card: Card, statements: Node[], scope: Scope, callers: Node[]): void {
    this.batch.pending.push(() => {
      const start: Cursor = { path: { card }, timing: { ...FRESH, card } };
      lead(
        readBody(statements, start, { reader: this, scope, isLast: true, moment: 'queueing', callers }).path,
        toEnd(),
      );
    });
  }

  /** Names a stage after the first argument if that is text, and after the others where they are not the usual ones. */
  private stageOf(args: Arguments): string {
    const telling = args.filter(
      (value, index) => value !== this.defaults[index] || (index === 0 && typeof value === 'string'),
    );
    return telling.length > 0 ? telling.join(' ') : 'start';
  }

  private playerParameter(): Parameter | undefined {
    return this.unit.declaration.parameters.find(({ type }) => /\bPlayer$/.test(type));
  }

  private scopeFor(args: Arguments): Scope {
    const instance = new Map<string, Binding>([[this.playerParameter()?.name ?? 'player', 'player']]);
    for (const [index, { name }] of this.parameters.entries()) {
      const constant = args[index];
      if (constant !== undefined) instance.set(name, { constant });
    }
    return { unit: this.unit, instance, locals: instance, depth: 0 };
  }
}
