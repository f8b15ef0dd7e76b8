import type { ReactElement } from 'react';
import { setExitType, setLink } from '../../../../content/dialogue/edits.ts';
import { type Arm, EXIT, type Exit, type Link, type Menu, type Option } from '../../../../content/dialogue/model.ts';
import { targetOf } from '../../../../content/dialogue/naming.ts';
import { USUAL_MENU_TITLE } from '../../../../content/dialogue/play/screens.ts';
import type { Id } from '../../../../core/ids.ts';
import { notifyOfLoss } from '../../../store/notices.ts';
import { useStudio } from '../../../store/studio.ts';
import { Field, Select, TextInput } from '../../../ui/fields.tsx';
import { Picker, PickerField } from '../../../ui/Picker.tsx';
import { ConditionField } from '../../../world/ConditionField.tsx';
import { linkChoices } from '../links.ts';
import { setOptional, type Typed } from '../../../store/editing.ts';
import { editCard, editRow } from '../selected.ts';
import { typeText } from '../typing.ts';
import { Actions, type CardProps, ChatText, OnlyIf, RowComment } from './shared.tsx';

const EXIT_TYPES = [
  ['go', 'One way on, or the end'],
  ['menu', 'A menu of options'],
  ['branch', 'A branch on conditions'],
] as const;

export function ExitFields({ dialogue, card }: CardProps): ReactElement {
  const { exit } = card;
  const shared = { dialogue, card, port: EXIT };
  const changeType = (type: Exit['type']): void => {
    editCard('Change exit', card.id, (draft) => setExitType(draft, type));
    if (type === 'go') notifyOfLoss(`The ${exit.type} was removed, and its first link kept.`);
  };
  return (
    <>
      <Field label="Exit">
        <Select label="Kind of exit" value={exit.type} options={EXIT_TYPES} onChange={changeType} />
      </Field>
      {exit.type === 'go' && <LinkField {...shared} label="Then" link={exit.link} />}
      {exit.type === 'branch' && <LinkField {...shared} label="Otherwise" link={exit.otherwise} />}
      {exit.type === 'menu' && <MenuFields dialogue={dialogue} card={card} menu={exit} />}
    </>
  );
}

export function MenuFields({ dialogue, card, menu }: CardProps & { menu: Menu }): ReactElement {
  const change = (label: string, apply: (draft: Menu) => unknown, typed: Typed): void =>
    editCard(label, card.id, ({ exit }) => exit.type === 'menu' && apply(exit), typed);
  const isJson = dialogue.system === 'ruse-json';
  return (
    <>
      {(!isJson || menu.title !== undefined) && (
        <Field label="Title of the menu">
          <TextInput
            label="Title of the menu"
            placeholder={USUAL_MENU_TITLE}
            value={menu.title ?? ''}
            onChange={(text) => change('Edit title', (draft) => setOptional(draft, 'title', text), 'typed')}
          />
        </Field>
      )}
      <Actions
        dialogue={dialogue}
        label="When the menu is shown"
        actions={menu.actions}
        onChange={(actions, typed) => change('Edit actions', (draft) => (draft.actions = actions), typed)}
      />
      <LinkField
        dialogue={dialogue}
        card={card}
        port={EXIT}
        label={isJson ? 'Next, when the server’s Java asks for it' : 'With no option left'}
        link={menu.fallback}
      />
      {menu.json && <p className="hint">Entry {menu.json.id} of dialogues.json</p>}
    </>
  );
}

export function OptionFields({ dialogue, card, option }: CardProps & { option: Option }): ReactElement {
  return (
    <>
      <ChatText
        dialogue={dialogue}
        slot="option"
        text={option.text}
        onChange={(text) => typeText(card, option, text)}
      />
      <OnlyIf dialogue={dialogue} card={card} row={option} />
      <LinkField dialogue={dialogue} card={card} port={option.id} label="Then" link={option.link} />
      <RowComment card={card} row={option} />
    </>
  );
}

export function ArmFields({ dialogue, card, arm }: CardProps & { arm: Arm }): ReactElement {
  const change = (source: string, typed: Typed): void =>
    editRow('Edit condition', card.id, arm, (draft) => (draft.condition = source), typed);
  return (
    <>
      <ConditionField label="If" source={arm.condition} onChange={change} />
      <LinkField dialogue={dialogue} card={card} port={arm.id} label="Then" link={arm.link} />
      <RowComment card={card} row={arm} />
    </>
  );
}

function LinkField({
  dialogue,
  card,
  port,
  label,
  link,
}: CardProps & { port: Id; label: string; link: Link | undefined }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const change = (next: Link, typed: Typed): void =>
    editCard('Edit link', card.id, (draft) => setLink(draft, port, next), typed);
  const target = link && targetOf(link, dialogue, project).label;
  const shown =
    !link || link.type === 'end' ? 'End the dialogue' : link.type === 'none' ? `Nothing: ${target}` : `Go to ${target}`;
  return (
    <>
      <Field label={label}>
        <Picker
          placeholder="Where does it lead?"
          choices={(query) => linkChoices({ node: card.id, port }, link, query)}
        >
          <PickerField label={label} shown={shown} />
        </Picker>
        {link?.type === 'computed' && (
          <TextInput
            label="Name of the card or entry"
            mono
            placeholder="$destination"
            value={link.expression}
            onChange={(expression) => change({ ...link, expression }, 'typed')}
          />
        )}
      </Field>
      {link?.type === 'end' && (
        <Actions
          dialogue={dialogue}
          label="On closing"
          actions={link.actions}
          onChange={(actions, typed) => change({ ...link, actions }, typed)}
        />
      )}
    </>
  );
}
