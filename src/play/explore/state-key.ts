// When two games are the same state, as far as one slice can tell.
import { screenOf } from '../../content/dialogue/play/chatbox.ts';
import { indexOf } from '../../content/event/play/parts.ts';
import type { Library } from '../../content/library.ts';
import { own } from '../../core/records.ts';
import type { Quantity } from '../../world/probe.ts';
import { findVariable } from '../../world/world.ts';
import type { Game } from '../turn.ts';
import type { Known } from './attempt.ts';
import { amountOf, valueOf } from './outside.ts';
import { ANY_NAME } from './reading.ts';
import type { Slice } from './slices.ts';

/** Milliseconds since 1970, as quests note them. */
export const TIME_STAMP = /\b\d{13}\b/g;
/** The last two of a creature's five values are its kills so far, which only ever grow. */
const HUNT = /([^,;]+,\d+,\d+),\d+,\d+/g;

export function keyMaker(library: Library, slice: Slice, longestWait: number): (game: Game, known: Known) => string {
  const named = (table: string): string[] =>
    [...slice.relevant].flatMap((each) => (each.startsWith(table) ? [each.slice(table.length)] : []));
  const variables = named('variables:')
    .flatMap((name) => findVariable(library, name) ?? [])
    .filter(({ formula }) => formula === undefined);
  const [items, visits] = [named('items:'), named('visits:')];
  const bounded = (subject: string, number: number): number => {
    const { least = -Infinity, most = Infinity } = slice.bounds.get(subject) ?? {};
    return Math.max(least, Math.min(most, number));
  };

  const slotKey = ([slot, text]: [string, string], now: number): string[] => [
    slot,
    text
      .replace(TIME_STAMP, (noted) => `@${Math.min(longestWait, now - Number(noted))}`)
      .replace(HUNT, '$1')
      .replace(/(?<=^|;)-?\d+(?=;|$)/g, (count) => String(bounded(`quests:${slot}`, Number(count)))),
  ];

  /** So many that no test or payment can tell. */
  const plentyOf = (quantity: string): number =>
    2 * Math.max(1, ...(slice.constants.get(quantity) ?? [1000]).filter((value) => typeof value === 'number'));

  return ({ circumstances: { player, now }, chatbox, conversation, timers = [] }, { slack, settled }) => {
    const held = Object.keys(player.items).map((item): Quantity => `items:${item}`);
    const amounts = [...new Set([...slack.keys(), ...held])]
      .filter((each) => !each.startsWith('items:') || items.includes(ANY_NAME) || slice.relevant.has(each))
      .map((each) => [each, amountOf(player, each), slack.get(each) ?? Infinity] as const)
      .filter(([, amount, more]) => amount !== 0 || more !== Infinity)
      .map(([each, amount, more]) =>
        each.startsWith('items:') && amount > plentyOf(each) ? `${each} plenty` : `${each} ${amount} ${more}`,
      );
    const screen = screenOf(chatbox);
    return JSON.stringify([
      screen.kind === 'end' ? conversation && [conversation.npc, conversation.state] : screen.at,
      screen.kind === 'menu' && screen.rows.map((row) => row.does === 'choose' && row.option),
      variables.map(({ name, initial }) => {
        const value = own(player.variables, name) ?? initial;
        return typeof value === 'number' ? bounded(`variables:${name}`, value) : value;
      }),
      Object.entries(player.quests)
        .map((entry) => slotKey(entry, now))
        .sort(),
      (visits.includes(ANY_NAME) ? Object.keys(player.visits ?? {}).sort() : visits).map((name) => [
        name,
        bounded(`visits:${name}`, own(player.visits ?? {}, name) ?? 0),
      ]),
      timers.map(({ timer, count, delay, due }) => {
        const isLimited = indexOf(library).timersById.get(timer)?.count !== undefined;
        return [
          timer,
          delay,
          due - now,
          isLimited ? count : slice.relevant.has('locals:count') && bounded('locals:count', count),
        ];
      }),
      amounts.sort(),
      [...settled]
        .filter((subject) => slice.relevant.has(subject))
        .sort()
        .map((subject) => [subject, valueOf(player, subject)]),
    ]);
  };
}
