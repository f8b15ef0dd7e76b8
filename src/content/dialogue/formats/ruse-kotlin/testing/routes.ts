import { NEW_PLAYER } from '../../../../../world/player.ts';
import { openChatbox, pressChatbox } from '../../../play/chatbox.ts';
import { entrySpot } from '../../../play/step.ts';
import { randomNumbers } from './dialogues.ts';

/** Plays inputs such as "continue", "walk" and "option 2", and gives the packets of the start and of each input. */
export function playInputs(library, dialogue, inputs, entry = dialogue.entries[0]) {
  const pending = [...inputs];
  return playRoute(library, dialogue, entry, 1, () => pending.shift()).packets;
}

/** Plays seeded inputs until the dialogue ends or the route is long enough. */
export function playRandomRoute(library, dialogue, entry, seed, length = 40) {
  const below = randomNumbers(seed);
  return playRoute(library, dialogue, entry, seed, (screen) => {
    if (length-- === 0) return undefined;
    if (below(25) === 0) return below(4) === 0 ? 'continue' : 'walk';
    return screen.kind === 'menu' ? `option ${1 + below(screen.rows.length)}` : 'continue';
  });
}

function playRoute(library, dialogue, entry, seed, nextInput) {
  let turn = openChatbox(library, { player: NEW_PLAYER, seed, now: 0 }, entrySpot(dialogue, entry.id));
  const route = { inputs: [], packets: [turn.packets] };
  for (let input; turn.screen.kind !== 'end' && (input = nextInput(turn.screen));) {
    const [type, number] = input.split(' ');
    turn = pressChatbox(library, turn.circumstances, turn.chatbox, { type, index: number - 1 });
    route.inputs.push(input);
    route.packets.push(turn.packets);
  }
  return route;
}
