import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Npc, Placement } from '../../../../content/npc/model.ts';
import { useStudio } from '../../../store/studio.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Field, NumberInput, TextArea, TextInput } from '../../../ui/fields.tsx';
import { ClassCodeFields, NameField } from '../../commonFields.tsx';
import { editNpc } from '../selected.ts';

export function NpcFields({ npc }: { npc: Npc }): ReactElement {
  const { zone, x, y, sprite, description } = npc.placement;
  const hasServerWords = useStudio(({ project }) => project.words !== undefined);
  const place = (keys: Partial<Placement>): void =>
    editNpc(`Change ${Object.keys(keys).join()}`, (draft) => Object.assign(draft.placement, keys), 'typed');
  return (
    <>
      <NameField document={npc} label="Name in the game" />
      <div className="zone-and-tile">
        <Field label="Zone">
          <TextInput label="Zone" mono value={zone} onChange={(text) => place({ zone: text })} />
        </Field>
        <Field label="X">
          <NumberInput label="X" whole value={x} onChange={(number = 0) => place({ x: number })} />
        </Field>
        <Field label="Y">
          <NumberInput label="Y" whole value={y} onChange={(number = 0) => place({ y: number })} />
        </Field>
      </div>
      <Field label="Sprite: a picture in data/sprites/npc">
        <TextInput label="Sprite" mono value={sprite} onChange={(text) => place({ sprite: text })} />
      </Field>
      <Field label="Description">
        <TextArea
          label="Description"
          placeholder={`You see ${npc.name}.`}
          value={description}
          onChange={(text) => place({ description: text })}
        />
      </Field>
      {!hasServerWords && (
        <p className="hint">
          Lines are parsed with a small word list. Import the server’s words.txt to parse them exactly as it does.
        </p>
      )}
      {npc.leftOut && npc.leftOut.length > 0 && <LeftOut statements={npc.leftOut} />}
      <ClassCodeFields
        summary="Java for custom conditions and actions"
        code={npc.java}
        onChange={(java) => editNpc('Edit Java', (draft) => (draft.java = java), 'typed')}
      />
    </>
  );
}

function LeftOut({ statements }: { statements: string[] }): ReactElement {
  return (
    <Field label="Imported code whose rows could not be worked out. It is not played.">
      {statements.map((statement, index) => (
        <div key={index} className="left-out">
          <pre className="mono grow">{statement}</pre>
          <IconButton
            icon={X}
            label="Remove this code"
            onClick={() => editNpc('Remove code', ({ leftOut }) => leftOut?.splice(index, 1))}
          />
        </div>
      ))}
    </Field>
  );
}
