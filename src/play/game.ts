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
import { findNpc } from '../content/npc/model.ts';
import { engineNamesOf } from '../content/npc/play/states.ts';
import { approach, hear, leave, wait } from '../content/npc/play/step.ts';
import type { Conversation, NpcTurn, Speech } from '../content/npc/play/turn.ts';
import type { Id } from '../core/ids.ts';
import { NEW_PLAYER, patchPlayer, type Player, type PlayerPatch } from '../world/player.ts';
import type { Effect } from '../world/effects.ts';
import { type Circumstances, START_OF_TIME } from '../world/situation.ts';

/** One player's game, across all documents. Plain JSON. */
export interface Game {
  circumstances: Circumstances;
  /** At most one of these two is in progress. */
  chatbox?: Chatbox;
  conversation?: Conversation;
}

export type Input =
  /** Begins at the document's first entry or idle state, unless a card is given. */
  | { type: 'talk'; document: Id; card?: Id; row?: Id }
  | { type: 'continue' }
  /** Counted from 1. */
  | { type: 'option'; number: number }
  | { type: 'say'; line: string }
  | { type: 'walk' }
  | { type: 'wait'; milliseconds: number }
  | { type: 'set'; patch: PlayerPatch };

export interface Turn {
  game: Game;
  screen: Screen | Speech;
  effects: Effect[];
  packets: Packet[];
  /** Why the input did nothing. */
  refusal?: string;
}

export function newGame(player: Player = NEW_PLAYER, seed = 1): Game {
  return { circumstances: { player, seed, now: START_OF_TIME } };
}

/** The game as it stands, with nothing happening. */
export function idleTurn(library: Library, game: Game, refusal?: string): Turn {
  const screen = game.conversation ? silenceOf(library, game.conversation) : screenOf(game.chatbox);
  return { game, screen, effects: [], packets: [], refusal };
}

/** The pure step of the whole game. It takes only what a player could do on the screen that is showing. */
export function play(library: Library, game: Game, input: Input): Turn {
  const { circumstances, chatbox, conversation } = game;
  const screen = screenOf(chatbox);
  const refuse = (reason: string): Turn => idleTurn(library, game, reason);
  const press = (pressed: Press): Turn =>
    chatbox ? afterChatbox(pressChatbox(library, circumstances, chatbox, pressed)) : refuse('No chatbox is open.');

  switch (input.type) {
    case 'talk':
      return talk(library, game, input);
    case 'continue':
      return screen.kind === 'menu' ? refuse(pickFrom(screen.rows.length)) : press(input);
    case 'option':
      if (screen.kind !== 'menu') return refuse('No menu is showing.');
      if (!screen.rows[input.number - 1]) return refuse(pickFrom(screen.rows.length));
      return press({ type: 'option', index: input.number - 1 });
    case 'say':
      return conversation
        ? afterNpc(hear(library, circumstances, conversation, input.line))
        : refuse('No NPC is listening.');
    case 'walk':
      if (conversation) return afterNpc(leave(library, circumstances, conversation));
      return chatbox ? press(input) : idleTurn(library, game);
    case 'wait': {
      const later = { ...circumstances, now: circumstances.now + input.milliseconds };
      return conversation
        ? afterNpc(wait(library, later, conversation))
        : idleTurn(library, { ...game, circumstances: later });
    }
    case 'set': {
      const player = patchPlayer(circumstances.player, input.patch, library);
      return idleTurn(library, { ...game, circumstances: { ...circumstances, player } });
    }
  }
}

function talk(library: Library, game: Game, { document, card, row }: Input & { type: 'talk' }): Turn {
  if (findNpc(library, document)) return afterNpc(approach(library, game.circumstances, document, card));
  const dialogue = findDialogue(library, document);
  if (!dialogue) return idleTurn(library, game, 'That document no longer exists.');
  const at = card ? { dialogue: document, card, row } : entrySpot(dialogue);
  if (!at) return idleTurn(library, game, `${dialogue.name} has no entry to begin at.`);
  return afterChatbox(openChatbox(library, game.circumstances, at));
}

function afterChatbox({ circumstances, chatbox, ...shown }: ChatboxTurn): Turn {
  return { game: shown.screen.kind === 'end' ? { circumstances } : { circumstances, chatbox }, ...shown };
}

function afterNpc({ circumstances, conversation, speech, effects }: NpcTurn): Turn {
  return { game: { circumstances, conversation }, screen: speech, effects, packets: [] };
}

function silenceOf(library: Library, { npc, state }: Conversation): Speech {
  const states = findNpc(library, npc)?.states;
  const engineState = (states && state !== null ? engineNamesOf(states).get(state) : undefined) ?? null;
  return { kind: 'speech', npc, state, engineState, said: [], candidates: [] };
}

function pickFrom(count: number): string {
  return `Pick an option from 1 to ${count}.`;
}
