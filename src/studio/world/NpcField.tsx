import type { ReactElement } from 'react';
import { type Npc, npcName } from '../../content/dialogue/model.ts';
import { useStudio } from '../store/studio.ts';
import { NumberInput } from '../ui/fields.tsx';
import { Picker, PickerField } from '../ui/Picker.tsx';
import { npcChoices } from './listChoices.ts';

export function NpcField({ npc, onChange }: { npc: Npc; onChange: (npc: Npc, typed?: 'typed') => void }): ReactElement {
  const name = useStudio(({ project }) => npcName(npc, project));
  const isListed = useStudio(({ project }) => npcName({ ...npc, name: '' }, project) === name);
  // A bare name or a bare id completes what is there, unless the list has named that id already.
  const choose = (chosen: Npc): void =>
    onChange(isListed && npc.name ? chosen : { ...npc, ...chosen, name: chosen.name || npc.name });
  return (
    <div className="name-and-id">
      <Picker placeholder="Search NPCs by name or id" choices={(query) => npcChoices(query, choose)}>
        <PickerField label="NPC" shown={npc.id === undefined && !npc.name ? 'Choose an NPC' : name} />
      </Picker>
      <NumberInput
        label="NPC id"
        placeholder="id"
        whole
        value={npc.id}
        onChange={(id) => onChange({ name: isListed ? '' : npc.name, id }, 'typed')}
      />
    </div>
  );
}
