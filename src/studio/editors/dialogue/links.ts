import { CircleStop, ExternalLink, FunctionSquare, Plus, Square, Unlink } from 'lucide-react';
import { toCard, toEnd } from '../../../content/dialogue/build.ts';
import { isDialogue, type Link } from '../../../content/dialogue/model.ts';
import { cardLabel } from '../../../content/dialogue/naming.ts';
import { documentsOf } from '../../../project/project.ts';
import type { Outlet } from '../../canvas/graph.ts';
import { useStudio } from '../../store/studio.ts';
import { type Choice, matching } from '../../ui/Picker.tsx';
import { createLinkedCard, relink } from './drawing.ts';
import { dialogueOf } from './selected.ts';

export function linkChoices(from: Outlet, current: Link | undefined, query: string): Choice[] {
  const dialogue = dialogueOf();
  if (!dialogue) return [];
  const linkTo = (link: Link) => (): void => relink(from, link);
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
