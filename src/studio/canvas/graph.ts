import type { CardShape } from '../../content/board.ts';
import type { Id } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';

export interface GraphNode {
  id: Id;
  /** Picks the component that draws it. */
  type: string;
  label: string;
  position: Point;
  shape: CardShape;
  /** Whether links may lead to it. */
  isTarget: boolean;
}

/** One way out of a node. */
export interface Outlet {
  node: Id;
  port: string;
}

export interface GraphLink extends Outlet {
  to: Id;
}

export interface Graph {
  nodes: GraphNode[];
  links: GraphLink[];
  /** Where reading begins; the view first opens on the first. */
  roots: Id[];
}

/** The id of every node's one way in, and how far down it sits. */
export const INLET = { id: 'in', y: 16 };

/** Only a link that runs to the right is always drawn as a line. Any other is a chip, to keep the graph untangled. */
export function runsForward(from: Point, fromWidth: number, to: Point): boolean {
  return to.x >= from.x + fromWidth;
}
