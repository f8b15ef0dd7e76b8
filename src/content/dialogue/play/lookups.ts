// Entries and cards by name, for the jumps that go by it. A dialogue may have thousands of each.
import type { Id } from '../../../core/ids.ts';
import { RecentResults } from '../../../core/memo.ts';
import type { Card, Dialogue, Entry } from '../model.ts';

const entryIndexes = new RecentResults<Entry[], Map<unknown, Entry>>();
const cardIndexes = new RecentResults<Dialogue['cards'], Map<unknown, Card>>();

/** Of several with one name, the first. */
function byName<Part extends { name: string }>(parts: Part[]): Map<unknown, Part> {
  return new Map(parts.toReversed().map((part) => [part.name, part]));
}

export function entryNamed({ id, entries }: Dialogue, name: unknown): Entry | undefined {
  return entryIndexes.get(id, entries, [], () => byName(entries)).get(name);
}

export function cardNamed({ id, cards }: Dialogue, name: unknown): Card | undefined {
  return cardIndexes.get(id, cards, [], () => byName(Object.values(cards))).get(name);
}

/** Where a computed jump leads within a dialogue. */
export function jumpTarget(dialogue: Dialogue, name: unknown): Id | undefined {
  return name === '' ? undefined : (entryNamed(dialogue, name)?.card ?? cardNamed(dialogue, name)?.id);
}
