// The states of one slice, breadth first, so that the way to each is a shortest one.
import type { Library } from '../../content/library.ts';
import { IDLE } from '../../content/npc/model.ts';
import type { Place } from '../../core/diagnostics.ts';
import type { Effect } from '../../world/effects.ts';
import { NEW_PLAYER } from '../../world/player.ts';
import type { Probe } from '../../world/probe.ts';
import { isSetByServer, itemKey } from '../../world/world.ts';
import { newGame, play } from '../game.ts';
import type { Game, Turn } from '../turn.ts';
import { Attempt, CUT_OFF, type Known, NOTHING_KNOWN, type Steering } from './attempt.ts';
import { type Move, Moves } from './moves.ts';
import { amountOf } from './outside.ts';
import type { Slice, Survey } from './slices.ts';
import { keyMaker } from './state-key.ts';

export interface State {
  game: Game;
  known: Known;
  /** The last step of a shortest way here. */
  arrival?: Edge;
  edges: Edge[];
  /** Play can go on from here in ways that this search does not follow. Until a state is expanded, it can. */
  isOpen: boolean;
  isExpanded?: true;
}

export interface Edge {
  from: State;
  to: State;
  move: Move;
  steering: Steering;
  /** The player ends the conversation by walking away or falling silent. */
  leaves: boolean;
  /** It takes an item or time, or passes a test that the server may charge for. */
  costs: boolean;
  /** A gift that does not depend on the player having little of it. */
  reward?: { effect: Effect; place: Place };
}

/** Is told of every step, with the rows that it came to. */
export type Watcher = (edge: Edge, turn: Turn, reached: readonly Place[]) => void;

/** One move may go this many ways, by chance and the outside game together. */
const MOST_ATTEMPTS = 4096;

export const isInConversation = ({ chatbox, conversation }: Game): boolean =>
  chatbox !== undefined || conversation !== undefined;

export class Search {
  readonly slice: Slice;
  /** In the order in which they were found. */
  readonly states: State[] = [];
  steps = 0;
  /** A move had more ways to go than were tried. */
  private hasSkipped = false;
  private expanded = 0;
  private attempt: Attempt | undefined;
  private readonly library: Library;
  private readonly survey: Survey;
  private readonly moves: Moves;
  private readonly watch: Watcher;
  private readonly byKey = new Map<string, State>();
  private readonly keyOf: (game: Game, known: Known) => string;

  constructor(library: Library, survey: Survey, slice: Slice, watch: Watcher) {
    const probe: Required<Probe> = {
      reach: (...place) => this.attempt?.reach(...place),
      measure: (...question) => this.attempt?.measure(...question),
      consult: (...question) => this.attempt?.consult(...question),
      countKills: (...question) => this.attempt?.countKills(...question),
      draw: (...question) => this.attempt?.draw(...question) ?? 0,
    };
    this.library = { ...library, wholeLines: true, probe };
    this.survey = survey;
    this.slice = slice;
    this.watch = watch;
    this.moves = new Moves(library, survey, slice);
    this.keyOf = keyMaker(library, slice, Math.max(0, ...this.moves.waits));
    this.stateFor(newGame(), NOTHING_KNOWN);
  }

  get isDone(): boolean {
    return this.expanded === this.states.length;
  }

  get isComplete(): boolean {
    return this.isDone && !this.hasSkipped;
  }

  expandNext(): void {
    const state = this.states[this.expanded++];
    if (!state) return;
    state.isOpen = this.moves.isDetour(state.game);
    state.isExpanded = true;
    for (const move of this.moves.from(state.game)) {
      const waiting: number[][] = [[]];
      for (const [count, choices] of waiting.entries()) {
        if (count === MOST_ATTEMPTS) {
          this.hasSkipped = state.isOpen = true;
          break;
        }
        const attempt = new Attempt(this.survey, this.slice, state.known, choices);
        this.follow(state, move, attempt);
        waiting.push(...attempt.alternatives());
      }
    }
  }

  /** The state between conversations that has the same lasting values, if it has been found. */
  restingStateOf({ game }: State): State | undefined {
    return this.byKey.get(this.keyOf(this.atRest(game), NOTHING_KNOWN));
  }

  private follow(from: State, move: Move, attempt: Attempt): void {
    const turn = this.run(from.game, move, attempt);
    if (!turn) {
      from.isOpen = true;
      return;
    }
    const { game } = turn;
    const { type } = move.input;
    const isOver = type === 'walk' || !isInConversation(game) || game.conversation?.state === IDLE;
    const to = isOver
      ? this.stateFor(this.atRest(game), NOTHING_KNOWN)
      : this.stateFor(game, { slack: attempt.slack, settled: attempt.settled });
    const edge: Edge = {
      from,
      to,
      move,
      steering: attempt.steering,
      leaves: isOver && (type === 'walk' || type === 'wait'),
      costs: type === 'wait' || attempt.isGated || turn.effects.some((effect) => this.isCost(effect, from, attempt)),
      reward: this.rewardIn(turn, attempt),
    };
    if (to !== this.states[0]) to.arrival ??= edge;
    if (to !== from || edge.reward) from.edges.push(edge);
    this.watch(edge, turn, attempt.reached);
  }

  private run(before: Game, { npc, input }: Move, attempt: Attempt): Turn | undefined {
    this.steps++;
    this.attempt = attempt;
    try {
      return play(this.library, npc ? play(this.library, before, { type: 'talk', document: npc }).game : before, input);
    } catch (error) {
      if (error === CUT_OFF) return undefined;
      throw error;
    }
  }

  private isCost(effect: Effect, { game }: State, { steering }: Attempt): boolean {
    if (effect.type !== 'take') return effect.type === 'server';
    const quantity = `items:${itemKey(this.library, effect.item)}` as const;
    return amountOf(game.circumstances.player, quantity) + (steering.raised.get(quantity) ?? 0) > 0;
  }

  private rewardIn({ effects }: Turn, { slack, reached }: Attempt): Edge['reward'] {
    const effect = effects.find((each) => {
      if (each.type === 'give')
        return each.amount > 0 && (slack.get(`items:${itemKey(this.library, each.item)}`) ?? Infinity) === Infinity;
      return (each.type === 'xp' || each.type === 'skill-xp' || each.type === 'karma') && each.amount > 0;
    });
    return effect && { effect, place: reached.findLast((place) => this.givesAt(place)) ?? reached.at(-1) ?? {} };
  }

  private givesAt({ document = '', card, row }: Place): boolean {
    const unit = this.survey.units.get(`${document} ${card}`) ?? this.survey.units.get(document);
    return (
      unit?.sources.some((source) => source.row === row && /\b(give_\w+|equip_\w+|\w+_karma)\(/.test(source.source)) ??
      false
    );
  }

  /** Between conversations only quests, variables, visits and timers last. The rest may be anything again. */
  private atRest({ circumstances, timers }: Game): Game {
    const { quests, variables, visits } = circumstances.player;
    const ours = <Entry>(table: string, values: Record<string, Entry>): Record<string, Entry> =>
      Object.fromEntries(Object.entries(values).filter(([name]) => !isSetByServer(this.library, `${table}:${name}`)));
    const player = { ...NEW_PLAYER, quests: ours('quests', quests), variables: ours('variables', variables), visits };
    return { circumstances: { ...circumstances, player }, timers };
  }

  private stateFor(game: Game, known: Known): State {
    const key = this.keyOf(game, known);
    let state = this.byKey.get(key);
    if (!state) {
      state = { game, known, edges: [], isOpen: true };
      this.byKey.set(key, state);
      this.states.push(state);
    }
    return state;
  }
}

/** The steps from the start to a state. */
export function wayTo(state: State): Edge[] {
  const edges: Edge[] = [];
  for (let edge = state.arrival; edge; edge = edge.from.arrival) edges.push(edge);
  return edges.reverse();
}
