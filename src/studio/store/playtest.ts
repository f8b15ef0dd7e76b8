import { create } from 'zustand';
import type { Library } from '../../content/library.ts';
import type { Place } from '../../core/diagnostics.ts';
import { type Input, newGame, play, type Turn } from '../../play/game.ts';
import { NEW_PLAYER, patchPlayer, type Player, type PlayerPatch } from '../../world/player.ts';
import { openDocument, useStudio } from './studio.ts';

export interface Played {
  input: Input;
  turn: Turn;
}

interface Playtest {
  /** The player that a fresh play begins with. */
  firstPlayer: Player;
  seed: number;
  played: Played[];
  /** The chatbox shows whichever came last: a move in the play, or a change of selection. */
  showsSelection: boolean;
}

export const usePlaytest = create<Playtest>(() => ({
  firstPlayer: NEW_PLAYER,
  seed: 1,
  played: [],
  showsSelection: true,
}));

export function playerOf({ played, firstPlayer }: Playtest): Player {
  return played.at(-1)?.turn.game.circumstances.player ?? firstPlayer;
}

/** The card that is being played, and the row that is showing. */
export function placeOfPlay({ played }: Playtest): Place | undefined {
  const screen = played.at(-1)?.turn.screen;
  if (screen?.kind === 'speech') return { document: screen.npc, card: screen.state ?? undefined };
  return screen && screen.kind !== 'end'
    ? { document: screen.at.dialogue, card: screen.at.card, row: screen.at.row }
    : undefined;
}

/** Changes whenever a talk begins. */
export function useTalkCount(): string {
  return usePlaytest(({ played, seed }) => `${seed} ${played.findLastIndex(({ input }) => input.type === 'talk')}`);
}

function withInputs(played: Played[], inputs: Input[], library: Library): Played[] {
  const { firstPlayer, seed } = usePlaytest.getState();
  return inputs.reduce((sofar, input) => {
    const game = sofar.at(-1)?.turn.game ?? newGame(firstPlayer, seed);
    return [...sofar, { input, turn: play(library, game, input) }];
  }, played);
}

/** Shows a state of play, and brings its card into view. */
function show(played: Played[]): void {
  usePlaytest.setState({ played });
  const place = placeOfPlay(usePlaytest.getState());
  if (place) openDocument(place.document);
  if (place?.card) useStudio.setState({ spotlight: { card: place.card } });
  usePlaytest.setState({ showsSelection: false });
}

/** Goes on with the player as they are now, so that a second talk sees what the first one did. */
export function send(input: Input): void {
  const played = withInputs(usePlaytest.getState().played, [input], useStudio.getState().project);
  if (input.type === 'talk' || played.at(-1)?.turn.refusal === undefined) show(played);
}

export function changePlayer(patch: PlayerPatch): void {
  const { played, firstPlayer } = usePlaytest.getState();
  const { project } = useStudio.getState();
  if (played.length === 0) usePlaytest.setState({ firstPlayer: patchPlayer(firstPlayer, patch, project) });
  else usePlaytest.setState({ played: withInputs(played, [{ type: 'set', patch }], project) });
}

const isMove = ({ input }: Played): boolean => input.type !== 'set';
const inputsOf = (played: Played[]): Input[] => played.map(({ input }) => input);

/** Takes back the last move. Changes made to the player since then are kept, to try the move again with them. */
export function stepBack(): void {
  const { played, firstPlayer } = usePlaytest.getState();
  const { project } = useStudio.getState();
  const last = played.findLastIndex(isMove);
  const changes = inputsOf(played.slice(last + 1));
  if (last > 0) return show(withInputs(played.slice(0, last), changes, project));
  const player = changes.reduce(
    (sofar, input) => (input.type === 'set' ? patchPlayer(sofar, input.patch, project) : sofar),
    firstPlayer,
  );
  usePlaytest.setState({ played: [], firstPlayer: player, showsSelection: true });
}

/** Ends the play and forgets what it did to the player. */
export function stopPlaying(): void {
  usePlaytest.setState(({ seed }) => ({ played: [], seed: seed + 1, showsSelection: true }));
}

export function restart(): void {
  const talk = usePlaytest.getState().played[0]?.input;
  stopPlaying();
  if (talk) send(talk);
}

export function resetPlaytest(): void {
  usePlaytest.setState(usePlaytest.getInitialState());
}

/** After an edit, the last move is made again on the new content, so the screen is current and the play goes on. */
export function followEdits(): void {
  useStudio.subscribe((now, before) => {
    if (now.selection !== before.selection || now.project !== before.project)
      usePlaytest.setState({ showsSelection: true });
    const { played } = usePlaytest.getState();
    const last = played.findLastIndex(isMove);
    if (now.project === before.project || last < 0) return;
    usePlaytest.setState({ played: withInputs(played.slice(0, last), inputsOf(played.slice(last)), now.project) });
  });
}
