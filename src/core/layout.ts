import type { Id } from './ids.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface LayoutNode extends Size {
  id: Id;
  /** The nodes that it leads to, in the order of its rows. */
  next: Id[];
}

export const GAP = { x: 80, y: 36 } as const;

interface Cluster extends Size {
  positions: Map<Id, Point>;
}

/**
 * Places a graph from left to right in time linear in its size. Each root takes the nodes that it is first to reach
 * as one cluster, and clusters fill the page in columns, so many short chains read like a contact sheet.
 */
export function quickLayout(nodes: readonly LayoutNode[], roots: readonly Id[]): Record<Id, Point> {
  const unplaced = new Map(nodes.map((node) => [node.id, node]));
  const clusters: Cluster[] = [];
  for (const id of [...roots, ...unplaced.keys()]) {
    const root = unplaced.get(id);
    if (root) clusters.push(takeCluster(root, unplaced));
  }
  return pack(clusters);
}

function takeCluster(root: LayoutNode, unplaced: Map<Id, LayoutNode>): Cluster {
  const cluster: Cluster = { positions: new Map(), width: 0, height: 0 };
  unplaced.delete(root.id);
  for (let column = [{ node: root, top: 0 }], x = 0; column.length > 0; x = cluster.width) {
    const following: typeof column = [];
    let free = 0;
    for (const { node, top } of column) {
      const y = Math.max(free, top);
      cluster.positions.set(node.id, { x, y });
      free = y + node.height + GAP.y;
      cluster.width = Math.max(cluster.width, x + node.width + GAP.x);
      for (const id of node.next) {
        const child = unplaced.get(id);
        if (child && unplaced.delete(id)) following.push({ node: child, top: y });
      }
    }
    cluster.height = Math.max(cluster.height, free);
    column = following;
  }
  return cluster;
}

/** Fills rows from left to right, in order, up to a width that makes the whole about as wide as a screen is. */
function pack(clusters: readonly Cluster[]): Record<Id, Point> {
  const area = clusters.reduce((sum, { width, height }) => sum + width * height, 0);
  const pageWidth = Math.sqrt(area * 2);
  const positions: Record<Id, Point> = {};
  const corner = { x: 0, y: 0 };
  let bottom = 0;
  for (const cluster of clusters) {
    if (corner.x + cluster.width > pageWidth) Object.assign(corner, { x: 0, y: bottom });
    for (const [id, { x, y }] of cluster.positions) positions[id] = { x: corner.x + x, y: corner.y + y };
    corner.x += cluster.width;
    bottom = Math.max(bottom, corner.y + cluster.height + GAP.y);
  }
  return positions;
}
