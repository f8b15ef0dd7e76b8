import { type Card, type Dialogue, linkedCards } from '../model.ts';

/** As a reader would meet them, from the entries on. */
export function inReadingOrder({ entries, cards }: Dialogue): Card[] {
  const met = new Set<Card>();
  const waiting = [...entries.map(({ card }) => card), ...Object.keys(cards).sort()].reverse();
  for (let id = waiting.pop(); id !== undefined; id = waiting.pop()) {
    const card = cards[id];
    if (!card || met.has(card)) continue;
    met.add(card);
    for (const next of linkedCards(card).reverse()) waiting.push(next);
  }
  return [...met];
}
