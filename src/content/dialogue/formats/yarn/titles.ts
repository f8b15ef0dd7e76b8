import type { Id } from '../../../../core/ids.ts';
import { memoByIdentity } from '../../../../core/memo.ts';
import { addTo } from '../../../../core/records.ts';
import type { Library } from '../../../library.ts';
import { type Card, type Dialogue, isDialogue, type Link } from '../../model.ts';
import { titleFor } from './headers.ts';

/** A title for each name, all different. Names that are titles already have first pick. */
function distinctTitles(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const exact = names.map((name) => titleFor(name) === name && !taken.has(name) && Boolean(taken.add(name)));
  const lastNumbers = new Map<string, number>();
  return names.map((name, index) => {
    if (exact[index]) return name;
    const usual = titleFor(name);
    let [title, number] = [usual, lastNumbers.get(usual) ?? 1];
    while (taken.has(title)) title = `${usual}_${++number}`;
    lastNumbers.set(usual, number);
    taken.add(title);
    return title;
  });
}

/** One table for each list of nodes. No title is in two of them, as a Yarn project demands. */
export function titlesOf(lists: readonly (readonly Card[])[]): Map<Id, string>[] {
  const titles = distinctTitles(lists.flat().map(({ name }) => name)).reverse();
  return lists.map((nodes) => new Map(nodes.map(({ id }) => [id, titles.pop() ?? ''])));
}

export function entryNamesByCard({ entries }: Dialogue): Map<Id, string[]> {
  const names = new Map<Id, string[]>();
  for (const { card, name } of entries) addTo(names, card, name);
  return names;
}

type EntryLink = Link & { type: 'entry' };

/** The script view jumps to an entry of any dialogue as `Dialogue_entry`. */
export const entryTitles = memoByIdentity((documents: Library['documents']) => {
  const all = Object.values(documents)
    .filter(isDialogue)
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .flatMap(({ id, name, entries }) =>
      entries.map((entry) => ({ name: `${name} ${entry.name}`, dialogue: id, entry: entry.id })),
    );
  const titles = distinctTitles(all.map(({ name }) => name));
  return {
    links: new Map(
      all.map(({ dialogue, entry }, index): [string, EntryLink] => [
        titles[index] ?? '',
        { type: 'entry', dialogue, entry },
      ]),
    ),
    titles: new Map(all.map(({ dialogue, entry }, index) => [`${dialogue}/${entry}`, titles[index] ?? ''])),
  };
});
