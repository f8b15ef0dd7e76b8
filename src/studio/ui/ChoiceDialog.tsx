import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { returnFocus } from '../keyboard/keeping.ts';
import { closeDialog, openDialog } from '../store/dialogs.ts';
import { ChoiceList } from './ChoiceList.tsx';
import { Dialog } from './Dialog.tsx';
import { type Choice, type ListProps, matching } from './Picker.tsx';

/** A dialog that is one list to search. */
export function ChoiceDialog({ title, ...list }: ListProps & { title: string }): ReactElement {
  const choose = (choice: Choice): void => {
    // The dialog holds the focus until it is gone, and a choice may start from the focus or move it.
    flushSync(closeDialog);
    returnFocus();
    choice.pick();
  };
  return (
    <Dialog title={title} size="bare">
      <ChoiceList {...list} onChoose={choose} />
    </Dialog>
  );
}

export function askChoice(question: string, choices: ListProps['choices']): void {
  openDialog({ type: 'form', Form: () => <ChoiceDialog title={question} placeholder={question} choices={choices} /> });
}

/** Does not ask when there is only one answer. */
export function askAmong(question: string, all: Choice[]): void {
  if (all.length === 1) all[0]?.pick();
  else askChoice(question, (query) => matching(all, query, ({ label }) => label));
}
