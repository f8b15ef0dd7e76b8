import type { Engine } from '../world.ts';
import type { CatalogueEntry } from './entry.ts';
import { GAME_CALLS } from './game.ts';
import { ITEM_CALLS } from './items.ts';
import { LINK_CALLS } from './links.ts';
import { QUEST_CALLS } from './quests.ts';
import { SERVER_CALLS } from './server.ts';
import { SKILL_CALLS } from './skills.ts';
import { COLLECTING_CALLS } from './stendhal/collecting.ts';
import { CUSTOM_CALLS } from './stendhal/custom.ts';
import { GROUP_CALLS } from './stendhal/groups.ts';
import { INVENTORY_CALLS } from './stendhal/inventory.ts';
import { KILL_CALLS } from './stendhal/kills.ts';
import { PLAYER_CALLS } from './stendhal/player.ts';
import { SLOT_CALLS } from './stendhal/slots.ts';
import { TALK_CALLS } from './stendhal/talk.ts';
import { TIME_CALLS } from './stendhal/time.ts';
import { YARN_CALLS } from './yarn.ts';

/** In the order in which pickers offer them. */
const CATALOGUE = [
  ITEM_CALLS,
  INVENTORY_CALLS,
  QUEST_CALLS,
  SLOT_CALLS,
  SKILL_CALLS,
  GAME_CALLS,
  LINK_CALLS,
  PLAYER_CALLS,
  TALK_CALLS,
  TIME_CALLS,
  COLLECTING_CALLS,
  KILL_CALLS,
  GROUP_CALLS,
  SERVER_CALLS,
  CUSTOM_CALLS,
  YARN_CALLS,
].flat();
const BY_NAME = new Map(CATALOGUE.map((entry) => [entry.name, entry]));

export function findCall(name: string): CatalogueEntry | undefined {
  return BY_NAME.get(name);
}

export function engineHas(engine: Engine, entry: CatalogueEntry): boolean {
  return engine === 'runtime' || entry.engines.includes(engine);
}

export function callsOf(engine: Engine): CatalogueEntry[] {
  return CATALOGUE.filter((entry) => engineHas(engine, entry));
}
