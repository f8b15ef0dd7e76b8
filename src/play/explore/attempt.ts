import type { Id } from '../../core/ids.ts';
import type { Place } from '../../core/diagnostics.ts';
import { patchPlayer, type PlayerPatch } from '../../world/player.ts';
import type { Probe, Quantity, Subject } from '../../world/probe.ts';
import type { Situation } from '../../world/situation.ts';
import type { Value } from '../../world/values.ts';
import { isSetByServer } from '../../world/world.ts';
import { amountOf, around, patchForAmount, patchForValue, valuesToTry } from './outside.ts';
import type { Slice, Survey } from './slices.ts';
import { keyOf } from './units.ts';

/** What a conversation has found out so far about the game outside. Whatever is not here may still be anything. */
export interface Known {
  /** The player holds the least amount that fits all tests so far. This is by how much it could be greater. */
  slack: ReadonlyMap<Quantity, number>;
  settled: ReadonlySet<Subject>;
}

export const NOTHING_KNOWN: Known = { slack: new Map(), settled: new Set() };

/** How the outside game and chance were steered in one step. A route makes the same happen. */
export interface Steering {
  /** By how much each amount that was looked at must be greater when the conversation begins. */
  raised: Map<Quantity, number>;
  values: Map<Subject, Value | null>;
  kills?: PlayerPatch;
  rolls: number[];
}

/** Thrown through a step that leaves its slice, or that goes on drawing random numbers. Made once, as it is common. */
export const CUT_OFF = new Error('This play is followed no further.');

const MOST_ROLLS = 12;
const MOST_SIDES = 20;

/** One run of one step. At each open question it takes the answer that `choices` give, and then the first. */
export class Attempt implements Probe {
  readonly steering: Steering = { raised: new Map(), values: new Map(), rolls: [] };
  readonly slack: Map<Quantity, number>;
  readonly settled: Set<Subject>;
  /** How many answers each question had. */
  readonly questions: number[] = [];
  readonly reached: Place[] = [];
  /** It passed a test of something that the server may charge for. */
  isGated = false;
  readonly choices: readonly number[];
  private readonly survey: Survey;
  private readonly slice: Slice;

  constructor(survey: Survey, slice: Slice, known: Known, choices: readonly number[]) {
    this.survey = survey;
    this.slice = slice;
    this.choices = choices;
    this.slack = new Map(known.slack);
    this.settled = new Set(known.settled);
  }

  reach(document: Id, card?: Id, row?: Id): void {
    const { units, lobby } = this.survey;
    const unit = units.get(keyOf(document, card, row)) ?? units.get(keyOf(document, card)) ?? units.get(document);
    if (!unit || !(this.slice.units.has(unit) || lobby.has(unit.key))) throw CUT_OFF;
    this.reached.push({ document, card, row });
  }

  measure(situation: Situation, quantity: Quantity, least?: number): void {
    const amount = amountOf(situation.player, quantity);
    const most = amount + (this.slack.get(quantity) ?? Infinity);
    const cuts = least === undefined ? around(this.slice.constants.get(quantity) ?? []) : [least];
    const starts = [amount, ...cuts.filter((cut) => Number.isInteger(cut) && cut > amount && cut <= most)];
    const index = this.choose(starts.length);
    const chosen = starts[index] ?? amount;
    this.slack.set(quantity, least === undefined ? 0 : (starts[index + 1] ?? most + 1) - 1 - chosen);
    this.steering.raised.set(quantity, (this.steering.raised.get(quantity) ?? 0) + chosen - amount);
    if (chosen > amount) apply(situation, patchForAmount(quantity, chosen));
  }

  consult(situation: Situation, subject: Subject): void {
    const { player, world } = situation;
    if (/^(variables|quests):/.test(subject) && !isSetByServer(world, subject)) return;
    if (subject !== 'name') this.isGated ||= this.slice.relevant.has(subject);
    if (this.settled.has(subject)) return;
    this.settled.add(subject);
    const values = valuesToTry(subject, this.slice.constants.get(subject) ?? [], player, world);
    const value = values[this.choose(this.slice.relevant.has(subject) ? values.length : 1)] ?? null;
    this.steering.values.set(subject, value);
    apply(situation, patchForValue(subject, value));
  }

  countKills(situation: Situation, tooFew: PlayerPatch, enough: PlayerPatch): void {
    if (this.steering.kills) return;
    this.steering.kills = this.choose(2) === 0 ? tooFew : enough;
    this.isGated = true;
    apply(situation, this.steering.kills);
  }

  draw(bound: number, telling?: readonly number[]): number {
    if (this.steering.rolls.length >= MOST_ROLLS) throw CUT_OFF;
    // A die shows one more than the number drawn.
    const nearTests = around(this.slice.constants.get('draw') ?? []).map((shown) => shown - 1);
    const all =
      telling ??
      (bound <= MOST_SIDES ? Array.from({ length: bound }, (_, index) => index) : [0, bound - 1, ...nearTests]);
    const rolls = [...new Set(all)].filter((roll) => Number.isInteger(roll) && roll >= 0 && roll < bound);
    const roll = rolls[this.choose(rolls.length)] ?? 0;
    this.steering.rolls.push(roll);
    return roll;
  }

  /** The choices for every other way that this step could have gone, from where `choices` ended. */
  alternatives(): number[][] {
    return this.questions.flatMap((count, index) => {
      if (index < this.choices.length) return [];
      const before = Array.from({ length: index }, (_, at) => this.choices[at] ?? 0);
      return Array.from({ length: count - 1 }, (_, other) => [...before, other + 1]);
    });
  }

  private choose(count: number): number {
    return count > 1 ? (this.choices[this.questions.push(count) - 1] ?? 0) : 0;
  }
}

function apply(situation: Situation, patch: PlayerPatch): void {
  situation.player = patchPlayer(situation.player, patch, situation.world);
}
