import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('stendhal-export', {
  /** The export's package is no Java package. */
  'bad-setting': 'error',
  /** Custom code is in another language, or cannot stand alone. */
  'custom-code': 'error',
  /** Two exported NPCs have one name, and a server registers only one. */
  'same-name': 'error',
  /** A transition or an NPC is too large for a Java method or class, or nests too deeply for Lua. */
  'too-large': 'error',
  /** Statements that the import kept as text, such as a shop, are written only as a comment. */
  'left-out': 'warning',
  /** `goodbye()` is in a row that `addGoodbye` cannot make, so the NPC is silent when a player walks off. */
  'no-farewell': 'warning',
});
