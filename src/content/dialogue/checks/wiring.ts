// Most edits change words or positions, which make no difference to where play can go.
import { memoOfRecent } from '../../../core/memo.ts';
import type { Library } from '../../library.ts';
import { cardsOf } from '../card-list.ts';
import { type Card, type Dialogue, isDialogue } from '../model.ts';

let last = { dialogues: [] as Dialogue[], wiring: {} };

/** Stands for how all dialogues are linked, and stays the same while only their words and positions change. */
export const wiringOf = memoOfRecent((documents: Library['documents']): object => {
  const dialogues = Object.values(documents).filter(isDialogue);
  last = { dialogues, wiring: areAlike(dialogues, last.dialogues, isWiredAlike) ? last.wiring : {} };
  return last.wiring;
});

function isWiredAlike(a: Dialogue, b: Dialogue): boolean {
  return (
    (['id', 'name', 'system', 'entries'] as const).every((key) => a[key] === b[key]) &&
    (a.cards === b.cards || areAlike(cardsOf(a), cardsOf(b), (one, other) => withoutWords(one) === withoutWords(other)))
  );
}

function withoutWords(card: Card): string {
  return JSON.stringify(card, (key, value: unknown) =>
    ['text', 'markup', 'comment'].includes(key) ? undefined : value,
  );
}

function areAlike<Item>(
  left: readonly Item[],
  right: readonly Item[],
  isAlike: (a: Item, b: Item) => boolean,
): boolean {
  return (
    left.length === right.length &&
    left.every((item, index) => {
      const other = right[index];
      return item === other || (other !== undefined && isAlike(item, other));
    })
  );
}
