import { defineCodes, type Fix, type Place } from '../../../core/diagnostics.ts';
import type { Library } from '../../library.ts';
import { type Card, type Dialogue, findDialogue } from '../model.ts';

export const report = defineCodes('dialogue', {
  /** The dialogue has no card to start at. */
  'no-entry': 'error',
  /** An entry has no name, or the name of another. */
  'entry-name': 'error',
  /** A link or an entry leads to what no longer exists, or into another system. */
  'broken-link': 'error',
  /** A loop has no way out and shows nothing. */
  'silent-loop': 'error',
  /** An action row has no action chosen. */
  'empty-action': 'error',
  /** A loop can come round with nothing shown or changed. */
  'may-loop': 'warning',
  /** An exit or an option leads nowhere yet. */
  unlinked: 'warning',
  /** No entry leads to this card. */
  unreachable: 'warning',
  /** A line has no text. */
  'empty-line': 'warning',
  /** An option has no text. */
  'empty-option': 'warning',
  /** A menu has no options, so it never shows. */
  'empty-menu': 'warning',
  /** A branch's test has no condition, so it is always taken. */
  'empty-test': 'warning',
  /** There is more to play after a line that has no continue button. */
  'nothing-to-click': 'warning',
  /** An NPC's line has no NPC id, which the server needs. */
  'no-npc': 'error',
  /** The server's NPC list lacks this id. */
  'unknown-npc': 'error',
  /** A speaker has a face that Ruse lacks. */
  'unknown-expression': 'warning',
  /** A row is wider than its box, for any player's name of up to 12 letters of ordinary width. */
  'too-wide': 'warning',
  /** A character is above U+00FF, as a curly quote is, and crashes the client. */
  'crashing-character': 'error',
  /** A character such as `é` needs one character set at both ends, or a variable may show a bad one. */
  'risky-character': 'warning',
  /** An option, title or message has a line break, which corrupts the packet. */
  'line-feed': 'error',
  /** A row starts with `http://`, `https://`, `www.` or `vngt:`, which the client takes as a command. */
  'client-command': 'error',
  /** A text holds `<col=…>`, `<img=…>`, `%1`, `\n` or an unknown `@tag@`. */
  'stray-markup': 'warning',
  /** The dialogue is made for dialogues.json, and uses something that this file cannot hold. */
  'not-in-json': 'error',
  /** The script view holds text that cannot be read. Checks and exports use the last that could. */
  'unfinished-script': 'warning',
});

export function dialogueFix(label: string, place: Place, change: (dialogue: Dialogue) => void): Fix<Library> {
  return {
    label,
    apply(library) {
      const dialogue = findDialogue(library, place.document ?? '');
      if (dialogue) change(dialogue);
    },
  };
}

export function cardFix(label: string, place: Place, change: (card: Card, dialogue: Dialogue) => void): Fix<Library> {
  return dialogueFix(label, place, (dialogue) => {
    const card = dialogue.cards[place.card ?? ''];
    if (card) change(card, dialogue);
  });
}
