// The state of the playtest. What changes it is in `playing.ts`, which needs the engines and so loads later.
import { create } from 'zustand';
import type { Place } from '../../core/diagnostics.ts';
import type { Input, Turn } from '../../play/turn.ts';
import { NEW_PLAYER, type Player } from '../../world/player.ts';

export interface Played {
  input: Input;
  turn: Turn;
}

export interface Playtest {
  /** The player that a fresh play begins with. */
  firstPlayer: Player;
  seed: number;
  played: Played[];
  /** The chatbox shows whichever came last: a move in the play, or a change of selection. */
  showsSelection: boolean;
  /** What stands in the text field. */
  draft: string;
  /** Counts the lines that were put there to be finished. */
  prompts: number;
}

export const usePlaytest = create<Playtest>(() => ({
  firstPlayer: NEW_PLAYER,
  seed: 1,
  played: [],
  showsSelection: true,
  draft: '',
  prompts: 0,
}));

export const isMove = ({ input }: Played): boolean => input.type !== 'set' && input.type !== 'roll';

/** The card that is being played and the row that is showing, or else the command, handler or timer that ran last. */
export function placeOfPlay({ played }: Playtest): Place | undefined {
  const { screen, ran } = played.findLast(isMove)?.turn ?? {};
  if (screen?.kind === 'speech') return { document: screen.npc, card: screen.state ?? undefined };
  if (!screen || screen.kind === 'messages' || screen.kind === 'end') return ran?.at(-1);
  return { document: screen.at.dialogue, card: screen.at.card, row: screen.at.row };
}

/** Changes whenever a talk begins, by the player's doing or by an action's. */
export function useTalkCount(): string {
  const begins = ({ input, turn }: Played): boolean =>
    input.type === 'talk' || turn.effects.some(({ type }) => type === 'dialogue');
  return usePlaytest(({ played, seed }) => `${seed} ${played.findLastIndex(begins)}`);
}

/** Puts the start of a line in the text field. */
export function prompt(draft: string): void {
  usePlaytest.setState(({ prompts }) => ({ draft, prompts: prompts + 1 }));
}

export function resetPlaytest(): void {
  usePlaytest.setState(usePlaytest.getInitialState());
}
