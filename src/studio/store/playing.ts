import { isCommandLine } from '../../content/command/play/step.ts';
import type { Library } from '../../content/library.ts';
import { findNpc, type Npc } from '../../content/npc/model.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { newGame, play } from '../../play/game.ts';
import { readInput } from '../../play/inputs.ts';
import type { Game, Input } from '../../play/turn.ts';
import { NEW_PLAYER, patchPlayer, type Player, type PlayerPatch } from '../../world/player.ts';
import { isMove, placeOfPlay, type Played, type Playtest, usePlaytest } from './playtest.ts';
import { openDocument, useStudio } from './studio.ts';

const gameBeforePlay = memoByIdentity((player: Player) => newGame(player));

export function gameOf({ played, firstPlayer }: Playtest): Game {
  return played.at(-1)?.turn.game ?? gameBeforePlay(firstPlayer);
}

export function playerOf(playtest: Playtest): Player {
  return gameOf(playtest).circumstances.player;
}

/** Who hears a typed line: the NPC that is open, or else the one that the player is with. */
export function listenerOf(): Npc | undefined {
  const { project, openId = '' } = useStudio.getState();
  return findNpc(project, openId) ?? findNpc(project, gameOf(usePlaytest.getState()).conversation?.npc ?? '');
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

/** Goes on with the player as they are now, so that a second talk sees what the first one did. Returns any refusal. */
export function send(input: Input): string | undefined {
  const played = withInputs(usePlaytest.getState().played, [input], useStudio.getState().project);
  const refusal = played.at(-1)?.turn.refusal;
  if (input.type === 'talk' || refusal === undefined) show(played);
  return refusal;
}

/** Plays inputs from the start, with a player who has nothing. */
export function replay(inputs: Input[]): void {
  usePlaytest.setState(({ seed }) => ({ firstPlayer: NEW_PLAYER, seed: seed + 1 }));
  show(withInputs([], inputs, useStudio.getState().project));
}

/** Takes a line as `questwright play` does, and first walks up to the NPC that is open. Returns why it did nothing. */
export function typeLine(line: string): string | undefined {
  const { project } = useStudio.getState();
  const game = (): Game => gameOf(usePlaytest.getState());
  const npc = listenerOf();
  if (line.trim() === '/restart') return void stopPlaying();
  const isSpoken = !line.trimStart().startsWith('/') && !isCommandLine(line.trimStart());
  if (npc && isSpoken && game().conversation?.npc !== npc.id) send({ type: 'talk', document: npc.id });
  const { input, refusal } = readInput(line, project, game());
  return input ? send(input) : refusal;
}

export function changePlayer(patch: PlayerPatch): void {
  const { played, firstPlayer } = usePlaytest.getState();
  const { project } = useStudio.getState();
  if (played.length === 0) usePlaytest.setState({ firstPlayer: patchPlayer(firstPlayer, patch, project) });
  else usePlaytest.setState({ played: withInputs(played, [{ type: 'set', patch }], project) });
}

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
  const first = usePlaytest.getState().played.find(isMove)?.input;
  stopPlaying();
  if (first) send(first);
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
