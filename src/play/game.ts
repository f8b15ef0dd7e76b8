import { findDialogue } from '../content/dialogue/model.ts';
import {
  type Chatbox,
  type ChatboxTurn,
  openChatbox,
  type Press,
  pressChatbox,
  screenOf,
} from '../content/dialogue/play/chatbox.ts';
import type { Packet } from '../content/dialogue/play/packets.ts';
import type { Screen } from '../content/dialogue/play/screens.ts';
import { entrySpot } from '../content/dialogue/play/step.ts';
import type { Library } from '../content/library.ts';
import type { Id } from '../core/ids.ts';
import { NEW_PLAYER, patchPlayer, type Player, type PlayerPatch } from '../world/player.ts';
import type { Effect } from '../world/effects.ts';
import { type Circumstances, START_OF_TIME } from '../world/situation.ts';

/** One player's game, across all documents. Plain JSON. */
export interface Game {
  circumstances: Circumstances;
  chatbox?: Chatbox;
}

export type Input =
  /** Begins at the document's first entry, unless a card is given. */
  | { type: 'talk'; document: Id; card?: Id; row?: Id }
  | { type: 'continue' }
  /** Counted from 1. */
  | { type: 'option'; number: number }
  | { type: 'walk' }
  | { type: 'wait'; milliseconds: number }
  | { type: 'set'; patch: PlayerPatch };

export interface Turn {
  game: Game;
  screen: Screen;
  effects: Effect[];
  packets: Packet[];
  /** Why the input did nothing. */
  refusal?: string;
}

export function newGame(player: Player = NEW_PLAYER, seed = 1): Game {
  return { circumstances: { player, seed, now: START_OF_TIME } };
}

/** The game as it stands, with nothing happening. */
export function idleTurn(game: Game, refusal?: string): Turn {
  return { game, screen: screenOf(game.chatbox), effects: [], packets: [], refusal };
}

/** The pure step of the whole game. It takes only what a player could do on the screen that is showing. */
export function play(library: Library, game: Game, input: Input): Turn {
  const { circumstances, chatbox } = game;
  const screen = screenOf(chatbox);
  const press = (pressed: Press): Turn =>
    chatbox ? turnOf(pressChatbox(library, circumstances, chatbox, pressed)) : idleTurn(game, 'No chatbox is open.');

  switch (input.type) {
    case 'talk':
      return talk(library, game, input);
    case 'continue':
      return screen.kind === 'menu' ? idleTurn(game, pickFrom(screen.rows.length)) : press(input);
    case 'option':
      if (screen.kind !== 'menu') return idleTurn(game, 'No menu is showing.');
      if (!screen.rows[input.number - 1]) return idleTurn(game, pickFrom(screen.rows.length));
      return press({ type: 'option', index: input.number - 1 });
    case 'walk':
      return chatbox ? press(input) : idleTurn(game);
    case 'wait':
      return idleTurn({ ...game, circumstances: { ...circumstances, now: circumstances.now + input.milliseconds } });
    case 'set': {
      const player = patchPlayer(circumstances.player, input.patch, library);
      return idleTurn({ ...game, circumstances: { ...circumstances, player } });
    }
  }
}

function talk(library: Library, game: Game, { document, card, row }: Input & { type: 'talk' }): Turn {
  const dialogue = findDialogue(library, document);
  if (!dialogue) return idleTurn(game, 'That document no longer exists.');
  const at = card ? { dialogue: document, card, row } : entrySpot(dialogue);
  if (!at) return idleTurn(game, `${dialogue.name} has no entry to begin at.`);
  return turnOf(openChatbox(library, game.circumstances, at));
}

function turnOf({ circumstances, chatbox, ...shown }: ChatboxTurn): Turn {
  return { game: shown.screen.kind === 'end' ? { circumstances } : { circumstances, chatbox }, ...shown };
}

function pickFrom(count: number): string {
  return `Pick an option from 1 to ${count}.`;
}
