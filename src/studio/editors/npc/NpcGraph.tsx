import { type ReactElement, useMemo } from 'react';
import { rowsByState, stateShape } from '../../../content/npc/layout.ts';
import { ANY, IDLE, type Npc } from '../../../content/npc/model.ts';
import { noteNodesOf, positionIn } from '../../canvas/board.ts';
import type { Graph } from '../../canvas/graph.ts';
import { GraphCanvas } from '../../canvas/GraphCanvas.tsx';
import { NoteNode } from '../../canvas/NoteNode.tsx';
import { useStudio } from '../../store/studio.ts';
import { graphEdits } from './drawing.ts';
import { rightClickMenu } from './menus.ts';
import { npcOf } from './selected.ts';
import { StateNode } from './StateNode.tsx';

const NODE_TYPES = { card: StateNode, note: NoteNode };
const HINT = 'Enter in a reply adds the next row. Drag from a row’s round exit to make a state that it leads to.';

export function NpcGraph(): ReactElement | null {
  const npc = useStudio(npcOf);
  const graph = useMemo(() => npc && graphOf(npc), [npc]);
  if (!npc || !graph) return null;
  return (
    <GraphCanvas
      documentId={npc.id}
      graph={graph}
      nodeTypes={NODE_TYPES}
      edits={graphEdits}
      menu={rightClickMenu}
      hint={npc.transitions.length <= 5 && HINT}
    />
  );
}

/** Only a row that changes the state is a link. */
function graphOf(npc: Npc): Graph {
  const rows = rowsByState(npc.transitions);
  const states = Object.values(npc.states).map(({ id, name }) => ({
    id,
    type: 'card',
    label: name,
    position: positionIn(npc, id),
    shape: stateShape(rows.get(id)),
    isTarget: id !== ANY,
  }));
  return {
    nodes: [...noteNodesOf(npc), ...states],
    links: npc.transitions.flatMap(({ id, state, next }) =>
      next === null || next === state ? [] : [{ node: state, port: id, to: next }],
    ),
    roots: [IDLE, ANY],
  };
}
