import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('stendhal-lua', {
  /** A function or an unknown value is kept with its source, and cannot be played. */
  'custom-code': 'warning',
  /** A call is kept only as text: it depends on something unknown, or other code makes its rows. */
  'left-out': 'warning',
  /** The script makes no NPC that talks. */
  'no-npc': 'warning',
  /** `dofile` is not followed, a name or placement is unknown, or `pairs` has another order on the server. */
  'not-followed': 'warning',
  /** The server does something other than the script says. The import takes what the script says. */
  trap: 'warning',
});
