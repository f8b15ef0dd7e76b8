import type { Point } from '../../core/layout.ts';
import type { GraphNode } from './graph.ts';

export const DIRECTIONS = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

/** A step aside counts as this many ahead, so that a card in line wins over a nearer one that is not. */
const COST_OF_ASIDE = 3;

function least(nodes: readonly GraphNode[], costOf: (node: GraphNode) => number): GraphNode | undefined {
  let best: { node?: GraphNode; cost: number } = { cost: Infinity };
  for (const node of nodes) {
    const cost = costOf(node);
    if (cost < best.cost) best = { node, cost };
  }
  return best.node;
}

export function nearestTo(nodes: readonly GraphNode[], { x, y }: Point): GraphNode | undefined {
  return least(nodes, ({ position, shape }) =>
    Math.hypot(position.x + shape.width / 2 - x, position.y + shape.height / 2 - y),
  );
}

export function neighbourOf(nodes: readonly GraphNode[], from: GraphNode, towards: Point): GraphNode | undefined {
  const [along, across] = towards.x === 0 ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const extentOf = ({ shape }: GraphNode, axis: 'x' | 'y'): number => (axis === 'x' ? shape.width : shape.height);
  /** Negative where the two overlap along the axis. */
  const gapTo = (node: GraphNode, axis: 'x' | 'y'): number =>
    Math.max(
      node.position[axis] - from.position[axis] - extentOf(from, axis),
      from.position[axis] - node.position[axis] - extentOf(node, axis),
    );
  return least(nodes, (node) => {
    const ahead = (node.position[along] - from.position[along]) * towards[along];
    const isAbreast = gapTo(node, along) < 0 && gapTo(node, across) > gapTo(node, along);
    if (ahead <= 0 || isAbreast) return Infinity;
    const offset = Math.abs(node.position[across] - from.position[across]);
    return ahead + COST_OF_ASIDE * Math.max(0, gapTo(node, across)) + offset / COST_OF_ASIDE;
  });
}
