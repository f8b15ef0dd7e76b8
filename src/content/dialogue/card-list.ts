// Going through thousands of cards after every edit. All of it remembers by identity, so none of it is for drafts.
import { RecentResults, ResultCache } from '../../core/memo.ts';
import { valuesOf } from '../../core/records.ts';
import type { Card, Dialogue } from './model.ts';

export const cardsOf = ({ cards }: Dialogue): readonly Card[] => valuesOf(cards);

/** Gives a function that joins what is found in each card, and looks again only when the cards or its inputs change. */
export function cardGatherer<Item>(): (
  dialogue: Dialogue,
  inputs: readonly unknown[],
  find: (card: Card) => Item[],
) => Item[] {
  const byTable = new RecentResults<Dialogue['cards'], Item[]>();
  const byCard = new ResultCache<Card, Item[]>();
  return (dialogue, inputs, find) =>
    byTable.get(dialogue.id, dialogue.cards, inputs, () => {
      const items: Item[] = [];
      for (const card of cardsOf(dialogue))
        for (const item of byCard.get(card, inputs, () => find(card))) items.push(item);
      return items;
    });
}
