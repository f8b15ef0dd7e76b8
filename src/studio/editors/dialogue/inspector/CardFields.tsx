import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Dialogue, Entry } from '../../../../content/dialogue/model.ts';
import { IconButton, OperationButton } from '../../../ui/Button.tsx';
import { DraftInput, Field, TextInput } from '../../../ui/fields.tsx';
import { makeEntry, startHere } from '../cardOperations.ts';
import { setOptional } from '../../../store/editing.ts';
import { renameEverywhere } from '../../../store/renaming.ts';
import { editCard, editDialogue } from '../selected.ts';
import { ExitFields } from './exitFields.tsx';
import { CommentField } from '../../commonFields.tsx';
import type { CardProps } from './shared.tsx';

export function CardFields({ dialogue, card }: CardProps): ReactElement {
  const isStart = dialogue.entries[0]?.card === card.id;
  return (
    <>
      <Field label="Name">
        <TextInput
          label="Name of the card"
          placeholder="None"
          value={card.name}
          onChange={(name) => editCard('Rename card', card.id, (draft) => (draft.name = name), 'typed')}
        />
      </Field>
      <ExitFields dialogue={dialogue} card={card} />
      <Field label="Entries: where other dialogues and the server can begin">
        {dialogue.entries.map(
          (entry, index) =>
            entry.card === card.id && <EntryRow key={entry.id} dialogue={dialogue} entry={entry} index={index} />,
        )}
        <div className="inline">
          <OperationButton operation={makeEntry}>Add an entry</OperationButton>
          {!isStart && <OperationButton operation={startHere}>Start here</OperationButton>}
        </div>
      </Field>
      <CommentField
        value={card.comment}
        onChange={(text) => editCard('Edit comment', card.id, (draft) => setOptional(draft, 'comment', text), 'typed')}
      />
    </>
  );
}

function EntryRow({ dialogue, entry, index }: { dialogue: Dialogue; entry: Entry; index: number }): ReactElement {
  const rename = (name: string): boolean =>
    renameEverywhere({ sort: 'entry', name: `${dialogue.name}/${entry.name}`, id: entry.id }, name);
  return (
    <div className="inline">
      <DraftInput label="Entry name" value={entry.name} accept={rename} whenDone />
      <IconButton
        icon={X}
        label={`Remove the entry ${entry.name}`}
        onClick={() => editDialogue('Remove entry', ({ entries }) => entries.splice(index, 1))}
      />
    </div>
  );
}
