import { type ReactElement, useMemo } from 'react';
import { cardShape } from '../../../content/dialogue/layout.ts';
import { type Dialogue, portsOf } from '../../../content/dialogue/model.ts';
import { cardLabel } from '../../../content/dialogue/naming.ts';
import { noteNodesOf, positionIn } from '../../canvas/board.ts';
import type { Graph } from '../../canvas/graph.ts';
import { GraphCanvas } from '../../canvas/GraphCanvas.tsx';
import { NoteNode } from '../../canvas/NoteNode.tsx';
import { useStudio } from '../../store/studio.ts';
import { CardNode } from './card/CardNode.tsx';
import { graphEdits } from './drawing.ts';
import { rightClickMenu } from './menus.ts';
import { dialogueOf } from './selected.ts';

const NODE_TYPES = { card: CardNode, note: NoteNode };

export function DialogueGraph(): ReactElement | null {
  const dialogue = useStudio(dialogueOf);
  const graph = useMemo(() => dialogue && graphOf(dialogue), [dialogue]);
  if (!dialogue || !graph) return null;
  return (
    <GraphCanvas
      documentId={dialogue.id}
      graph={graph}
      nodeTypes={NODE_TYPES}
      edits={graphEdits}
      menu={rightClickMenu}
      hint={hintFor(graph)}
    />
  );
}

function graphOf(dialogue: Dialogue): Graph {
  const { cards, entries } = dialogue;
  return {
    nodes: [
      ...noteNodesOf(dialogue),
      ...Object.values(cards).map((card) => ({
        id: card.id,
        position: positionIn(dialogue, card.id),
        type: 'card',
        label: cardLabel(card),
        shape: cardShape(card),
        isTarget: true,
      })),
    ],
    links: Object.values(cards).flatMap((card) =>
      portsOf(card).flatMap(({ id, link }) =>
        link.type === 'card' ? [{ node: card.id, port: id, to: link.card }] : [],
      ),
    ),
    roots: entries.map((entry) => entry.card),
  };
}

function hintFor({ nodes }: Graph): string | undefined {
  if (nodes.length === 0) return 'Double-click the canvas to add the first card.';
  if (nodes.length > 3) return undefined;
  return 'Enter adds a line, and “-> ” turns it into an option. Drag from a round exit to make the next card.';
}
