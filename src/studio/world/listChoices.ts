import { Hash, Import, Tag } from 'lucide-react';
import type { Npc } from '../../content/dialogue/model.ts';
import type { ListName } from '../../project/shared-files.ts';
import { findListing, type Listing } from '../../world/world.ts';
import { chooseFilesToImport } from '../files/importing.ts';
import { useStudio } from '../store/studio.ts';
import { type Choice, matching } from '../ui/Picker.tsx';

export const LIST_WORDS = {
  npcs: { heading: 'NPCs', noun: 'NPC', file: 'npc_definitions.json' },
  items: { heading: 'Items', noun: 'item', file: 'items.txt' },
};

/** Searches a list by name or id. What it does not hold can be used all the same, as a bare id or a bare name. */
function listChoices(listName: ListName, query: string, pick: (listing: Listing) => void): Choice[] {
  const list = useStudio.getState().project[listName];
  const { noun, file } = LIST_WORDS[listName];
  const typed = query.trim();
  const id = /^\d{1,9}$/.test(typed) ? Number(typed) : undefined;
  const known = findListing(list, id ?? typed);
  const found = id === undefined ? matching(list.entries, typed, ({ name }) => name) : known ? [known] : [];
  const choices = found.map((listing): Choice => ({
    label: listing.name,
    detail: listing.id?.toString(),
    pick: () => pick(listing),
  }));
  if (!known && id !== undefined)
    choices.push({ label: `Use ${noun} ${id}`, icon: Hash, pick: () => pick({ id, name: '' }) });
  else if (!known && typed !== '')
    choices.push({
      label: `Use the name “${typed}”`,
      detail: 'no id yet',
      icon: Tag,
      pick: () => pick({ name: typed }),
    });
  if (!list.complete) choices.push({ label: `Import the server’s ${file}…`, icon: Import, pick: chooseFilesToImport });
  return choices;
}

export function npcChoices(query: string, pick: (npc: Npc) => void): Choice[] {
  return listChoices('npcs', query, ({ id, name }) => pick(id === undefined ? { name } : { name, id }));
}

/** An item is stored by id where it has one, so that renaming it breaks nothing. */
export function itemChoices(query: string, pick: (item: number | string) => void): Choice[] {
  return listChoices('items', query, ({ id, name }) => pick(id ?? name));
}
