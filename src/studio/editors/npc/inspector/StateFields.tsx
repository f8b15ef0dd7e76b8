import type { ReactElement } from 'react';
import { isFixed } from '../../../../content/npc/edits.ts';
import { ANY, IDLE, type Npc, type State } from '../../../../content/npc/model.ts';
import { ENGINE_STATES, engineNamesOf } from '../../../../content/npc/play/states.ts';
import { setOptional } from '../../../store/editing.ts';
import { OperationButton } from '../../../ui/Button.tsx';
import { DraftInput, Field, Select } from '../../../ui/fields.tsx';
import { rename } from '../drawing.ts';
import { addTransition } from '../operations.ts';
import { editNpc } from '../selected.ts';

export function StateFields({ npc, state }: { npc: Npc; state: State }): ReactElement {
  const { id, name, engineName = '' } = state;
  const pinnedElsewhere = Object.values(npc.states).flatMap((other) => (other === state ? [] : [other.engineName]));
  const free = ENGINE_STATES.filter((each) => !['IDLE', 'ANY', ...pinnedElsewhere].includes(each)).toSorted();
  const automatic = engineName
    ? 'Chosen for you'
    : `Chosen for you: ${engineNamesOf(npc.states).get(id) ?? 'none is left'}`;
  const pin = (chosen: string): void =>
    editNpc('Change engine state', ({ states }) => states[id] && setOptional(states[id], 'engineName', chosen));
  return (
    <>
      <Field label="Name">
        <DraftInput label="Name of the state" value={name} accept={(typed) => rename(id, typed)} />
      </Field>
      {id === IDLE && <p className="hint">The NPC waits here between conversations.</p>}
      {id === ANY && (
        <p className="hint">
          These rows are tried in every state but the idle one, when none of that state’s own rows fits.
        </p>
      )}
      {!isFixed(id) && (
        <Field label="State in the engine">
          <Select
            label="State in the engine"
            value={engineName}
            options={[['', automatic], ...free.map((each) => [each, each] as const)]}
            onChange={pin}
          />
          <p className="hint">The engine has a closed list. Choose one only if the server’s own code names it.</p>
        </Field>
      )}
      <div>
        <OperationButton operation={addTransition}>{addTransition.label}</OperationButton>
      </div>
    </>
  );
}
