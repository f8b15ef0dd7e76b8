// The state of one script while it is followed, and the bounds on following it.
import { type Refusal, unreadable } from '../../core/diagnostics.ts';
import { LIMITS } from '../../core/limits.ts';
import type { SyntaxNode } from '../tree-sitter.ts';
import type { LuaFile } from './parse.ts';
import { type Call, type Doubt, type LuaTable, type Scope, Unknown, type Value, type Variable } from './values.ts';

/** What the reader of a script is told besides the calls on its own objects. */
interface Listener {
  /** A call whose effect is not known. `method` is set where it is made with a colon. */
  unknownCall(call: Call, method: string | undefined): void;
  /** A value is stored in something that is not known. */
  handedOver(value: Value): void;
  declared(name: string, value: Value, statement: SyntaxNode): void;
}

/** Besides so many for each character, which a script without loops never uses up. */
const SPARE_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 20;
/** One level of the author's, such as a call with a table, takes several of ours. */
const DEEPEST = 4 * LIMITS.nesting;

export class Run {
  readonly globals = new Map<string, Variable>();
  /** The innermost stretch that may not run at all. */
  doubt: Doubt | undefined;
  private readonly allowedSteps: number;
  private steps = 0;
  private depth = 0;

  constructor(
    readonly file: LuaFile,
    readonly listener: Listener,
  ) {
    this.allowedSteps = SPARE_STEPS + STEPS_PER_CHARACTER * file.root.end;
  }

  spend(steps: number, node: SyntaxNode): void {
    this.steps += steps;
    if (this.steps <= this.allowedSteps) return;
    throw this.refusal(`The script has not finished after ${this.allowedSteps.toLocaleString('en')} steps.`, node);
  }

  nested<Result>(node: SyntaxNode, work: () => Result): Result {
    this.spend(1, node);
    if (++this.depth > DEEPEST) throw this.tooDeep(node);
    const result = work();
    this.depth--;
    return result;
  }

  tooDeep(node: SyntaxNode): Refusal {
    return this.refusal(`The script nests deeper than the limit of ${LIMITS.nesting}.`, node);
  }

  refusal(message: string, node: SyntaxNode): Refusal {
    return unreadable(message, this.file.path, this.file.lineOf(node));
  }

  /** Follows code that may not run. Whatever it changes outside itself is unknown afterwards. */
  doubting<Result>(work: () => Result): Result {
    const outer = this.doubt;
    const changes: Doubt = new Set();
    this.doubt = changes;
    const result = work();
    this.doubt = outer;
    for (const forget of changes) forget();
    return result;
  }

  declare(scope: Scope, name: string, value: Value): NonNullable<Scope> {
    return { name, variable: { value, madeIn: this.doubt }, outer: scope };
  }

  local(scope: Scope, name: string, node: SyntaxNode): Variable | undefined {
    let passed = 0;
    let link = scope;
    for (; link && link.name !== name; link = link.outer) passed++;
    this.spend(passed >> 5, node);
    return link?.variable;
  }

  assign(scope: Scope, node: SyntaxNode, value: Value): void {
    const name = this.file.textOf(node);
    const local = this.local(scope, name, node);
    const variable = local ?? this.globals.get(name) ?? { value };
    if (!local) this.globals.set(name, variable);
    variable.value = value;
    if (variable.madeIn !== this.doubt) this.doubt?.add(() => (variable.value = new Unknown(node, scope)));
  }

  /** To be called with every change to a table or a foreign collection. */
  changing(subject: Pick<LuaTable, 'madeIn' | 'isSpoilt'>): void {
    if (subject.madeIn !== this.doubt) this.doubt?.add(() => (subject.isSpoilt = true));
  }
}
