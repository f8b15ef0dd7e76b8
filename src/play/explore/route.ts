// Turns a way through the states into the inputs of a real play.
import { screenOf } from '../../content/dialogue/play/chatbox.ts';
import type { Library } from '../../content/library.ts';
import { isRecord } from '../../core/records.ts';
import { NEW_PLAYER, type PlayerPatch } from '../../world/player.ts';
import type { Quantity } from '../../world/probe.ts';
import { newGame, play } from '../game.ts';
import type { Game, Input } from '../turn.ts';
import type { Move } from './moves.ts';
import { amountOf, patchForAmount, patchForValue, valueOf } from './outside.ts';
import { type Edge, isInConversation } from './search.ts';

/** Plays the way as it goes, because the real chatbox has pages, and the real player keeps what the search forgets. */
export function routeOf(edges: readonly Edge[], library: Library): Input[] {
  const inputs: Input[] = [];
  let game = newGame();
  const send = (input: Input): Game => {
    inputs.push(input);
    return (game = play(library, game, input).game);
  };
  for (const [index, { from, move, steering }] of edges.entries()) {
    const patch = merged([
      isInConversation(from.game) ? {} : preparation(edges.slice(index), game),
      steering.kills ?? {},
    ]);
    if (Object.keys(patch).length > 0) send({ type: 'set', patch });
    if (move.npc) send({ type: 'talk', document: move.npc });
    if (steering.rolls.length > 0) send({ type: 'roll', rolls: steering.rolls });
    make(move, game, send);
  }
  return inputs;
}

/** What the outside game must have done to the player before the conversation that these edges begin with. */
function preparation(edges: readonly Edge[], { circumstances: { player } }: Game): PlayerPatch {
  const conversation = edges.slice(0, edges.findIndex(({ to }) => !isInConversation(to.game)) + 1 || undefined);
  const amounts = new Map<Quantity, number>();
  for (const [quantity, more] of conversation.flatMap(({ steering }) => [...steering.raised]))
    amounts.set(quantity, (amounts.get(quantity) ?? amountOf(NEW_PLAYER, quantity)) + more);
  const values = conversation.flatMap(({ steering }) => [...steering.values]);
  return merged([
    ...Array.from(amounts, ([quantity, amount]) =>
      amountOf(player, quantity) === amount ? {} : patchForAmount(quantity, amount),
    ),
    ...values.map(([subject, value]) => (valueOf(player, subject) === value ? {} : patchForValue(subject, value))),
  ]);
}

function merged(patches: PlayerPatch[]): PlayerPatch {
  const whole: Record<string, unknown> = {};
  for (const [key, value] of patches.flatMap((patch) => Object.entries(patch)))
    whole[key] = isRecord(value) && isRecord(whole[key]) ? { ...whole[key], ...value } : value;
  return whole;
}

function make({ input, option }: Move, game: Game, send: (input: Input) => Game): void {
  const { screens = [], page = 0, closeable = true } = game.chatbox ?? {};
  if (input.type === 'continue') screens.slice(page).forEach(() => send(input));
  else if (input.type === 'option' || (input.type === 'walk' && !closeable)) {
    for (let screen = screenOf(game.chatbox), left = screens.length; screen.kind === 'menu' && left > 0; left--) {
      const wanted = screen.rows.findIndex((row) =>
        row.does === 'choose' ? row.option === option : row.does === 'close' && !option,
      );
      const next = send({ type: 'option', number: wanted < 0 ? screen.rows.length : wanted + 1 });
      screen = screenOf(wanted < 0 ? next.chatbox : undefined);
    }
  } else send(input);
}
