import type { Id } from '../../../../../core/ids.ts';
import { LIMITS } from '../../../../../core/limits.ts';
import { type Node, placeOf } from '../../../../../source/kotlin/tree.ts';
import type { Origin } from '../../../../format.ts';
import { go, newCard, toCard } from '../../../build.ts';
import type { Card, Exit, Link, Statement } from '../../../model.ts';
import { CARD_LIMIT, refuse } from './unit.ts';

type Socket = (link: Link) => void;

/**
 * Where the graph grows next: a card that has no exit yet, or the links that are to lead to whatever comes. With
 * neither, nothing reaches this point of the code, and what follows goes on a card that nothing links to.
 */
export type Path = { card: Card; loose?: undefined } | { card?: undefined; loose: Socket[] };

export const NOWHERE: Path = { loose: [] };

export function from(socket: Socket): Path {
  return { loose: [socket] };
}

export function isReached(path: Path): boolean {
  return socketsOf(path).length > 0;
}

export function join(paths: Path[]): Path {
  const reached = paths.filter(isReached);
  return reached.length === 1 && reached[0] ? reached[0] : { loose: reached.flatMap(socketsOf) };
}

export function lead(path: Path, link: Link): void {
  for (const socket of socketsOf(path)) socket({ ...link });
}

function socketsOf({ card, loose }: Path): Socket[] {
  return card ? [(link) => (card.exit = go(link))] : loose;
}

/** The cards of one dialogue, as they are made. */
export class Graph {
  readonly cards = new Map<Id, Card>();
  private readonly origins: Map<Id, Origin>;

  constructor(origins: Map<Id, Origin>) {
    this.origins = origins;
  }

  newCard(name: string, node: Node): Card {
    if (this.cards.size >= LIMITS.cardsInDocument) refuse(`This passes the limit of ${CARD_LIMIT} cards.`, node);
    const card = this.placed(newCard(name), node);
    this.cards.set(card.id, card);
    return card;
  }

  placed<Part extends { id: Id }>(part: Part, node: Node): Part {
    this.origins.set(part.id, placeOf(node));
    return part;
  }

  cardOf(path: Path, node: Node): Card {
    if (path.card) return path.card;
    const card = this.newCard('', node);
    lead(path, toCard(card));
    return card;
  }

  add(path: Path, statement: Statement, node: Node): Card {
    const card = this.cardOf(path, node);
    card.statements.push(this.placed(statement, node));
    return card;
  }

  endWith(path: Path, exit: Exit, node: Node): Card {
    return Object.assign(this.cardOf(path, node), { exit });
  }
}
