import { type ReactElement, useState } from 'react';
import type { Graph } from '../../canvas/graph.ts';
import { GraphCanvas } from '../../canvas/GraphCanvas.tsx';
import { NoteNode } from '../../canvas/NoteNode.tsx';
import { useStudio } from '../../store/studio.ts';
import { CardNode } from './card/CardNode.tsx';
import { graphEdits } from './drawing.ts';
import { steadyGraphMaker } from './graph.ts';
import { rightClickMenu } from './menus.ts';
import { dialogueOf } from './selected.ts';

const NODE_TYPES = { card: CardNode, note: NoteNode };

export function DialogueGraph(): ReactElement | null {
  const dialogue = useStudio(dialogueOf);
  const [graphOf] = useState(steadyGraphMaker);
  const graph = dialogue && graphOf(dialogue);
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

function hintFor({ nodes }: Graph): string | undefined {
  if (nodes.length === 0) return 'Double-click the canvas to add the first card.';
  if (nodes.length > 3) return undefined;
  return 'Enter adds a line, and “-> ” turns it into an option. Drag from a round exit to make the next card.';
}
