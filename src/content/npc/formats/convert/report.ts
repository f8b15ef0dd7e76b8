import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('table', {
  /** A condition or action cannot be written with Stendhal's classes. */
  unwritable: 'error',
  /** The engine has no state left for one of the NPC's. */
  'out-of-states': 'error',
  /** A row names a state that the engine lacks, or that was deleted. */
  'unknown-state': 'error',
  /** Stendhal 1.37 has no such condition or action class that is made from constants. */
  'unknown-class': 'warning',
  /** A transition table has a key that means nothing, which is left out. */
  'unknown-key': 'warning',
  /** A transition table cannot hold the source of custom code, or statements that were kept as text. */
  'source-left-out': 'warning',
});
