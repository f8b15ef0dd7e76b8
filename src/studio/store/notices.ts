import { create } from 'zustand';

export interface Notice {
  text: string;
  action?: { label: string; run(): unknown };
}

const SHOWN_FOR_MS = 7000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** Tells the user something in passing. What must not be missed belongs in the save state or a dialog. */
export function notify(text: string, action?: Notice['action']): void {
  const notice = { text, action };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== text).slice(-2), notice],
  }));
  setTimeout(() => dismiss(notice), SHOWN_FOR_MS);
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}
