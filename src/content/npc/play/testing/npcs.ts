import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { keyById } from '../../../../core/records.ts';
import { corpusPath } from '../../../../core/testing/files.ts';
import { NEW_PLAYER } from '../../../../world/player.ts';
import { START_OF_TIME } from '../../../../world/situation.ts';
import { EMPTY_WORLD } from '../../../../world/world.ts';
import { newNpc, newTransition } from '../../build.ts';
import { readTables } from '../../formats/transition-table/read.ts';
import { ANY, IDLE } from '../../model.ts';
import { PHRASE_LISTS } from '../phrases.ts';
import { approach, hear } from '../step.ts';

export const libraryOf = (npcs, extra = {}) => ({ ...EMPTY_WORLD, documents: keyById([npcs].flat()), ...extra });
export const readCorpus = (name, skip) => readFileSync(corpusPath(`stendhal/${name}`, skip), 'utf8');

export function npcOfTable(text) {
  return readTables([{ path: 'npc.json', text }], { library: libraryOf([]) }).documents[0];
}

export function corpusNpcs(skip) {
  const folder = corpusPath('stendhal/npcs', skip);
  return readdirSync(folder).map((name) => npcOfTable(readFileSync(path.join(folder, name), 'utf8')));
}

/** A row of the state Attending, unless `keys` name another. */
export const row = (triggers, reply = 'Yes.', keys = {}) =>
  newTransition(keys.state ?? 'Attending', [triggers].flat(), reply, keys);

/** Greets and says goodbye. The id of a state is its name. */
export function npcWith(rows, states = []) {
  const greeting = { condition: 'greets("Ida")', secondary: true, next: 'Attending' };
  return newNpc(
    'Ida',
    ['Attending', ...states].map((name) => ({ id: name, name })),
    [
      newTransition(IDLE, PHRASE_LISTS.GREETING, 'Hello.', greeting),
      ...rows,
      newTransition(ANY, PHRASE_LISTS.GOODBYE, 'Farewell.', { next: IDLE, actions: ['goodbye()'] }),
    ],
  );
}

/** The turn after each line. */
export function talk(library, npc, lines, { player = {}, seed = 1, state = IDLE } = {}) {
  let turn = approach(library, { player: { ...NEW_PLAYER, ...player }, seed, now: START_OF_TIME }, npc.id, state);
  return lines.map((line) => (turn = hear(library, turn.circumstances, turn.conversation, line)));
}
