import { CircleStop, ExternalLink, FunctionSquare, Plus, Square, Unlink } from 'lucide-react';
import { toCard, toEnd } from '../../../content/dialogue/build.ts';
import { setLink } from '../../../content/dialogue/edits.ts';
import { type Dialogue, findDialogue, isDialogue, type Link } from '../../../content/dialogue/model.ts';
import { cardLabel } from '../../../content/dialogue/naming.ts';
import type { Library } from '../../../content/library.ts';
import type { Place } from '../../../core/diagnostics.ts';
import { documentsOf } from '../../../project/project.ts';
import type { Outlet } from '../../canvas/graph.ts';
import { useStudio } from '../../store/studio.ts';
import { type Choice, matching } from '../../ui/Picker.tsx';
import { createLinkedCard } from './drawing.ts';
import { dialogueOf, editCard } from './selected.ts';

/** Where a link leads, in words, and as a place if that exists. */
export function targetOf(link: Link, dialogue: Dialogue, library: Library): Place & { label: string } {
  switch (link.type) {
    case 'end':
      return { label: 'ends' };
    case 'none':
      return { label: dialogue.system === 'ruse-json' ? 'left to the server' : 'not linked' };
    case 'computed':
      return { label: `{${link.expression}}` };
    case 'card': {
      const card = dialogue.cards[link.card];
      return card ? { label: cardLabel(card), card: card.id } : { label: 'a missing card' };
    }
    case 'entry': {
      const other = findDialogue(library, link.dialogue);
      const entry = other?.entries.find(({ id }) => id === link.entry);
      return other && entry
        ? { label: `${other.name}: ${entry.name}`, document: other.id, card: entry.card }
        : { label: 'a missing entry' };
    }
  }
}

export function linkChoices(from: Outlet, current: Link | undefined, query: string): Choice[] {
  const dialogue = dialogueOf();
  if (!dialogue) return [];
  const linkTo = (link: Link) => (): void => editCard('Link', from.node, (card) => setLink(card, from.port, link));
  const keepOr = (link: Link): Link => (current?.type === link.type ? current : link);
  const ways: Choice[] = [
    { label: 'A new card', icon: Plus, pick: () => createLinkedCard(from) },
    { label: 'End the dialogue', icon: CircleStop, pick: linkTo(keepOr(toEnd())) },
  ];
  const cards = Object.values(dialogue.cards).map((card): Choice => ({
    label: cardLabel(card),
    icon: Square,
    group: 'Cards',
    pick: linkTo(toCard(card)),
  }));
  const entries = documentsOf(useStudio.getState().project)
    .filter(isDialogue)
    .filter(({ id }) => id !== dialogue.id)
    .flatMap((other) =>
      other.entries.map(({ id, name }): Choice => ({
        label: `${other.name}: ${name}`,
        icon: ExternalLink,
        group: 'Other dialogues',
        pick: linkTo({ type: 'entry', dialogue: other.id, entry: id }),
      })),
    );
  const rare: Choice[] = [
    {
      label: 'A card named by an expression',
      icon: FunctionSquare,
      group: 'More',
      pick: linkTo(keepOr({ type: 'computed', expression: '' })),
    },
    { label: 'Not linked', icon: Unlink, group: 'More', pick: linkTo({ type: 'none' }) },
  ];
  return [ways, cards, entries, rare].flatMap((choices) => matching(choices, query, ({ label }) => label));
}
