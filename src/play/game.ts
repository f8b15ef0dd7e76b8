import { runCommand } from '../content/command/play/step.ts';
import { findDialogue } from '../content/dialogue/model.ts';
import { type ChatboxTurn, openChatbox, type Press, pressChatbox, screenOf } from '../content/dialogue/play/chatbox.ts';
import type { EndScreen } from '../content/dialogue/play/screens.ts';
import { entrySpot, spotNamed } from '../content/dialogue/play/step.ts';
import { isForEvents, runEvents } from '../content/event/play/step.ts';
import type { Library } from '../content/library.ts';
import { findNpc } from '../content/npc/model.ts';
import { engineNamesOf } from '../content/npc/play/states.ts';
import { approach, hear, leave, wait } from '../content/npc/play/step.ts';
import type { Conversation, NpcTurn, Speech } from '../content/npc/play/turn.ts';
import { LIMITS } from '../core/limits.ts';
import type { Effect } from '../world/effects.ts';
import { NEW_PLAYER, patchPlayer, type Player } from '../world/player.ts';
import { START_OF_TIME } from '../world/situation.ts';
import { type Game, type Input, messagesOf, type Turn } from './turn.ts';

export function newGame(player: Player = NEW_PLAYER, seed = 1): Game {
  return { circumstances: { player, seed, now: START_OF_TIME } };
}

/** The game as it stands, with nothing happening. */
export function idleTurn(library: Library, game: Game, refusal?: string): Turn {
  const screen = game.conversation ? silenceOf(library, game.conversation) : screenOf(game.chatbox);
  return { game, screen, effects: [], packets: [], ran: [], faults: [], refusal };
}

/** The pure step of the whole game. It takes only what a player could do on the screen that is showing. */
export function play(library: Library, game: Game, input: Input): Turn {
  let turn = move(library, game, input);
  const isOnlyTalk =
    turn.effects.length === 0 && !turn.game.timers && (input.type === 'continue' || input.type === 'option');
  if (turn.refusal !== undefined || isOnlyTalk) return turn;
  const until = game.circumstances.now + (input.type === 'wait' ? input.milliseconds : 0);
  // What one kind of document asks of another is done once its own actions have run, and may ask for more.
  for (let round = 0, done = 0; round < LIMITS.nesting; round++) {
    turn = withEvents(library, turn, turn.effects.slice(done), until);
    const wanted = turn.effects.slice(done).findLast((effect) => effect.type === 'dialogue');
    done = turn.effects.length;
    if (wanted?.type !== 'dialogue') return withScreen(library, turn, input);
    turn = withDialogue(library, turn, wanted.name);
  }
  const message = `Dialogues started each other ${LIMITS.nesting} times, which is the limit.`;
  return { ...turn, faults: [...turn.faults, { message, place: turn.ran.at(-1) ?? {}, isEndless: true }] };
}

function move(library: Library, game: Game, input: Input): Turn {
  const { circumstances, chatbox, conversation } = game;
  const screen = screenOf(chatbox);
  const refuse = (reason: string): Turn => idleTurn(library, game, reason);
  const press = (pressed: Press): Turn =>
    chatbox
      ? afterChatbox(game, pressChatbox(library, circumstances, chatbox, pressed))
      : refuse('No chatbox is open.');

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
        ? afterNpc(game, hear(library, circumstances, conversation, input.line))
        : refuse('No NPC is listening.');
    case 'walk':
      if (conversation) return afterNpc(game, leave(library, circumstances, conversation));
      return chatbox ? press(input) : idleTurn(library, game);
    case 'wait':
      return idleTurn(library, game);
    case 'command': {
      const { command: document, fault, effects, ...next } = runCommand(library, circumstances, input.line);
      const ran = document === undefined ? [] : [{ document, now: circumstances.now }];
      const faults = fault === undefined ? [] : [{ message: fault, place: { document } }];
      return { ...idleTurn(library, { ...game, ...next }), effects, ran, faults };
    }
    case 'event':
      return { ...idleTurn(library, game), effects: [{ type: 'event', name: input.name, values: input.values }] };
    case 'roll':
      return idleTurn(library, { ...game, circumstances: { ...circumstances, rolls: input.rolls } });
    case 'set': {
      const player = patchPlayer(circumstances.player, input.patch, library);
      return idleTurn(library, { ...game, circumstances: { ...circumstances, player } });
    }
  }
}

function talk(library: Library, game: Game, { document, card, row }: Input & { type: 'talk' }): Turn {
  if (findNpc(library, document)) return afterNpc(game, approach(library, game.circumstances, document, card));
  const dialogue = findDialogue(library, document);
  if (!dialogue) return idleTurn(library, game, 'That document no longer exists.');
  const at = card ? { dialogue: document, card, row } : entrySpot(dialogue);
  if (!at) return idleTurn(library, game, `${dialogue.name} has no entry to begin at.`);
  return afterChatbox(game, openChatbox(library, game.circumstances, at));
}

function withEvents(library: Library, turn: Turn, effects: Effect[], until: number): Turn {
  const asked = effects.filter(isForEvents);
  if (asked.length === 0 && !turn.game.timers?.length && until === turn.game.circumstances.now) return turn;
  const { timers: running = [], ...game } = turn.game;
  const { circumstances, timers, ...done } = runEvents(library, game.circumstances, running, asked, until);
  return followedBy(turn, {
    ...turn,
    ...done,
    packets: [],
    game: { ...game, circumstances, ...(timers.length > 0 && { timers }) },
  });
}

function withDialogue(library: Library, turn: Turn, name: string): Turn {
  const at = spotNamed(library, name);
  if (at) return followedBy(turn, afterChatbox(turn.game, openChatbox(library, turn.game.circumstances, at)));
  const message = `There is no dialogue named “${name}”.`;
  return { ...turn, faults: [...turn.faults, { message, place: turn.ran.at(-1) ?? {} }] };
}

/** A command or an event shows its messages, as does a wait in which timers fire, unless someone speaks. */
function withScreen(library: Library, turn: Turn, { type }: Input): Turn {
  const { game, ran, effects } = turn;
  if (type === 'wait' && game.conversation) {
    const waited = followedBy(turn, afterNpc(game, wait(library, game.circumstances, game.conversation)));
    if (ran.length === 0 || game.conversation.state !== waited.game.conversation?.state) return waited;
  }
  const showsMessages = type === 'command' || type === 'event' || (type === 'wait' && ran.length > 0);
  const hasOpened = game.chatbox !== undefined && effects.some((effect) => effect.type === 'dialogue');
  return showsMessages && !hasOpened ? { ...turn, screen: { kind: 'messages', said: messagesOf(turn) } } : turn;
}

function followedBy(first: Turn, second: Turn): Turn {
  return {
    ...second,
    effects: first.effects.concat(second.effects),
    packets: first.packets.concat(second.packets),
    ran: first.ran.concat(second.ran),
    faults: first.faults.concat(second.faults),
  };
}

function afterChatbox({ timers }: Game, { circumstances, chatbox, screen, effects, packets }: ChatboxTurn): Turn {
  const game: Game = screen.kind === 'end' ? { circumstances } : { circumstances, chatbox };
  if (timers) game.timers = timers;
  return { game, screen, effects, packets, ran: [], faults: screen.kind === 'end' ? faultsOf(screen) : [] };
}

function faultsOf({ at, fault, isEndless }: EndScreen): Turn['faults'] {
  const place = { document: at?.dialogue, card: at?.card, row: at?.row };
  return fault ? [{ message: fault, place, ...(isEndless && { isEndless }) }] : [];
}

function afterNpc({ timers }: Game, { circumstances, conversation, speech, effects }: NpcTurn): Turn {
  const faults = speech.fault ? [{ message: speech.fault, place: { document: speech.npc, row: speech.fired } }] : [];
  return {
    game: { circumstances, conversation, ...(timers && { timers }) },
    screen: speech,
    effects,
    packets: [],
    ran: [],
    faults,
  };
}

function silenceOf(library: Library, { npc, state }: Conversation): Speech {
  const states = findNpc(library, npc)?.states;
  const engineState = (states && state !== null ? engineNamesOf(states).get(state) : undefined) ?? null;
  return { kind: 'speech', npc, state, engineState, said: [], candidates: [] };
}

function pickFrom(count: number): string {
  return `Pick an option from 1 to ${count}.`;
}
