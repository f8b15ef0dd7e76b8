import { go } from '../../build.ts';
import type { Annotated, Card, Link } from '../../model.ts';

/** A way out that falls through to whatever comes next. */
export type Way = (link: Link) => void;

/** Where reading has come to: in a card, or between cards with some ways open. */
export interface Flow {
  card?: Card;
  ways: Way[];
  /** Takes the comments that stand above no row. */
  owner: Annotated;
}

export function waysOf({ card, ways }: Flow): Way[] {
  return card ? [(link) => (card.exit = go(link))] : ways;
}

export function leaveCard(flow: Flow, openWays: Way[][], owner: Annotated): void {
  flow.card = undefined;
  flow.owner = owner;
  flow.ways = [];
  for (const ways of openWays) for (const way of ways) flow.ways.push(way);
}
