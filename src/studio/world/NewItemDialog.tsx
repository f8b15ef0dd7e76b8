import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { findListing, type Listing } from '../../world/world.ts';
import { closeDialog, openDialog } from '../store/dialogs.ts';
import { asOneStep, edit, useStudio } from '../store/studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { NumberInput } from '../ui/fields.tsx';

type PickItem = (listing: Listing) => void;

/** Ruse knows items only by id, so a name that has none is given one before it is picked. */
export function askItemId(name: string, pick: PickItem): void {
  openDialog({ type: 'form', Form: () => <NewItemDialog name={name} pick={pick} /> });
}

function NewItemDialog({ name, pick }: { name: string; pick: PickItem }): ReactElement {
  const [id, setId] = useState<number>();
  const holder = useStudio(({ project }) => (id === undefined ? undefined : findListing(project.items, id)));
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    closeDialog();
    if (holder) return pick(holder);
    asOneStep(() => {
      edit('Add item', ({ items: { entries } }) => {
        const named = entries.find((entry) => entry.name === name);
        if (named) named.id = id;
        else entries.push({ name, id });
      });
      pick({ name, id });
    });
  };
  return (
    <Dialog title={`The id of “${name}”`} size="small">
      <form className="inline" onSubmit={submit}>
        <NumberInput label="Item id" placeholder="Its number on your server" whole value={id} onChange={setId} />
        <Button type="submit" look="primary" disabled={id === undefined}>
          {holder ? 'Use it' : 'Add'}
        </Button>
      </form>
      <p className="hint">
        {holder
          ? `Item ${id} is in the list already, as “${holder.name}”.`
          : 'The server knows items by id. It can be changed later, under Item names.'}
      </p>
    </Dialog>
  );
}
