// Making a test from a play, and bringing it up to date.
import type { Library } from '../../content/library.ts';
import { playtestKind } from '../../content/playtest/kind.ts';
import type { Recording, Step } from '../../content/playtest/model.ts';
import { type Id, newId } from '../../core/ids.ts';
import { NEW_PLAYER } from '../../world/player.ts';
import type { Game, Input, Turn } from '../turn.ts';
import { outcomeOf, patchBetween } from './outcome.ts';
import { menuRowsIn, replay, type Replayed, runOf } from './run.ts';

/** Lines that lead round in a circle never come to the menu that a test waits for. */
const MOST_ADDED_STEPS = 50;

/** The content may have been edited during the play, so the test is then brought up to date with it. */
export function recordingOf(
  name: string,
  first: Game,
  played: readonly { input: Input; turn: Turn }[],
  library: Library,
): Recording {
  const steps = played.flatMap(({ input, turn }, index) =>
    turn.refusal === undefined ? stepOf(newId(), played[index - 1]?.turn.game ?? first, input, turn, library) : [],
  );
  const { player, seed } = first.circumstances;
  return withAllAccepted(
    { ...playtestKind.create(name), player: patchBetween(NEW_PLAYER, player), seed, steps },
    library,
  );
}

function stepOf(id: Id, before: Game, input: Input, turn: Turn, library: Library): Step {
  const row = input.type === 'option' ? menuRowsIn(before, library)?.[input.number - 1] : undefined;
  const chose = row && { label: row.label, ...(row.does === 'choose' && { option: row.option }) };
  return { id, input, ...(chose && { chose }), outcome: outcomeOf(before, turn, library) };
}

/** What accepting does to a failing step: it takes the new outcome, gets a click before it, or is removed. */
export function remedyFor(failure: Replayed, library: Library): 'update' | 'insert' | 'remove' {
  if (failure.turn.refusal === undefined) return 'update';
  return clickTowards(failure, library) ? 'insert' : 'remove';
}

/** The option that a step picks may now come after a further line, or on the menu's next page. */
function clickTowards({ input, before }: Replayed, library: Library): Input | undefined {
  if (input.type !== 'option' || !before.chatbox) return undefined;
  const rows = menuRowsIn(before, library);
  if (!rows) return { type: 'continue' };
  return rows.at(-1)?.does === 'more' ? { type: 'option', number: rows.length } : undefined;
}

/** Accepts the first step that fails. */
export function withAccepted(recording: Recording, library: Library): Recording {
  const { failure } = runOf(recording, library);
  if (!failure) return recording;
  const { step, before } = failure;
  const current = (id: Id, { input, turn }: Replayed): Step => stepOf(id, before, input, turn, library);
  const click = failure.turn.refusal === undefined ? undefined : clickTowards(failure, library);
  const added = click ? [current(newId(), replay({ id: '', input: click, outcome: {} }, before, library)), step] : [];
  const steps = failure.turn.refusal === undefined ? [current(step.id, failure)] : added;
  return { ...recording, steps: recording.steps.toSpliced(recording.steps.indexOf(step), 1, ...steps) };
}

/** Stops at a refused step that holds a decision, since to remove that would change what is tested. */
export function withAllAccepted(recording: Recording, library: Library): Recording {
  let accepted = recording;
  while (accepted.steps.length < recording.steps.length + MOST_ADDED_STEPS) {
    const { failure } = runOf(accepted, library);
    if (!failure || isDeadEnd(failure, library)) break;
    accepted = withAccepted(accepted, library);
  }
  return accepted;
}

export function isDeadEnd(failure: Replayed, library: Library): boolean {
  return remedyFor(failure, library) === 'remove' && failure.input.type !== 'continue';
}
