import { Hash, Import, Plus, Tag } from 'lucide-react';
import type { Npc } from '../../content/dialogue/model.ts';
import type { ListName } from '../../project/shared-files.ts';
import { type Engine, findListing, type Listing } from '../../world/world.ts';
import { loadLater } from '../store/later.ts';
import { useStudio } from '../store/studio.ts';
import { type Choice, matching } from '../ui/Picker.tsx';

export const LIST_WORDS = {
  npcs: { heading: 'NPC names', noun: 'NPC', file: 'npc_definitions.json' },
  items: { heading: 'Item names', noun: 'item', file: 'items.txt or item XML' },
};

/** Searches a list by name or id. What it does not hold is offered too, as a bare id or a bare name, if that `isOfUse`. */
function listChoices(
  listName: ListName,
  query: string,
  isOfUse: (listing: Listing) => boolean,
  pick: (listing: Listing) => void,
): Choice[] {
  const list = useStudio.getState().project[listName];
  const { noun, file } = LIST_WORDS[listName];
  const typed = query.trim();
  const id = /^\d{1,9}$/.test(typed) ? Number(typed) : undefined;
  const known = findListing(list, id ?? typed);
  const found =
    id === undefined ? matching(list.entries.filter(isOfUse), typed, ({ name }) => name) : known ? [known] : [];
  const choices = found.map((listing): Choice => ({
    label: listing.name,
    detail: listing.id?.toString(),
    pick: () => pick(listing),
  }));
  const bare = id === undefined ? { name: typed } : { id, name: '' };
  if (!known && typed !== '' && isOfUse(bare)) {
    const shown =
      id === undefined ? { label: `Use the name “${typed}”`, icon: Tag } : { label: `Use ${noun} ${id}`, icon: Hash };
    choices.push({ ...shown, pick: () => pick(bare) });
  } else if (typed !== '' && id === undefined && known?.id === undefined && !isOfUse(bare)) {
    const askId = async (): Promise<void> => (await loadLater()).askItemId(known?.name ?? typed, pick);
    choices.push({ label: `Give “${typed}” an id…`, icon: Plus, pick: askId });
  }
  if (!list.complete)
    choices.push({
      label: `Import the server’s ${file}…`,
      icon: Import,
      pick: async () => (await loadLater()).chooseFilesToImport(),
    });
  return choices;
}

export function npcChoices(query: string, pick: (npc: Npc) => void): Choice[] {
  return listChoices(
    'npcs',
    query,
    () => true,
    ({ id, name }) => pick(id === undefined ? { name } : { name, id }),
  );
}

/** Stendhal knows items by name, and Ruse by id. Where there is an id it is stored, so that a rename breaks nothing. */
export function itemChoices(engine: Engine, query: string, pick: (item: number | string) => void): Choice[] {
  const isOfUse = ({ id, name }: Listing): boolean =>
    engine === 'stendhal' ? name !== '' : engine === 'runtime' || id !== undefined;
  return listChoices('items', query, isOfUse, ({ id, name }) => pick(engine === 'stendhal' ? name : (id ?? name)));
}
