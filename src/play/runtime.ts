// The package's only public code, as `questwright/runtime`. Whatever is exported here has to keep working.
export { splitDialogue } from '../content/dialogue/play/split.ts';
export type { Effect } from '../world/effects.ts';
export type { Player } from '../world/player.ts';
export { loadBundle } from './runtime/load.ts';
export type { Bundle, Host, Input, Output, SavedGame, Session } from './runtime/types.ts';
