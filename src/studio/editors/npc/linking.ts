import { CircleDot, Plus, Unlink } from 'lucide-react';
import { rowsByState, STATE_WIDTH } from '../../../content/npc/layout.ts';
import { ANY, type Transition } from '../../../content/npc/model.ts';
import { printTriggers } from '../../../content/npc/trigger-line.ts';
import { spotBeside } from '../../canvas/board.ts';
import { LINK_TO } from '../../canvas/linking.ts';
import { askAmong } from '../../ui/ChoiceDialog.tsx';
import type { Operation } from '../../ui/operation.ts';
import { createState, setNext } from './drawing.ts';
import { npcOf, selectedRow, selectedState } from './selected.ts';

const labelOf = ({ triggers }: Transition): string => printTriggers(triggers) || 'A row with no trigger';

/** The selected row, or else those of the selected state. */
function linkableRows(): Transition[] {
  const row = selectedRow();
  return row ? [row] : (rowsByState(npcOf()?.transitions ?? []).get(selectedState()?.id ?? '') ?? []);
}

function askNextState(row: Transition): void {
  const states = Object.values(npcOf()?.states ?? {}).filter(({ id }) => id !== ANY);
  askAmong(`Link “${labelOf(row)}” to…`, [
    {
      label: 'A new state',
      icon: Plus,
      pick: () => createState(spotBeside(row.state, STATE_WIDTH), { node: row.state, port: row.id }),
    },
    ...states.map(({ id, name }) => ({ label: name, icon: CircleDot, pick: () => setNext(row.id, id) })),
    { label: 'None: an action sets it', icon: Unlink, pick: () => setNext(row.id, null) },
  ]);
}

export const linkTo: Operation = {
  ...LINK_TO,
  isAvailable: () => linkableRows().length > 0,
  run: () =>
    askAmong(
      'Link which row?',
      linkableRows().map((row) => ({ label: labelOf(row), pick: () => askNextState(row) })),
    ),
};
