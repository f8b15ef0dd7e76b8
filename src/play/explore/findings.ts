// What the states of a slice show to be wrong.
import { screenOf } from '../../content/dialogue/play/chatbox.ts';
import type { Library } from '../../content/library.ts';
import { defineCodes, type Diagnostic, type Place } from '../../core/diagnostics.ts';
import { cyclesOf, reachableFrom } from '../../core/graph.ts';
import { addTo, own } from '../../core/records.ts';
import { wordEffect } from '../../world/effects.ts';
import { isSetByServer } from '../../world/world.ts';
import { type Edge, isInConversation, type Search, type State, wayTo } from './search.ts';

export const report = defineCodes('explore', {
  /** A line, option or transition is linked, and no play comes to it. */
  unreachable: 'warning',
  /** The conversation can never end. Walking away, falling silent and "Never mind." do not count. */
  trap: 'error',
  /** A menu can run out of options, and has no fallback. */
  'empty-menu': 'warning',
  /** Play goes round for ever and shows nothing. */
  'endless-loop': 'error',
  /** A started quest can never become `done`. A slot that holds only a number is no quest. */
  'quest-stuck': 'error',
  /** Items, xp or karma can be taken again and again for nothing. */
  'repeat-reward': 'warning',
});

export interface Found {
  diagnostic: Diagnostic;
  way: Edge[];
}

function reaching(goals: State[], states: readonly State[], nextOf: (state: State) => State[]): Set<State> {
  const previous = new Map<State, State[]>();
  for (const state of states) for (const next of nextOf(state)) addTo(previous, next, state);
  return reachableFrom(goals, (state) => previous.get(state) ?? []);
}

function placeOf({ game: { chatbox, conversation } }: State): Place {
  const { at } = screenOf(chatbox);
  return at
    ? { document: at.dialogue, card: at.card, row: at.row }
    : { document: conversation?.npc, card: conversation?.state ?? undefined };
}

/** One for each loop that a conversation can neither leave nor end, at the first of its states that play comes to. */
export function trapsIn({ states }: Search): Found[] {
  const nextOf = ({ edges }: State): State[] => edges.flatMap(({ leaves, to }) => (leaves ? [] : [to]));
  const canEnd = reaching(
    states.filter(({ game, isOpen }) => isOpen || !isInConversation(game)),
    states,
    nextOf,
  );
  const trapped = states.filter((state) => !canEnd.has(state));
  const loops = new Map(
    cyclesOf(trapped, nextOf).flatMap((loop) => Array.from(loop, (state) => [state, loop] as const)),
  );
  const seen = new Set<State>();
  return trapped.flatMap((state) => {
    if (seen.has(state)) return [];
    const members = loops.get(state) ?? new Set([state]);
    for (const member of members) seen.add(member);
    if ([...members].flatMap(nextOf).some((next) => !members.has(next))) return [];
    const message = 'From here the conversation can never end, whatever the player does.';
    return [{ diagnostic: report('trap', message, placeOf(state)), way: wayTo(state) }];
  });
}

export function stuckQuestsIn(
  search: Search,
  placeOfStep: (edge: Edge, slot: string) => Place,
  library: Library,
): Found[] {
  const { states } = search;
  // Whoever goes off into another slice comes back with the same quests.
  const nextOf = (state: State): State[] => [
    ...state.edges.map(({ to }) => to),
    ...(state.isOpen ? [search.restingStateOf(state) ?? []].flat() : []),
  ];
  const slots = new Set(states.flatMap(({ game }) => Object.keys(game.circumstances.player.quests)));
  return [...slots].flatMap((slot) => {
    if (isSetByServer(library, `quests:${slot}`)) return [];
    const progressOf = ({ game }: State): string =>
      own(game.circumstances.player.quests, slot)?.split(';')[0] ?? 'rejected';
    const canFinish = reaching(
      states.filter((state) => progressOf(state) === 'done' || !state.isExpanded),
      states,
      nextOf,
    );
    // A slot that holds only a time or a count is no quest.
    const isStuck = (state: State): boolean => !canFinish.has(state) && !/^(rejected|-?\d*)$/.test(progressOf(state));
    const way = shortestWay(
      states[0],
      (edge) => progressOf(edge.to) !== 'done',
      ({ to }) => isStuck(to),
    );
    const last = way?.at(-1);
    if (!way || !last) return [];
    const message = `After this, the quest ${slot} is “${progressOf(last.to)}” and can never become “done”. If the server finishes it, or it is no quest, mark it as set by the server.`;
    return [{ diagnostic: report('quest-stuck', message, placeOfStep(last, slot)), way }];
  });
}

/** The way takes the reward, comes round, and takes it again. */
export function repeatRewardsIn({ states }: Search, library: Library): Found[] {
  const isFree = (edge: Edge): boolean => !edge.costs;
  const loops = new Map<State, Set<State>>();
  for (const loop of cyclesOf(states, ({ edges }) => edges.filter(isFree).map(({ to }) => to)))
    for (const state of loop) loops.set(state, loop);
  const reported = new Set<string>();
  return states
    .flatMap(({ edges }) => edges)
    .flatMap((edge) => {
      const { from, to, reward } = edge;
      if (!reward || edge.costs || !loops.get(from)?.has(to) || reported.has(JSON.stringify(reward.place))) return [];
      reported.add(JSON.stringify(reward.place));
      const again = shortestWay(to, isFree, (next) => next === edge) ?? [];
      const message = `The player can take this reward again and again for nothing: ${wordEffect(reward.effect, library)}.`;
      return [{ diagnostic: report('repeat-reward', message, reward.place), way: [...wayTo(from), edge, ...again] }];
    });
}

/** Ends with the first edge that is wanted. */
function shortestWay(
  start: State | undefined,
  mayTake: (edge: Edge) => boolean,
  isWanted: (edge: Edge) => boolean,
): Edge[] | undefined {
  const arrivals = new Map<State, Edge | undefined>(start && [[start, undefined]]);
  for (const state of arrivals.keys()) {
    for (const edge of state.edges.filter(mayTake)) {
      if (!arrivals.has(edge.to)) arrivals.set(edge.to, edge);
      if (!isWanted(edge)) continue;
      const way = [edge];
      for (let before = arrivals.get(state); before; before = arrivals.get(before.from)) way.push(before);
      return way.reverse();
    }
  }
  return undefined;
}
