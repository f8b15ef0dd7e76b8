import { Import, Plus, Waypoints, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../core/names.ts';
import { folded } from '../../core/scripts.ts';
import type { ListName } from '../../project/shared-files.ts';
import type { Named } from '../../project/symbols.ts';
import type { Listing, NameList } from '../../world/world.ts';
import { chooseFilesToImport } from '../files/importing.ts';
import { openDialog } from '../store/dialogs.ts';
import { renameEverywhere } from '../store/renaming.ts';
import { edit, useStudio } from '../store/studio.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Checkbox, DraftInput, NumberInput, TextInput } from '../ui/fields.tsx';
import { VirtualList } from '../ui/VirtualList.tsx';
import { LIST_WORDS } from './listChoices.ts';

/** The project's names for the server's NPCs or items. */
export function ListDialog({ list: listName }: { list: ListName }): ReactElement {
  const { complete, entries } = useStudio(({ project }) => project[listName]);
  const { heading, noun, file } = LIST_WORDS[listName];
  const [query, setQuery] = useState('');
  // The row being edited stays, even when the edit makes it stop matching.
  const [edited, setEdited] = useState<number>();
  const wanted = folded(query.trim());
  const shown = entries.flatMap((entry, index) =>
    index === edited || folded(entry.name).includes(wanted) || `${entry.id}` === wanted ? [{ entry, index }] : [],
  );

  const change = (label: string, apply: (draft: NameList) => unknown, mergeKey?: string): void =>
    edit(label, (draft) => apply(draft[listName]), mergeKey);
  const replace = (index: number, entry: Listing): void => {
    setEdited(index);
    change(`Edit ${noun}`, (draft) => (draft.entries[index] = entry), `${listName} ${index}`);
  };
  const isItems = listName === 'items';
  const itemAt = (listing: number): Named => ({ sort: 'item', name: entries[listing]?.name ?? '', listing });
  const renameItem = (index: number, name: string): boolean => {
    setEdited(index);
    return renameEverywhere(itemAt(index), name);
  };
  const search = (text: string): void => {
    setEdited(undefined);
    setQuery(text);
  };
  const add = (): void => {
    search('');
    change(`Add ${noun}`, (draft) => draft.entries.unshift({ name: '' }));
  };
  const footer = (
    <>
      <span className="grow muted">{counted(entries.length, noun)}</span>
      <Button icon={Import} onClick={chooseFilesToImport}>
        Import {file}
      </Button>
      <Button icon={Plus} onClick={add}>
        Add an {noun}
      </Button>
    </>
  );

  return (
    <Dialog title={heading} footer={footer}>
      {entries.length === 0 ? (
        <p className="muted">
          Import the server’s {file} to pick {noun}s by name and to have unknown ids found, or add the few that you
          need.
        </p>
      ) : (
        <>
          <TextInput label="Search" placeholder="Search by name or id" value={query} onChange={search} />
          <div className="listings">
            <VirtualList label={heading} items={shown} rowHeight={35}>
              {({ entry, index }) => (
                <div className="name-and-id listing">
                  {isItems ? (
                    <DraftInput
                      label="Name"
                      placeholder="Name"
                      value={entry.name}
                      accept={(name) => renameItem(index, name)}
                      whenDone
                    />
                  ) : (
                    <TextInput
                      label="Name"
                      placeholder="Name"
                      value={entry.name}
                      onChange={(name) => replace(index, { ...entry, name })}
                    />
                  )}
                  <NumberInput
                    label="Id"
                    placeholder="id"
                    whole
                    value={entry.id}
                    onChange={(id) => replace(index, { ...entry, id })}
                  />
                  <div className="inline">
                    {isItems && (
                      <IconButton
                        icon={Waypoints}
                        label={`Uses of ${entry.name}`}
                        onClick={() => openDialog({ type: 'names', symbol: itemAt(index) })}
                      />
                    )}
                    <IconButton
                      icon={X}
                      label={`Remove ${entry.name}`}
                      onClick={() => change(`Remove ${noun}`, (draft) => draft.entries.splice(index, 1))}
                    />
                  </div>
                </div>
              )}
            </VirtualList>
          </div>
          <Checkbox
            checked={complete}
            onChange={(checked) => change('Edit list', (draft) => (draft.complete = checked))}
          >
            This is the server’s whole list, so any other id is an error
          </Checkbox>
        </>
      )}
    </Dialog>
  );
}
