import type { Library } from '../../content/library.ts';
import { NEW_PLAYER, patchPlayer, type Player, readPlayerPatch } from '../../world/player.ts';
import { START_OF_TIME } from '../../world/situation.ts';
import { idleTurn, play } from '../game.ts';
import { reportOf, shownPlayer } from '../report.ts';
import type { Game, Turn } from '../turn.ts';
import { readContent } from './content.ts';
import { readingOf } from './reading.ts';
import { copyOf, gameFrom, savedFrom } from './saved.ts';
import type { Bundle, Host, LoadOptions, Output, Session } from './types.ts';

/** Throws an error that gives the cause when the bundle is damaged, or newer than this runtime. */
export function loadBundle(bytes: Uint8Array | ArrayBuffer, { wholeLines }: LoadOptions = {}): Bundle {
  if (typeof (bytes as Partial<ArrayBuffer> | undefined)?.byteLength !== 'number')
    throw new TypeError('loadBundle takes the bytes of the zip, as a Uint8Array or an ArrayBuffer.');
  const { name, ...content } = readContent(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes));

  // All players share one library, as caches go by its identity. Its host is that of whoever is being played.
  let playing: { host: Host; player: Player } | undefined;
  const library: Library = {
    ...content,
    wholeLines,
    host: {
      ask: (code) => playing?.host.ask?.(code, shownPlayer(playing.player, library)),
      read: (path) => playing?.host.read?.(path, shownPlayer(playing.player, library)),
    },
  };

  function sessionOf(game: Game, host: Host): Session {
    let isPlaying = false;
    const take = (given: unknown): Turn => {
      if (isPlaying) throw new Error('A player cannot be sent an input from within its own ask or read.');
      const { input, refusal } = readingOf(given, library, game);
      if (!input) return idleTurn(library, game, refusal);
      const outer = playing;
      playing = { host, player: game.circumstances.player };
      isPlaying = true;
      try {
        return play(library, game, input);
      } finally {
        playing = outer;
        isPlaying = false;
      }
    };
    return {
      send(input) {
        const turn = take(input);
        game = turn.game;
        const output = outputOf(turn, library);
        for (const effect of turn.effects) host.effect?.(effect, output.player);
        return output;
      },
      look: () => outputOf(idleTurn(library, game), library),
      nextTimerIn: () =>
        game.timers && Math.max(0, Math.min(...game.timers.map(({ due }) => due)) - game.circumstances.now),
      save: () => savedFrom(game),
    };
  }

  return {
    name,
    start({ player: patch = {}, seed = 1, now = START_OF_TIME } = {}, host = {}) {
      if (!Number.isInteger(seed) || !Number.isFinite(now))
        throw new TypeError('The seed must be a whole number, and now a number of milliseconds.');
      const player = patchPlayer(NEW_PLAYER, readPlayerPatch(copyOf(patch), library), library);
      return sessionOf({ circumstances: { player, seed, now } }, host);
    },
    resume: (saved, host = {}) => sessionOf(gameFrom(saved, library), host),
  };
}

function outputOf(turn: Turn, library: Library): Output {
  const output = reportOf(turn, library) as Output;
  output.effects = turn.effects;
  if (turn.refusal !== undefined) output.refusal = turn.refusal;
  if (turn.faults.length > 0) output.faults = turn.faults.map(({ message }) => message);
  return output;
}
