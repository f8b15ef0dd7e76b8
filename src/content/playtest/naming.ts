import type { Place } from '../../core/diagnostics.ts';
import type { Id } from '../../core/ids.ts';
import { isRecord, own, withEntry } from '../../core/records.ts';
import type { PlayerPatch } from '../../world/player.ts';
import type { Echo } from '../kind.ts';
import type { Recording, Step } from './model.ts';

/** In a place, `card` is a step. */
export function describePlace({ steps }: Recording, { card }: Place): string {
  const index = steps.findIndex(({ id }) => id === card);
  return index < 0 ? '' : `step ${index + 1}`;
}

const NAMED_TABLES = [
  ['variables', 'variable'],
  ['quests', 'quest'],
  ['items', 'item'],
  ['itemTags', 'item'],
] as const;

export function echoesIn({ player, steps }: Recording): Echo[] {
  return [
    ...echoesInPatch(player),
    ...steps.flatMap(({ input, outcome }): Echo[] => [
      ...(input.type === 'event'
        ? [{ sort: 'event', name: input.name, set: (name) => (input.name = name) } satisfies Echo]
        : []),
      ...(input.type === 'set' ? echoesInPatch(input.patch) : []),
      ...echoesInPatch(outcome.changes ?? {}),
    ]),
  ];
}

function echoesInPatch(patch: PlayerPatch): Echo[] {
  return NAMED_TABLES.flatMap(([table, sort]) =>
    Object.keys(isRecord(patch[table]) ? patch[table] : {}).map((old) => ({
      sort,
      name: old,
      set(name: string) {
        const entries = patch[table] ?? {};
        patch[table] = withEntry(withEntry(entries, old, undefined), name, own(entries, old));
      },
    })),
  );
}

export function withIds(recording: Recording, changed: ReadonlyMap<Id, Id>): Recording {
  const now = (id: Id): Id => changed.get(id) ?? id;
  const relinked = (step: Step): Step => {
    const { input } = step;
    if (input.type !== 'talk') return step;
    return {
      ...step,
      input: { ...input, document: now(input.document), ...(input.card && { card: now(input.card) }) },
    };
  };
  return { ...recording, id: now(recording.id), steps: recording.steps.map(relinked) };
}
