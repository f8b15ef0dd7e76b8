import type { ReactElement } from 'react';
import { ANY } from '../../../../content/npc/model.ts';
import { selectedNodes } from '../../../canvas/clipboard.ts';
import { SelectionPage } from '../../../canvas/SelectionPage.tsx';
import { useStudio } from '../../../store/studio.ts';
import { InspectorPage } from '../../../ui/InspectorPage.tsx';
import { Scope } from '../../../world/scope.ts';
import { clipboard, deleteSelection } from '../operations.ts';
import { npcOf, selectedRow, selectedState } from '../selected.ts';
import { NpcFields } from './NpcFields.tsx';
import { StateFields } from './StateFields.tsx';
import { TransitionFields } from './TransitionFields.tsx';

export function NpcInspector(): ReactElement | null {
  const npc = useStudio(npcOf);
  const state = useStudio(selectedState);
  const row = useStudio(selectedRow);
  const count = useStudio(() => selectedNodes().length);
  if (!npc) return null;
  const document = npc.id;

  if (row) {
    const states = Object.values(npc.states).flatMap(({ id, name }) => (id === ANY ? [] : [name]));
    return (
      <InspectorPage
        key={row.id}
        title="Transition"
        detail={`row ${npc.transitions.indexOf(row)}`}
        place={{ document, card: row.state, row: row.id }}
      >
        <Scope value={{ engine: 'stendhal', npcName: npc.name, states }}>
          <TransitionFields npc={npc} row={row} />
        </Scope>
      </InspectorPage>
    );
  }
  if (state) {
    return (
      <InspectorPage key={state.id} title={state.name} detail="state" place={{ document, card: state.id }}>
        <StateFields npc={npc} state={state} />
      </InspectorPage>
    );
  }
  if (count > 0) return <SelectionPage count={count} operations={[clipboard.duplicate, deleteSelection]} />;
  return (
    <InspectorPage key={document} title={npc.name} detail="NPC" place={{ document }}>
      <NpcFields npc={npc} />
    </InspectorPage>
  );
}
