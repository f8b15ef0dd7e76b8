import { create } from 'zustand';
import { undo, useStudio } from './studio.ts';

export interface Notice {
  text: string;
  action?: { label: string; run(): unknown };
}

const SHOWN_FOR_MS = 7000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** Tells the user something in passing. What must not be missed belongs in the save state or a dialog. */
export function notify(text: string, action?: Notice['action']): Notice {
  const notice = { text, action };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== text).slice(-2), notice],
  }));
  setTimeout(() => dismiss(notice), SHOWN_FOR_MS);
  return notice;
}

useStudio.subscribe(({ refusal }, before) => refusal && refusal !== before.refusal && notify(refusal.text));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** Says what the edit just made has taken away, and offers to undo it for as long as it is the last. */
export function notifyOfLoss(text: string): void {
  const { project } = useStudio.getState();
  notify(text, { label: 'Undo', run: () => useStudio.getState().project === project && undo() });
}
