import type { Id } from '../../../../../core/ids.ts';
import { memoOfRecent } from '../../../../../core/memo.ts';
import type { Card, Dialogue } from '../../../model.ts';
import { inReadingOrder } from '../../reading-order.ts';
import { numberedStage } from '../conventions.ts';

export interface Stages {
  /** In the order in which a reader meets them. */
  cards: Card[];
  /** The stage of each entry and card. */
  names: Map<Id, string>;
}

/** Gives a name to the entry, or else the card, that a computed jump to that name reaches in the preview. */
export const stagesOf = memoOfRecent(
  (dialogue: Dialogue): Stages => {
    const cards = inReadingOrder(dialogue);
    const names = new Map<Id, string>();
    const taken = new Set(['']);
    for (const { id, name } of [...dialogue.entries, ...Object.values(dialogue.cards)]) {
      if (!taken.has(name)) names.set(id, name);
      taken.add(name);
    }
    // The default stage is known to be an entry, so it can also stand for a card of the same name.
    const [first] = dialogue.entries;
    if (first?.name && dialogue.cards[first.card]?.name === first.name) names.set(first.card, first.name);

    let number = 0;
    for (const { id, name } of [...dialogue.entries, ...cards]) {
      while (!names.has(id)) {
        const stage = numberedStage(name, ++number);
        if (!taken.has(stage)) names.set(id, stage);
      }
    }
    return { cards, names };
  },
  ({ id }) => id,
);
