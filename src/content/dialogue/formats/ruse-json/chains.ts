import { reachableFrom } from '../../../../core/graph.ts';
import type { ReadEntry } from './read-entry.ts';

/** Entries that always play one after the other, and so make one card. Only the last may be a menu. */
export interface Chain {
  first: ReadEntry;
  entries: ReadEntry[];
  /** Nothing else in the file leads here, so the server's Java must. */
  isOpening: boolean;
}

/** In the order of the file. */
export function chainsOf(byId: ReadonlyMap<number, ReadEntry>): Chain[] {
  const entries = [...byId.values()];
  const after = ({ next }: ReadEntry): ReadEntry[] => [byId.get(next) ?? []].flat();
  const ledTo = new Set<ReadEntry>();
  const firsts = new Set<ReadEntry>();
  for (const entry of entries) {
    for (const next of after(entry)) {
      if (ledTo.has(next) || entry.kind === 'menu') firsts.add(next);
      ledTo.add(next);
    }
  }

  const openings = new Set(entries.filter((entry) => !ledTo.has(entry)));
  const reached = reachableFrom(openings, after);
  // Whatever is left lies on a loop that nothing leads into.
  for (const entry of entries) {
    if (reached.has(entry)) continue;
    openings.add(entry);
    for (const member of reachableFrom([entry], after)) reached.add(member);
  }

  const isFirst = (entry: ReadEntry): boolean => firsts.has(entry) || openings.has(entry);
  return entries.filter(isFirst).map((first) => ({
    first,
    entries: [...reachableFrom([first], (entry) => after(entry).filter((next) => !isFirst(next)))],
    isOpening: openings.has(first),
  }));
}
