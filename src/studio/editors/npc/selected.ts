// The open NPC and what is selected in it, to read and to change.
import { isNpc, type Npc, type State, type Transition } from '../../../content/npc/model.ts';
import type { Id } from '../../../core/ids.ts';
import { editorOfOpen, type Typed } from '../../store/editing.ts';
import { openDocumentOf, type Studio, useStudio } from '../../store/studio.ts';

export function npcOf(studio: Studio = useStudio.getState()): Npc | undefined {
  const open = openDocumentOf(studio);
  return isNpc(open) ? open : undefined;
}

export function selectedState(studio: Studio = useStudio.getState()): State | undefined {
  const { nodes } = studio.selection;
  return nodes.length === 1 ? npcOf(studio)?.states[nodes[0] ?? ''] : undefined;
}

export function selectedRow(studio: Studio = useStudio.getState()): Transition | undefined {
  const { row } = studio.selection;
  return row === undefined ? undefined : npcOf(studio)?.transitions.find(({ id }) => id === row);
}

export const editNpc = editorOfOpen(isNpc);

export function editRow(label: string, id: Id, change: (draft: Transition) => unknown, typed?: Typed): void {
  const changeRow = ({ transitions }: Npc): unknown => {
    const row = transitions.find((candidate) => candidate.id === id);
    return row && change(row);
  };
  editNpc(label, changeRow, typed);
}
