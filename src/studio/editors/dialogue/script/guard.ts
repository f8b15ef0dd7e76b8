import { findDialogue, isDialogue } from '../../../../content/dialogue/model.ts';
import type { Library } from '../../../../content/library.ts';
import { isSameJson } from '../../../../core/same.ts';

/** Unfinished text replaces the cards once it is mended, so a change made to them meanwhile would be lost. */
export function unfinishedScriptRefusal(next: Library, before: Library): string | undefined {
  for (const now of Object.values(next.documents)) {
    if (!isDialogue(now) || now.unfinished === undefined) continue;
    const old = findDialogue(before, now.id);
    if (old?.unfinished !== now.unfinished) continue;
    if (!isSameJson([old.cards, old.entries, old.npc], [now.cards, now.entries, now.npc]))
      return `The script of ${now.name} has unfinished text. Mend or discard that first.`;
  }
  return undefined;
}
