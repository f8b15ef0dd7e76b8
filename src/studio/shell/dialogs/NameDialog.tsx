import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { closeDialog, type NameQuestion } from '../../store/dialogs.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextInput } from '../../ui/fields.tsx';

export function NameDialog(question: NameQuestion): ReactElement {
  const [name, setName] = useState(question.name);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    closeDialog();
    question.onAnswer(name.trim());
  };
  return (
    <Dialog title={question.title} size="small">
      <form className="inline" onSubmit={submit}>
        <TextInput label="Name" placeholder="Name" value={name} onChange={setName} />
        <Button type="submit" look="primary" disabled={name.trim() === ''}>
          {question.confirm}
        </Button>
      </form>
    </Dialog>
  );
}
