// The parts of a player that the game outside the content decides: reading them, setting them, and the values to try.
import { own } from '../../core/records.ts';
import { levelIn, xpAtLevel } from '../../world/catalogue/skills.ts';
import { xpFor } from '../../world/catalogue/stendhal/player.ts';
import type { Player, PlayerPatch } from '../../world/player.ts';
import type { Quantity, Subject } from '../../world/probe.ts';
import type { Value } from '../../world/values.ts';
import { findVariable, type World } from '../../world/world.ts';

function split(subject: string): [table: string, key: string] {
  const colon = subject.indexOf(':');
  return colon < 0 ? [subject, ''] : [subject.slice(0, colon), subject.slice(colon + 1)];
}

export function amountOf(player: Player, quantity: Quantity): number {
  const [table, key] = split(quantity);
  if (table === 'items') return own(player.items, key) ?? 0;
  if (table === 'skills') return levelIn(player, key);
  if (table === 'height') return player.position.z;
  return (table === 'age' ? player.age : player.level) ?? 0;
}

export function patchForAmount(quantity: Quantity, amount: number): PlayerPatch {
  const [table, key] = split(quantity);
  if (table === 'items') return { items: { [key]: amount } };
  if (table === 'skills') return { skills: { [key]: xpAtLevel(amount) } };
  if (table === 'height') return { position: { z: amount } };
  return table === 'age' ? { age: amount } : { level: amount, xp: xpFor(amount) };
}

/** Null where the player has none. */
export function valueOf(player: Player, subject: Subject): Value | null {
  const [table, key] = split(subject);
  if (table === 'name') return player.name;
  return own(player[table as 'variables' | 'quests' | 'host' | 'itemTags'] ?? {}, key) ?? null;
}

export function patchForValue(subject: Subject, value: Value | null): PlayerPatch {
  const [table, key] = split(subject);
  return table === 'name' ? { name: String(value) } : { [table]: { [key]: value } };
}

/** The numbers on each side of every constant, in order. */
export function around(constants: readonly Value[]): number[] {
  const numbers = constants.filter((value) => typeof value === 'number');
  return [...new Set(numbers.flatMap((number) => [number - 1, number, number + 1]))].sort((a, b) => a - b);
}

/** What a player starts with comes first, so that a shortest route sets as little as it can. */
export function valuesToTry(
  subject: Subject,
  constants: readonly Value[],
  player: Player,
  world: World,
): (Value | null)[] {
  const [table, key] = split(subject);
  const texts = constants.filter((value) => typeof value === 'string').filter((text) => text !== key);
  const type = table === 'variables' ? findVariable(world, key)?.type : 'text';
  const others = {
    boolean: [true, false],
    number: around(constants),
    text: table === 'quests' ? [...texts, 'start', 'done', ...around(constants).map(String)] : texts,
  }[type ?? 'text'];
  const rest =
    table === 'host' ? [true, ...texts] : table === 'variables' && type === 'text' ? [...others, 'other'] : others;
  return [...new Set([valueOf(player, subject), ...rest])];
}
