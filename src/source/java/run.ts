import { LIMITS } from '../../core/limits.ts';
import type { Field, JavaClass, Method } from './classes.ts';
import type { Program } from './program.ts';
import type { Node } from './tree.ts';
import type { Changeable, Instance, Value, Variable, Written } from './values.ts';

/** A call of a method that none of the given files declares. */
export interface Call extends Written {
  target: Value;
  name: string;
  args: Value[];
  /** It is a statement of its own, so it is made for what it changes. */
  isStatement: boolean;
}

/** Stands for the code that was not given: the engine whose content is being read. Undefined means unknown. */
export interface Host {
  constant(owner: string, name: string, at: Written): Value | undefined;
  /** The constructor of the instance's base class runs. */
  construct(instance: Instance): void;
  /** Whether an instance has such a method from its base class, which then hides one of a class around it. */
  inherits(instance: Instance, method: string): boolean;
  call(call: Call): Value | undefined;
  /** Sees each binary operation, to follow where a number comes from. */
  combined?(operator: string, operands: [Value, Value], result: Value, at: Written): void;
  /** Whether a method of the given files is of no concern, so that calling it gives an unknown. */
  skips?(method: Method): boolean;
}

/** Thrown when code runs too long or too deep, or builds something too large. */
class Exhausted extends Error {
  readonly node: Node;

  constructor(node: Node) {
    super('The code is too much to work out.');
    this.node = node;
  }
}

/** Room for the largest document. Only a few attempts may use all of it, so many endless loops end soon too. */
const STEPS_OF_ATTEMPT = 50 * LIMITS.cardsInDocument;
const STEPS_OF_RUN = 4 * STEPS_OF_ATTEMPT;
const LEAST_STEPS = 20_000;
const CHARACTERS_OF_STEP = 64;
const DEEPEST = 2 * LIMITS.nesting;

/** The state of working out a program. Nothing is really run: no code here can touch anything outside it. */
export class Run {
  readonly program: Program;
  readonly host: Host;
  readonly statics = new Map<Field, Variable>();
  readonly initialised = new Set<JavaClass>();
  readonly entered = new Set<Method>();
  /** The methods that are running, each with the doubt under which it began. */
  readonly active = new Map<Method, number>();
  /** The conditions around the running code that could not be decided, outermost first. */
  doubts: Node[] = [];
  private steps = 0;
  private lastStep = STEPS_OF_ATTEMPT;
  private depth = 0;

  constructor(program: Program, host: Host) {
    this.program = program;
    this.host = host;
  }

  /** Does a piece of work within the limits. Returns the place where it had to give up, if it did. */
  attempt(work: () => void): Node | undefined {
    this.lastStep = this.steps + (this.steps < STEPS_OF_RUN ? STEPS_OF_ATTEMPT : LEAST_STEPS);
    try {
      work();
      return undefined;
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      this.depth = 0;
      this.doubts = [];
      this.active.clear();
      return error.node;
    }
  }

  spend(steps: number, node: Node): void {
    if (this.steps + steps > this.lastStep) throw new Exhausted(node);
    this.steps += steps;
  }

  /** Texts are cheap until one is doubled again and again. */
  spendOn(value: Value, node: Node): void {
    if (typeof value === 'string') this.spend(Math.floor(value.length / CHARACTERS_OF_STEP), node);
  }

  step<Result>(node: Node, work: () => Result): Result {
    this.spend(1, node);
    if (++this.depth > DEEPEST) throw new Exhausted(node);
    const result = work();
    this.depth--;
    return result;
  }

  under<Result>(doubts: Node[], work: () => Result): Result {
    const before = this.doubts;
    this.doubts = doubts;
    const result = work();
    this.doubts = before;
    return result;
  }

  /** Does work that the real program may or may not do, depending on `cause`. */
  perhaps<Result>(cause: Node, work: () => Result): Result {
    return this.under([...this.doubts, cause], work);
  }

  /** The undecided condition, if any, that a change to this thing would depend on. */
  doubtAbout({ doubt }: Changeable): Node | undefined {
    return this.doubts[doubt];
  }
}
