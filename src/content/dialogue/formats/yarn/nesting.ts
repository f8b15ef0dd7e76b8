import type { Id } from '../../../../core/ids.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { addTo } from '../../../../core/records.ts';
import { toEnd } from '../../build.ts';
import { type Card, type Dialogue, type Link, linkedCards, type Menu } from '../../model.ts';
import { inReadingOrder } from '../reading-order.ts';
import { isPlainComment } from './headers.ts';

/** Where a card is written. One without a parent is a node. */
export interface Seat {
  card: Card;
  parent?: Seat;
  /** It follows its parent's menu or branch, and is not the body of one of the ways out. */
  isSequel: boolean;
  sequel?: Seat;
  /** Some of its ways out fall through to the sequel of a card further out, so nothing may follow it. */
  isOpen: boolean;
  node: Card;
  /** How many parents it has, and how many of them indent it. */
  level: number;
  depth: number;
}

export function canRunOut({ options }: Menu): boolean {
  return options.every(({ condition }) => condition !== undefined);
}

/** Yarn goes on after a menu that has nothing available, so its fallback has to be what follows it. */
export function fixedSequel({ exit }: Card): Link | undefined {
  return exit.type === 'menu' ? (exit.fallback ?? (canRunOut(exit) ? toEnd() : undefined)) : undefined;
}

/** Nests each nameless card that Yarn's fall-through can reach from all its links. The others become nodes. */
export function seatsOf(dialogue: Dialogue): { seats: Map<Id, Seat>; nodes: Card[] } {
  const order = inReadingOrder(dialogue);
  const entered = new Set(dialogue.entries.map(({ card }) => card));
  const linkCounts = new Map<Id, number>();
  for (const card of order) for (const id of linkedCards(card)) linkCounts.set(id, (linkCounts.get(id) ?? 0) + 1);
  const seats = new Map<Id, Seat>();
  const sources = new Map<Id, Seat[]>();
  const seatFrom = (start: Card): void => {
    const queue = [asNode(start)];
    for (const seat of queue) {
      seats.set(seat.card.id, seat);
      for (const id of linkedCards(seat.card)) {
        const card = dialogue.cards[id];
        if (!card || seats.has(id) || entered.has(id) || !canNest(card)) continue;
        addTo(sources, id, seat);
        const from = sources.get(id) ?? [];
        if (from.length === linkCounts.get(id)) queue.push(nested(card, from) ?? asNode(card));
      }
    }
  };
  for (const card of order) if (entered.has(card.id) || !canNest(card) || !linkCounts.has(card.id)) seatFrom(card);
  // Those that are left lie on a loop, or behind one.
  for (const card of order) if (!seats.has(card.id)) seatFrom(card);
  return { seats, nodes: order.filter(({ id }) => !seats.get(id)?.parent) };
}

function canNest({ name, statements, exit, comment, tags, headers }: Card): boolean {
  if (name !== '' || tags?.length || headers?.length) return false;
  if (exit.type !== 'go') return comment === undefined;
  return statements.length > 0 && isPlainComment(comment ?? '');
}

function asNode(card: Card): Seat {
  return { card, isSequel: false, isOpen: false, node: card, level: 0, depth: 0 };
}

function under(parent: Seat, card: Card, isSequel: boolean): Seat | undefined {
  const depth = parent.depth + (isSequel ? 0 : 1);
  // The card's own options and conditions are one level deeper still.
  if (depth >= LIMITS.nesting) return undefined;
  return { card, parent, isSequel, isOpen: false, node: parent.node, level: parent.level + 1, depth };
}

function nested(card: Card, sources: readonly Seat[]): Seat | undefined {
  const [first] = sources;
  if (!first || sources.some(({ node }) => node !== first.node)) return undefined;
  const leadsHere = (link: Link | undefined): boolean => link?.type === 'card' && link.card === card.id;
  const { exit } = first.card;
  if (sources.length === 1 && exit.type !== 'go' && !leadsHere(fixedSequel(first.card))) {
    const isGuard =
      exit.type === 'branch' &&
      exit.arms.length > 0 &&
      leadsHere(exit.otherwise) &&
      exit.arms.every(({ link }) => link.type !== 'card');
    if (!isGuard) return under(first, card, false);
  }

  let top: Seat | undefined = first;
  const climbed = new Set<Seat>();
  for (const source of sources) {
    for (let seat: Seat | undefined = source; top && seat && seat !== top && !climbed.has(seat);) {
      climbed.add(seat.level > top.level ? seat : top);
      if (seat.level > top.level) seat = seat.parent;
      else top = top.parent;
    }
  }
  if (top?.card.exit.type === 'go') {
    for (; top?.isSequel; top = top.parent) climbed.add(top);
    top = top?.parent;
  }
  if (!top || top.isOpen) return undefined;
  const crossed = [top, ...sources, ...Array.from(climbed, (seat) => (seat.isSequel ? undefined : seat.parent))];
  const isBlocked = (seat: Seat | undefined): boolean => {
    const fixed = seat && fixedSequel(seat.card);
    return seat?.sequel !== undefined || (fixed !== undefined && !leadsHere(fixed));
  };
  // Only a blank line parts two menus, and Yarn heeds none within an option.
  const wouldMerge =
    top.depth > 0 && top.card.exit.type === 'menu' && card.exit.type === 'menu' && card.statements.length === 0;
  if (wouldMerge || crossed.some(isBlocked)) return undefined;
  for (const seat of crossed) if (seat && seat !== top) seat.isOpen = true;
  return (top.sequel = under(top, card, true));
}
