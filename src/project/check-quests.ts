import type { Problem } from '../content/kind.ts';
import type { Library } from '../content/library.ts';
import { defineCodes } from '../core/diagnostics.ts';
import { memoOfRecent } from '../core/memo.ts';
import { nearestName } from '../core/names.ts';
import { WHOLE_SLOT } from '../world/quest-slots.ts';
import { canPass, type SlotTest, type SlotWrite, testOf, valuesInPart, writesIn } from './quest-values.ts';
import { codeNaming, usesOf } from './symbols.ts';
import { allUses, type Use } from './use-index.ts';

const report = defineCodes('quest', {
  /** A slot is tested for a value that nothing in the project sets. `quest_done` tests for `done`. */
  'never-set': 'warning',
});

/** Finds the values that are tested and never set, in the slots that only the project writes. */
export const checkQuests = memoOfRecent((library: Library): Problem[] => {
  const all = allUses(library);
  const withCode = new Set(all.filter(mayWrite).map(({ place }) => place.document));
  const toAnySlot = writesIn(all.filter(({ sort }) => sort === 'computed-quest'));
  const slots = new Set(all.flatMap(({ sort, name }) => (sort === 'quest' ? [String(name)] : [])));
  return [...slots].flatMap((name) => {
    const uses = usesOf(library, { sort: 'quest', name });
    const own = writesIn(uses);
    if (
      own.length === 0 ||
      library.serverSlots?.includes(name) ||
      uses.some(({ place }) => withCode.has(place.document))
    )
      return [];
    const writes = [...own, ...toAnySlot];
    const problems = uses.flatMap((use) => {
      const test = testOf(use);
      return test && !canPass(test, writes) ? [report('never-set', wordFault(name, test, own), use.place)] : [];
    });
    return problems.length > 0 && codeNaming(library, { sort: 'quest', name }).some(mayWrite) ? [] : problems;
  });
});

function mayWrite({ sort, source }: Use): boolean {
  return sort === 'code' && (source === undefined || source.role === 'action');
}

function wordFault(slot: string, { part, value, isPrefix }: SlotTest, writes: SlotWrite[]): string {
  const written = part === WHOLE_SLOT ? writes.map((write) => write.value) : valuesInPart(writes, part);
  const nearest = nearestName(
    value,
    written.filter((each): each is string => typeof each === 'string' && each !== value),
  );
  const subject = part > 0 ? `Part ${part} of quest ${slot}` : `Quest ${slot}`;
  const wanted = isPrefix ? `a value that starts with “${value}”` : `“${value}”`;
  return `${subject} is tested for ${wanted}, but nothing in this project sets it to that.${nearest ? ` Did you mean “${nearest}”?` : ''}`;
}
