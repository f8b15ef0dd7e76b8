import { nextRandom } from '../core/random.ts';
import { own } from '../core/records.ts';
import type { Effect } from './effects.ts';
import type { Player } from './player.ts';
import type { Quantity, Subject } from './probe.ts';
import type { Talk } from './talk.ts';
import type { Value } from './values.ts';
import type { World } from './world.ts';

/** All that conditions read and actions change, apart from the content. Plain JSON. */
export interface Circumstances {
  player: Player;
  /** The state of the random generator. */
  seed: number;
  /** The simulated time, in milliseconds since 1970. */
  now: number;
  /** The next random numbers, where they were given. */
  rolls?: number[];
}

export const START_OF_TIME = Date.parse('2026-01-01T12:00:00Z');

/** Thrown when content cannot go on, such as at an undeclared variable. Play stops and shows the message. */
export class PlayFault extends Error {}

/** Play went round until it met a limit. */
export class EndlessPlay extends PlayFault {}

const NO_LOCALS: ReadonlyMap<string, Value> = new Map();

/** The working copy that one step runs on. The step stays pure because it makes its own and returns the result. */
export class Situation {
  readonly world: World;
  readonly emit: (effect: Effect) => void;
  now: number;
  player: Player;
  /** The values of the locals that are in reach. */
  locals: ReadonlyMap<string, Value> = NO_LOCALS;
  /** Only while an NPC answers a line. */
  talk?: Talk;
  private seed: number;
  private rolls: number[] | undefined;

  constructor(world: World, { player, seed, now, rolls }: Circumstances, emit: (effect: Effect) => void = () => {}) {
    this.world = world;
    this.player = player;
    this.seed = seed;
    this.rolls = rolls;
    this.now = now;
    this.emit = emit;
  }

  change(keys: Partial<Player>): void {
    this.player = { ...this.player, ...keys };
  }

  /** Call it before testing whether a quantity is at least `least`, or without that before using its value. */
  measure(quantity: Quantity, least?: number): Player {
    this.world.probe?.measure?.(this, quantity, least);
    return this.player;
  }

  /** Call it before reading or setting a single value. */
  consult(subject: Subject): Player {
    this.world.probe?.consult?.(this, subject);
    return this.player;
  }

  /** What the server's code says. */
  answerTo(code: string): Value | undefined {
    this.consult(`host:${code}`);
    return this.world.host?.ask(code) ?? own(this.player.host, code);
  }

  /** A whole number from 0 up to, but not including, the bound. `telling` are enough to give every result. */
  randomBelow(bound: number, telling?: readonly number[]): number {
    const given = this.world.probe?.draw?.(bound, telling) ?? this.rolls?.[0];
    this.rolls = this.rolls && this.rolls.length > 1 ? this.rolls.slice(1) : undefined;
    if (given !== undefined) return Math.max(0, Math.min(given, bound - 1));
    const { value, seed } = nextRandom(this.seed);
    this.seed = seed;
    return Math.floor(value * bound);
  }

  get circumstances(): Circumstances {
    const { player, seed, now, rolls } = this;
    return rolls ? { player, seed, now, rolls } : { player, seed, now };
  }
}
