import type { Document } from '../../content/library.ts';
import { counted } from '../../core/names.ts';
import { renameRefusal, withDocumentRenamed, withSymbolRenamed } from '../../project/rename.ts';
import { codeNaming, type Named, ownName, SORT_WORDS } from '../../project/symbols.ts';
import { notify } from './notices.ts';
import { commit, useStudio } from './studio.ts';

export function renameDocument({ id }: Document, name: string): void {
  const { project } = useStudio.getState();
  const document = project.documents[id];
  if (document && name !== document.name)
    commit(`Rename ${document.name}`, withDocumentRenamed(project, document, name));
}

export function typedName({ sort }: Named, text: string): string {
  return sort === 'variable' ? text.trim().replace(/^\$/, '') : text.trim();
}

/**
 * Renames a symbol with all of its uses as one undo step, or says why not and returns false. It suits the `accept` of
 * a `DraftInput` with `whenDone`, so that the names on the way to the new one never reach the project.
 */
export function renameEverywhere(symbol: Named, text: string): boolean {
  const { project } = useStudio.getState();
  const name = typedName(symbol, text);
  if (name === ownName(project, symbol)) return true;
  const refusal = renameRefusal(project, symbol, name);
  if (refusal !== undefined) {
    notify(refusal);
    return false;
  }
  commit(`Rename ${SORT_WORDS[symbol.sort].noun} ${symbol.name}`.trim(), withSymbolRenamed(project, symbol, name));
  const left = codeNaming(project, symbol).length;
  if (left > 0) notify(`Server code still has “${symbol.name}” in ${counted(left, 'place')}. Change that by hand.`);
  return true;
}
