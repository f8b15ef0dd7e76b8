import { findDialogue } from '../../content/dialogue/model.ts';
import type { MenuRow } from '../../content/dialogue/play/screens.ts';
import { eventsOf } from '../../content/event/play/game-events.ts';
import type { Library } from '../../content/library.ts';
import { findNpc } from '../../content/npc/model.ts';
import type { Outcome, Recording, Step } from '../../content/playtest/model.ts';
import type { Place } from '../../core/diagnostics.ts';
import { memoByIdentity, ResultCache } from '../../core/memo.ts';
import { NEW_PLAYER, patchPlayer } from '../../world/player.ts';
import { idleTurn, newGame, play } from '../game.ts';
import type { Game, Input, Turn } from '../turn.ts';
import { differingParts, outcomeOf } from './outcome.ts';

/** A step, played on the content as it is now. */
export interface Replayed {
  step: Step;
  before: Game;
  /** With the number that its option has now. */
  input: Input;
  turn: Turn;
  outcome: Outcome;
  differing: (keyof Outcome)[];
  /** The rows that play came to, in order. */
  reached: Place[];
}

export interface Run {
  /** Goes on past a difference, and ends with the first step that is refused. */
  replayed: Replayed[];
  /** The first step that differs or is refused. */
  failure?: Replayed;
}

export function firstGameOf({ player, seed }: Recording, library: Library): Game {
  return newGame(patchPlayer(NEW_PLAYER, player, library), seed);
}

/** One for all tests, because the steps remember their indexes by library. */
const watched = memoByIdentity((library: Library) => {
  const reached: Place[] = [];
  const copy: Library = {
    ...library,
    probe: { reach: (document, card, row) => reached.push({ document, card, row }) },
  };
  return { copy, reached };
});

const runs = new ResultCache<Recording, Run>();

export function runOf(recording: Recording, library: Library): Run {
  return runs.get(recording, [library], () => {
    const replayed: Replayed[] = [];
    let game = firstGameOf(recording, library);
    for (const step of recording.steps) {
      const next = replay(step, game, library);
      replayed.push(next);
      if (next.turn.refusal !== undefined) break;
      game = next.turn.game;
    }
    return { replayed, failure: replayed.find(({ turn, differing }) => turn.refusal !== undefined || differing[0]) };
  });
}

export function replay(step: Step, before: Game, library: Library): Replayed {
  const { copy, reached } = watched(library);
  const found = inputFor(step, before, library);
  const input = typeof found === 'string' ? step.input : found;
  const turn = typeof found === 'string' ? idleTurn(library, before, found) : play(copy, before, input);
  const outcome = outcomeOf(before, turn, library);
  const differing = differingParts(step.outcome, outcome, library);
  return { step, before, input, turn, outcome, differing, reached: reached.splice(0) };
}

export function menuRowsIn(game: Game, library: Library): MenuRow[] | undefined {
  const { screen } = idleTurn(library, game);
  return screen.kind === 'menu' ? screen.rows : undefined;
}

/** The input that does today what the step did, or why there is none. */
function inputFor({ input, chose }: Step, game: Game, library: Library): Input | string {
  const rows = menuRowsIn(game, library);
  if (input.type === 'continue' && rows) return 'A menu is showing, where the test expects a line to click past.';
  if (input.type === 'event' && !eventsOf(library).some(({ name }) => name === input.name))
    return `The event “${input.name}” no longer exists.`;
  if (input.type === 'talk') {
    const cards = findDialogue(library, input.document)?.cards ?? findNpc(library, input.document)?.states;
    if (!cards) return 'The dialogue or NPC that this step talks to has been deleted.';
    if (input.card && !cards[input.card]) return 'The card that this step begins at has been deleted.';
  }
  if (input.type !== 'option' || !chose) return input;
  if (!rows) return `No menu is showing, so “${chose.label}” cannot be chosen.`;
  const byId = rows.filter((row) => row.does === 'choose' && row.option === chose.option);
  const [row, twin] = byId[0] ? byId : rows.filter(({ label }) => label === chose.label);
  if (!row) return `The menu no longer offers “${chose.label}”.`;
  if (!twin) return { type: 'option', number: rows.indexOf(row) + 1 };
  return rows[input.number - 1]?.label === chose.label ? input : `Several options now read “${chose.label}”.`;
}
