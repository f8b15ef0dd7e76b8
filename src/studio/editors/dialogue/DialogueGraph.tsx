import { type ReactElement, useMemo } from 'react';
import { noteSize } from '../../../content/board.ts';
import { cardShape } from '../../../content/dialogue/layout.ts';
import { type Dialogue, portsOf } from '../../../content/dialogue/model.ts';
import { cardLabel } from '../../../content/dialogue/naming.ts';
import type { Graph, GraphNode } from '../../canvas/graph.ts';
import { GraphCanvas } from '../../canvas/GraphCanvas.tsx';
import { useStudio } from '../../store/studio.ts';
import { CardNode } from './card/CardNode.tsx';
import { NoteNode } from './card/NoteNode.tsx';
import { graphEdits } from './drawing.ts';
import { rightClickMenu } from './menus.ts';
import { dialogueOf } from './selected.ts';

const NODE_TYPES = { card: CardNode, note: NoteNode };
const ORIGIN = { x: 0, y: 0 };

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

function graphOf({ cards, notes, positions, entries }: Dialogue): Graph {
  const at = (id: string): Pick<GraphNode, 'id' | 'position'> => ({ id, position: positions[id] ?? ORIGIN });
  return {
    nodes: [
      ...Object.values(notes).map((note) => ({
        ...at(note.id),
        type: 'note',
        label: 'Note',
        shape: { ...noteSize(note), ports: [] },
        isTarget: false,
      })),
      ...Object.values(cards).map((card) => ({
        ...at(card.id),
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
