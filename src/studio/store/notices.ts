import { create } from 'zustand';
import { undo, useStudio } from './studio.ts';

export interface Notice {
  text: string;
  action?: { label: string; run(): unknown };
  /** It tells of work under way. */
  isBusy?: true;
}

const SHOWN_FOR_MS = 7000;
const QUICK_MS = 500;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** Tells the user something in passing. What must not be missed belongs in the save state or a dialog. */
export function notify(text: string, action?: Notice['action']): Notice {
  const notice = { text, action };
  show(notice);
  setTimeout(() => dismiss(notice), SHOWN_FOR_MS);
  return notice;
}

/** Says what is going on for as long as it lasts, unless it is quick. */
export function withProgress<Result>(text: string, work: Promise<Result>, cancel?: () => void): Promise<Result> {
  const notice: Notice = { text, isBusy: true, action: cancel && { label: 'Cancel', run: cancel } };
  const slow = setTimeout(() => show(notice), QUICK_MS);
  return work.finally(() => {
    clearTimeout(slow);
    dismiss(notice);
  });
}

function show(notice: Notice): void {
  useNotices.setState(({ notices }) => {
    const others = notices.filter(({ text }) => text !== notice.text);
    return { notices: [...others.filter(({ isBusy }, index) => isBusy ?? index >= others.length - 2), notice] };
  });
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
