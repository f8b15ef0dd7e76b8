import type { Engine } from '../world.ts';
import type { CatalogueEntry } from './entry.ts';
import { GAME_CALLS } from './game.ts';
import { ITEM_CALLS } from './items.ts';
import { QUEST_CALLS } from './quests.ts';
import { SERVER_CALLS } from './server.ts';
import { SKILL_CALLS } from './skills.ts';

const CATALOGUE = [...ITEM_CALLS, ...QUEST_CALLS, ...SKILL_CALLS, ...GAME_CALLS, ...SERVER_CALLS];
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
