// Shows changes that were made elsewhere, and remembers where they clash with ours.
import { create } from 'zustand';
import { type Choice, type Clash, describeClash, settle } from '../../project/clashes.ts';
import { carrying, type Merged } from '../../project/merge.ts';
import { firstDocumentOf } from '../../project/project.ts';
import { commit, NOTHING, openDocument, type Studio, useStudio } from '../store/studio.ts';

type Steps = Studio['history']['past'];

export const useClashes = create<{ clashes: Clash[] }>(() => ({ clashes: [] }));

const keyOf = (storageId: string): string => `questwright.clashes.${storageId}`;
let shownKey = '';

/** Brings back the choices that the project was left with. */
export function recallClashes(storageId: string): void {
  shownKey = keyOf(storageId);
  recall();
}

function recall(): void {
  try {
    useClashes.setState({ clashes: JSON.parse(localStorage.getItem(shownKey) ?? '[]') as Clash[] });
  } catch {
    useClashes.setState({ clashes: [] });
  }
}

addEventListener('storage', ({ key }) => key === shownKey && recall());

function remember(clashes: Clash[]): void {
  useClashes.setState({ clashes });
  try {
    if (clashes.length > 0) localStorage.setItem(shownKey, JSON.stringify(clashes));
    else localStorage.removeItem(shownKey);
  } catch {
    // With storage full, the choice lasts as long as the page.
  }
}

/** Leaves the view as it is, and keeps each undo step that would not take the other side's change back. */
export function showMerged({ project, clashes }: Merged): void {
  const { project: before, openId, selection, history } = useStudio.getState();
  const carry = carrying(before, project);
  const kept = (steps: Steps): Steps => {
    const carried: Steps = [];
    for (const step of steps.toReversed()) {
      const state = carry(step.state.project);
      if (!state) break;
      carried.unshift({ ...step, state: { ...step.state, project: state } });
    }
    return carried;
  };
  const next: Partial<Studio> = { project, history: { past: kept(history.past), future: kept(history.future) } };

  const copy = clashes.find((clash) => 'original' in clash && clash.original === openId);
  if (copy) {
    // Typing goes on in our version.
    const [card] = selection.nodes;
    const isTyping = document.activeElement?.matches('.editing-surface textarea');
    next.openId = copy.id;
    next.spotlight = card && isTyping ? { card, row: selection.row, caret: 'end' } : undefined;
  } else if (openId === undefined || !project.documents[openId]) {
    Object.assign(next, { openId: firstDocumentOf(project)?.id, selection: NOTHING, spotlight: undefined });
    // Keys meant for the document that went must not act on another.
    if (openId !== undefined && document.activeElement instanceof HTMLElement) document.activeElement.blur();
  }
  if (clashes.length > 0) remember([...useClashes.getState().clashes, ...clashes]);
  useStudio.setState(next);
}

export function choose(clash: Clash, choice: Choice): void {
  const { project, openId } = useStudio.getState();
  const settled = settle(project, clash, choice);
  commit(`Keep ${choice}: ${describeClash(clash)}`, settled);
  if ('original' in clash && openId === clash.id && !settled.documents[clash.id])
    openDocument((settled.documents[clash.original] ?? firstDocumentOf(settled))?.id);
  remember(useClashes.getState().clashes.filter(({ id }) => id !== clash.id));
}
