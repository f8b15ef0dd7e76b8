import type { Id } from '../core/ids.ts';
import type { PlayerPatch } from './player.ts';
import type { Situation } from './situation.ts';

/** A whole number about the player that the game outside the content decides. */
export type Quantity = 'level' | 'age' | 'height' | `items:${string}` | `skills:${string}`;

/** Any other single value that a step reads or sets. */
export type Subject = 'name' | `${'variables' | 'quests' | 'host' | 'itemTags'}:${string}`;

/**
 * Watches the real step functions, and settles what the content leaves open just before it is looked at. The explorer
 * and coverage use one; ordinary play has none.
 */
export interface Probe {
  /** Play has come to a row, a handler or a command. A line's condition may still fail. */
  reach?(document: Id, card?: Id, row?: Id): void;
  /** The step will ask whether a quantity is at least `least`. Without that, it needs the exact number. */
  measure?(situation: Situation, quantity: Quantity, least?: number): void;
  consult?(situation: Situation, subject: Subject): void;
  /** The step will test kills, which one patch makes too few and the other enough. */
  countKills?(situation: Situation, tooFew: PlayerPatch, enough: PlayerPatch): void;
  /** In place of a random number below the bound. With `telling`, only those give different results. */
  draw?(bound: number, telling?: readonly number[]): number;
}
