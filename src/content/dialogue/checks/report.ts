import { defineCodes, type Fix, type Place } from '../../../core/diagnostics.ts';
import type { Library } from '../../library.ts';
import { type Card, type Dialogue, findDialogue } from '../model.ts';

export const report = defineCodes('dialogue', {
  'no-entry': 'error',
  'entry-name': 'error',
  'broken-link': 'error',
  'silent-loop': 'error',
  'empty-action': 'error',
  'may-loop': 'warning',
  unlinked: 'warning',
  unreachable: 'warning',
  'empty-line': 'warning',
  'empty-option': 'warning',
  'empty-menu': 'warning',
  'empty-test': 'warning',
  'nothing-to-click': 'warning',
  'no-npc': 'error',
  'unknown-npc': 'error',
  'unknown-expression': 'warning',
  'too-wide': 'warning',
  'crashing-character': 'error',
  'risky-character': 'warning',
  'line-feed': 'error',
  'client-command': 'error',
  'stray-markup': 'warning',
  'not-in-json': 'error',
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
