// What a test keeps of one turn, and when two such things are the same.
import type { Library } from '../../content/library.ts';
import { findNpc } from '../../content/npc/model.ts';
import type { Outcome } from '../../content/playtest/model.ts';
import { isRecord, own } from '../../core/records.ts';
import { isSameJson } from '../../core/same.ts';
import { type Effect, wordEffect } from '../../world/effects.ts';
import type { Player, PlayerPatch } from '../../world/player.ts';
import { itemKey } from '../../world/world.ts';
import { type Game, messagesOf, type Turn } from '../turn.ts';

/** The others show in the player or on the screen, or hold a name that may be changed freely. */
const KEPT_EFFECTS: Effect['type'][] = ['animate', 'graphic', 'picture', 'sound', 'server', 'bytes'];

export function outcomeOf(before: Game, turn: Turn, library: Library): Outcome {
  const messages = messagesOf(turn);
  const effects = turn.effects
    .filter(({ type }) => KEPT_EFFECTS.includes(type))
    .map((effect) => wordEffect(effect.type === 'bytes' ? { ...effect, frame: 'frame' } : effect, library));
  const faults = turn.faults.map(({ message }) => message);
  // Visits are kept by the names of cards, and show only in what is played.
  const { visits: _visits, ...changes } = patchBetween(before.circumstances.player, turn.game.circumstances.player);
  return {
    ...shownIn(before, turn, library),
    ...(messages.length > 0 && { messages }),
    ...(effects.length > 0 && { effects }),
    ...(faults.length > 0 && { faults }),
    ...(Object.keys(changes).length > 0 && { changes }),
  };
}

function shownIn(before: Game, { screen }: Turn, library: Library): Outcome {
  switch (screen.kind) {
    case 'messages':
      return {};
    case 'end':
      return before.chatbox ? { ends: true } : {};
    case 'menu':
      return { text: screen.title, options: screen.rows.map(({ label }) => label) };
    case 'speech': {
      const state = findNpc(library, screen.npc)?.states[screen.state ?? ''];
      return {
        ...(screen.said.length > 0 && { said: screen.said }),
        ...(state && { state: { key: state.id, name: state.name } }),
      };
    }
    default: {
      const text = screen.lines.map((line) => line.trim()).join(' ');
      return { ...(screen.speaker && { speaker: screen.speaker }), text: text.trim() };
    }
  }
}

/** The patch that makes the one player into the other. */
export function patchBetween(before: Player, after: Player): PlayerPatch {
  const difference = (old: unknown, now: unknown): unknown => {
    // JSON has no infinity.
    if (!isRecord(now)) return typeof now === 'number' && !Number.isFinite(now) ? String(now) : (now ?? null);
    const was = isRecord(old) ? old : {};
    const entries = Object.keys({ ...was, ...now })
      .filter((key) => !Object.is(own(was, key), own(now, key)))
      .map((key) => [key, difference(own(was, key), own(now, key))] as const);
    return Object.fromEntries(entries.filter(([, value]) => !isSameJson(value, {})));
  };
  return difference(before, after) as PlayerPatch;
}

/** The parts in which two outcomes differ. A fault's wording holds names, so only their number counts. */
export function differingParts(expected: Outcome, actual: Outcome, library: Library): (keyof Outcome)[] {
  const keyed = ({ changes }: Outcome): unknown => {
    const items = Object.entries(changes?.items ?? {}).map(([item, count]) => [itemKey(library, item), count] as const);
    return { ...changes, items: Object.fromEntries(items) };
  };
  const isSame = (part: keyof Outcome): boolean => {
    if (part === 'state')
      return expected.state?.key === actual.state?.key || expected.state?.name === actual.state?.name;
    if (part === 'faults') return expected.faults?.length === actual.faults?.length;
    if (part === 'changes') return isSameJson(keyed(expected), keyed(actual));
    return isSameJson(expected[part], actual[part]);
  };
  return (Object.keys({ ...expected, ...actual }) as (keyof Outcome)[]).filter((part) => !isSame(part));
}
