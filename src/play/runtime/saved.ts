// A player's game as it is stored, and back.
import { findDialogue } from '../../content/dialogue/model.ts';
import { partsOf } from '../../content/event/model.ts';
import type { Library } from '../../content/library.ts';
import { findNpc } from '../../content/npc/model.ts';
import { misfitOf, type Shape } from '../../core/json-shape.ts';
import { isRecord } from '../../core/records.ts';
import { NEW_PLAYER, patchPlayer, readPlayerPatch } from '../../world/player.ts';
import { typeOfValue } from '../../world/values.ts';
import { findVariable } from '../../world/world.ts';
import type { Game } from '../turn.ts';
import type { SavedGame } from './types.ts';

const SAVE_FORMAT = 1;

type Progress = Omit<Game, 'circumstances'> & { seed: number; now: number };

const [text, number]: [Shape, Shape] = [{ type: 'string' }, { type: 'number' }];
const array = (items: Shape): Shape => ({ type: 'array', items });
const object = (required: Record<string, Shape>, optional: Record<string, Shape> = {}): Shape => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const at = object({ dialogue: text, card: text });
const menu = object({ kind: { const: 'menu' }, at, rows: array(object({ label: text, does: text })) });
const line = object({
  kind: { enum: ['npc', 'player', 'item', 'plain'] },
  at,
  speaker: text,
  text,
  lines: array(text),
});
const SAVED = object({
  format: { const: SAVE_FORMAT },
  player: object({ variables: object({}) }),
  progress: object(
    { seed: number, now: number },
    {
      chatbox: object({ screens: array({ anyOf: [line, menu] }), page: number, system: text }),
      conversation: object({ npc: text, state: { type: ['string', 'null'] }, learnt: array(text), lastHeard: number }),
      timers: array(object({ timer: text, count: number, delay: number, due: number })),
    },
  ),
});

export function copyOf<Json>(json: Json): Json {
  return JSON.parse(JSON.stringify(json)) as Json;
}

export function savedFrom({ circumstances: { player, ...clock }, ...rest }: Game): SavedGame {
  return copyOf({ format: SAVE_FORMAT, player, progress: { ...clock, ...rest } });
}

/** Lets go of whatever the content no longer has. */
export function gameFrom(given: unknown, library: Library): Game {
  if (isRecord(given) && typeof given.format === 'number' && given.format > SAVE_FORMAT)
    throw new Error(
      `This saved game has format ${given.format}, from a newer Questwright; this one reads up to ${SAVE_FORMAT}.`,
    );
  const misfit = misfitOf(given, SAVED);
  if (misfit) throw new Error(`This saved game is damaged: ${misfit}.`);

  const saved = copyOf(given as SavedGame);
  const { seed, now, chatbox, conversation, timers = [] } = saved.progress as Progress;
  // A variable that has changed its type starts again from its first value.
  const variables = Object.entries(saved.player.variables).filter(([name, value]) =>
    [undefined, typeOfValue(value)].includes(findVariable(library, name)?.type),
  );
  const patch = readPlayerPatch({ ...saved.player, variables: Object.fromEntries(variables) }, library);
  const spot = chatbox?.screens[chatbox.page]?.at;
  const defined = new Set(partsOf(library, 'timers').map(({ id }) => id));
  const running = timers.filter(({ timer }) => defined.has(timer));
  return {
    circumstances: { player: patchPlayer(NEW_PLAYER, patch, library), seed, now },
    ...(spot && findDialogue(library, spot.dialogue)?.cards[spot.card] && { chatbox }),
    ...(conversation && findNpc(library, conversation.npc) && { conversation }),
    ...(running.length > 0 && { timers: running }),
  };
}
