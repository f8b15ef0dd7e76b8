import { CircleHelp, Package } from 'lucide-react';
import { type ReactElement, type ReactNode, type SyntheticEvent, useState } from 'react';
import { STATE_WIDTH, withPositions } from '../../../content/npc/layout.ts';
import type { Npc, Transition } from '../../../content/npc/model.ts';
import { addFetchQuest, addQuestion } from '../../../content/npc/templates.ts';
import { slugOf, unusedName } from '../../../core/names.ts';
import { rounded, spotBeside } from '../../canvas/board.ts';
import { useAnalysis } from '../../store/analysis.ts';
import { closeDialog, openDialog } from '../../store/dialogs.ts';
import { goTo } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field, NumberInput, TextInput } from '../../ui/fields.tsx';
import type { Operation } from '../../ui/operation.ts';
import { ItemField } from '../../world/ItemField.tsx';
import { Scope } from '../../world/scope.ts';
import { editNpc, npcOf } from './selected.ts';

export const TEMPLATES: Operation[] = [
  { label: 'Add a fetch quest', icon: Package, run: () => openDialog({ type: 'form', Form: FetchQuestForm }) },
  { label: 'Add a yes or no question', icon: CircleHelp, run: () => openDialog({ type: 'form', Form: QuestionForm }) },
];

function FetchQuestForm(): ReactElement {
  const usedSlots = useAnalysis(({ mentions }) => mentions.quests);
  const [slot, setSlot] = useState(() =>
    unusedName(`${slugOf(npcOf()?.name ?? '').replaceAll('-', '_')}_fetch`, usedSlots, '_'),
  );
  const [item, setItem] = useState('wood');
  const [amount, setAmount] = useState<number | undefined>(3);
  const [xp, setXp] = useState<number | undefined>(100);
  const add =
    slot.trim() !== '' && amount
      ? (npc: Npc): Transition => addFetchQuest(npc, { slot: slot.trim(), item, amount, xp: xp ?? 0 })
      : undefined;
  return (
    <TemplateForm title="Add a fetch quest" add={add}>
      <Field label="Quest slot: where the player’s progress is kept">
        <TextInput label="Quest slot" mono value={slot} onChange={setSlot} />
      </Field>
      <div className="side-by-side">
        <Field label="Item to fetch">
          <Scope value={{ engine: 'stendhal' }}>
            <ItemField item={item} onChange={(chosen) => setItem(String(chosen))} />
          </Scope>
        </Field>
        <Field label="Amount">
          <NumberInput label="Amount" whole value={amount} onChange={setAmount} />
        </Field>
        <Field label="Reward in xp">
          <NumberInput label="Reward in xp" whole value={xp} onChange={setXp} />
        </Field>
      </div>
    </TemplateForm>
  );
}

function QuestionForm(): ReactElement {
  const [trigger, setTrigger] = useState('');
  const [question, setQuestion] = useState('');
  const add =
    trigger.trim() !== '' && question !== ''
      ? (npc: Npc): Transition => addQuestion(npc, trigger.trim(), question)
      : undefined;
  return (
    <TemplateForm title="Add a yes or no question" add={add}>
      <Field label="When the player says">
        <TextInput label="When the player says" placeholder="weather" value={trigger} onChange={setTrigger} />
      </Field>
      <Field label="The NPC asks">
        <TextInput label="The NPC asks" placeholder="Do you like the rain?" value={question} onChange={setQuestion} />
      </Field>
    </TemplateForm>
  );
}

/** `add` is undefined until the form is filled in. */
function TemplateForm({
  title,
  add,
  children,
}: {
  title: string;
  add: ((npc: Npc) => Transition) | undefined;
  children: ReactNode;
}): ReactElement {
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (!add) return;
    let place = {};
    editNpc(title, (npc) => {
      const { id, state, next } = add(npc);
      if (next && npc.positions[state]) npc.positions[next] = rounded(spotBeside(state, STATE_WIDTH));
      npc.positions = withPositions({ ...npc, transitions: [...npc.transitions] }).positions;
      place = { card: state, row: id };
    });
    closeDialog();
    goTo(place);
  };
  return (
    <Dialog title={title} size="small">
      <form className="template-form" onSubmit={submit}>
        {children}
        <Button type="submit" look="primary" disabled={!add}>
          Add
        </Button>
      </form>
    </Dialog>
  );
}
