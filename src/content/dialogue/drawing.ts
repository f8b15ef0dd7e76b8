import { wordAction, wordCondition } from '../../world/expression/wording.ts';
import { CARD_WIDTH, type DrawnCard, type DrawnRow } from '../board.ts';
import type { Library } from '../library.ts';
import type { Card, Dialogue, Link } from './model.ts';
import { cardLabel, speakerLabel, targetOf } from './naming.ts';

export function drawDialogue(dialogue: Dialogue, library: Library): DrawnCard[] {
  const logic = (condition: string | undefined, actions: string[]): DrawnRow => ({
    condition: condition && wordCondition(condition, library),
    actions: actions.map((action) => wordAction(action, library)),
  });
  const way = (link: Link, condition?: string): DrawnRow => ({
    ...logic(condition, link.type === 'end' ? link.actions : []),
    way: { label: targetOf(link, dialogue, library).label, to: link.type === 'card' ? link.card : undefined },
  });
  const exitRows = ({ exit }: Card): DrawnRow[] => {
    if (exit.type === 'go') return [way(exit.link)];
    if (exit.type === 'branch')
      return [
        ...exit.arms.map(({ link, condition }) => way(link, condition)),
        { text: 'otherwise', ...way(exit.otherwise) },
      ];
    return [
      ...(exit.title !== undefined || exit.actions.length > 0
        ? [{ caption: exit.title, ...logic(undefined, exit.actions) }]
        : []),
      ...exit.options.map(({ text, link, condition }, index) => ({
        text: `${index + 1}. ${text}`,
        ...way(link, condition),
      })),
      ...(exit.fallback ? [{ text: 'with no option left', ...way(exit.fallback) }] : []),
    ];
  };

  return Object.values(dialogue.cards).map((card) => ({
    id: card.id,
    title: [
      cardLabel(card),
      ...dialogue.entries.flatMap((entry) => (entry.card === card.id ? [`(${entry.name})`] : [])),
    ].join(' '),
    width: CARD_WIDTH,
    rows: [
      ...card.statements.map((row) =>
        row.type === 'line'
          ? {
              caption: speakerLabel(row.speaker, dialogue, library),
              text: row.text,
              ...logic(row.condition, row.actions),
            }
          : logic(row.condition, [row.action]),
      ),
      ...exitRows(card),
    ],
  }));
}
