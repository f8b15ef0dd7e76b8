import { cardsOf } from '../../../content/dialogue/card-list.ts';
import { cardShape } from '../../../content/dialogue/layout.ts';
import { type Card, type Dialogue, portsOf } from '../../../content/dialogue/model.ts';
import { cardLabel } from '../../../content/dialogue/naming.ts';
import { memoByIdentity } from '../../../core/memo.ts';
import { isSameJson } from '../../../core/same.ts';
import { noteNodesOf, positionIn } from '../../canvas/board.ts';
import type { Graph, GraphLink, GraphNode } from '../../canvas/graph.ts';

/** All of a card that the canvas itself needs. */
interface Outline extends Pick<GraphNode, 'id' | 'label' | 'shape'> {
  links: GraphLink[];
}

const outlineOf = memoByIdentity((card: Card): Outline => ({
  id: card.id,
  label: cardLabel(card),
  shape: cardShape(card),
  links: portsOf(card).flatMap(({ id, link }) =>
    link.type === 'card' ? [{ node: card.id, port: id, to: link.card }] : [],
  ),
}));

/** Most keystrokes change no outline. The graph then stays the same object, and the canvas has nothing to do. */
export function steadyGraphMaker(): (dialogue: Dialogue) => Graph {
  let last: { dialogue: Dialogue; outlines: Outline[]; graph: Graph } | undefined;
  return (dialogue) => {
    const outlines = last?.dialogue.cards === dialogue.cards ? last.outlines : cardsOf(dialogue).map(outlineOf);
    const isSame =
      last?.dialogue.positions === dialogue.positions &&
      last.dialogue.notes === dialogue.notes &&
      last.dialogue.entries === dialogue.entries &&
      isSameJson(last.outlines, outlines);
    last = { dialogue, outlines, graph: last && isSame ? last.graph : graphOf(dialogue, outlines) };
    return last.graph;
  };
}

function graphOf(dialogue: Dialogue, outlines: Outline[]): Graph {
  const graph: Graph = { nodes: noteNodesOf(dialogue), links: [], roots: dialogue.entries.map(({ card }) => card) };
  for (const { id, label, shape, links } of outlines) {
    graph.nodes.push({ id, label, shape, position: positionIn(dialogue, id), type: 'card', isTarget: true });
    for (const link of links) graph.links.push(link);
  }
  return graph;
}
