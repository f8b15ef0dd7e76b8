import { reachableFrom } from './graph.ts';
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

/** A cluster wider or taller than this many columns is folded, or it could only be seen whole as a thread. */
const MOST_COLUMNS = 40;

interface Cluster extends Size {
  positions: Map<Id, Point>;
  columns: LayoutNode[][];
  /** Where each column has room. */
  bottoms: number[];
}

/**
 * Places a graph from left to right in time linear in its size. Nodes that are linked form one cluster, and clusters
 * fill the page in rows, so many short chains read like a contact sheet.
 */
export function quickLayout(nodes: readonly LayoutNode[], roots: readonly Id[]): Record<Id, Point> {
  const unplaced = new Map(nodes.map((node) => [node.id, node]));
  const neighbours = new Map(nodes.map(({ id, next }) => [id, next.filter((other) => unplaced.has(other))]));
  for (const { id, next } of nodes) for (const other of next) neighbours.get(other)?.push(id);
  const pitch = GAP.x + nodes.reduce((widest, { width }) => Math.max(widest, width), 0);

  const clusters = new Map<Id, Cluster>();
  for (const id of [...roots, ...unplaced.keys()]) {
    const root = unplaced.get(id);
    if (!root) continue;
    const cluster = clusters.get(id) ?? { positions: new Map(), columns: [], bottoms: [], width: 0, height: 0 };
    if (!clusters.has(id))
      for (const member of reachableFrom([id], (each) => neighbours.get(each) ?? [])) clusters.set(member, cluster);
    placeFrom(root, unplaced, cluster, pitch);
  }
  return pack([...new Set(clusters.values())].map((cluster) => folded(cluster, pitch)));
}

/** Puts a root in the first column, and what it is first to reach one column further for each link. */
function placeFrom(root: LayoutNode, unplaced: Map<Id, LayoutNode>, cluster: Cluster, pitch: number): void {
  unplaced.delete(root.id);
  const waiting = [{ node: root, column: 0, top: 0 }];
  for (const { node, column, top } of waiting) {
    const y = Math.max(cluster.bottoms[column] ?? 0, top);
    cluster.positions.set(node.id, { x: column * pitch, y });
    (cluster.columns[column] ??= []).push(node);
    cluster.bottoms[column] = y + node.height + GAP.y;
    cluster.width = Math.max(cluster.width, (column + 1) * pitch);
    cluster.height = Math.max(cluster.height, y + node.height + GAP.y);
    for (const id of node.next) {
      const child = unplaced.get(id);
      if (child && unplaced.delete(id)) waiting.push({ node: child, column: column + 1, top: y });
    }
  }
}

/** Sets the columns of a sprawling cluster like the words of a text, in bands, and splits any that is too tall. */
function folded(cluster: Cluster, pitch: number): Cluster {
  if (Math.max(cluster.width, cluster.height) <= MOST_COLUMNS * pitch) return cluster;
  const area = cluster.columns.flat().reduce((sum, { height }) => sum + pitch * (height + GAP.y), 0);
  const [width, tallest] = [Math.max(MOST_COLUMNS * pitch, 2 * Math.sqrt(area)), Math.sqrt(area / 2)];
  const positions = new Map<Id, Point>();
  let [x, y, top, bottom] = [-pitch, 0, 0, 0];
  for (const column of cluster.columns) {
    for (const [index, { id, height }] of column.entries()) {
      if (index === 0 || y - top > tallest) {
        x += pitch;
        if (x >= width) [x, top] = [0, bottom + 2 * GAP.y];
        y = top;
      }
      positions.set(id, { x, y });
      y += height + GAP.y;
      bottom = Math.max(bottom, y);
    }
  }
  return { ...cluster, positions, width: top > 0 ? width + pitch : x + pitch, height: bottom };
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
