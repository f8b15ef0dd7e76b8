// The part of a graph that is near the view. React Flow is given no more, as all it does costs time for every node.
import { around, type Box, overlaps } from '../../core/boxes.ts';
import type { Id } from '../../core/ids.ts';
import { memoByIdentity } from '../../core/memo.ts';
import type { Graph, GraphNode } from './graph.ts';

export interface Line {
  source: GraphNode;
  port: string;
  target: GraphNode;
}

export interface Nearby {
  nodes: GraphNode[];
  /** Those with both ends near come first, and those that only pass come last. */
  lines: Line[];
}

const boxOf = ({ position: { x, y }, shape: { width, height } }: GraphNode): Box => ({ x, y, width, height });

export const nodesById = memoByIdentity((nodes: readonly GraphNode[]) => {
  const byId = new Map<Id, GraphNode>();
  for (const node of nodes) byId.set(node.id, node);
  return byId;
});

export const boundsOf = memoByIdentity((nodes: readonly GraphNode[]): Box => around(nodes.map(boxOf)));

export function nodesIn(nodes: readonly GraphNode[], area: Box): GraphNode[] {
  return nodes.filter((node) => overlaps(boxOf(node), area));
}

export function nearby({ nodes, links }: Graph, area: Box): Nearby {
  const byId = nodesById(nodes);
  const [within, leaving, passing]: [Line[], Line[], Line[]] = [[], [], []];
  for (const { node, port, to } of links) {
    const source = byId.get(node);
    const target = byId.get(to);
    if (!source || !target || liesAside(source, target, area)) continue;
    const nearEnds = Number(overlaps(boxOf(source), area)) + Number(overlaps(boxOf(target), area));
    (nearEnds === 2 ? within : nearEnds === 1 ? leaving : passing).push({ source, port, target });
  }
  return { nodes: nodesIn(nodes, area), lines: within.concat(leaving, passing) };
}

function liesAside(a: GraphNode, b: GraphNode, { x, y, width, height }: Box): boolean {
  return (
    Math.min(a.position.x, b.position.x) > x + width ||
    Math.min(a.position.y, b.position.y) > y + height ||
    Math.max(a.position.x + a.shape.width, b.position.x + b.shape.width) < x ||
    Math.max(a.position.y + a.shape.height, b.position.y + b.shape.height) < y
  );
}
