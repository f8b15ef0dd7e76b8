import type { ReactElement } from 'react';
import type { Command } from '../../../content/command/model.ts';
import { NO_RIGHTS_MESSAGE, usageMessage, USUAL_REFUSAL, withoutColours } from '../../../content/command/play/step.ts';
import { setOptional } from '../../store/editing.ts';
import { useStudio } from '../../store/studio.ts';
import { Field } from '../../ui/fields.tsx';
import { InspectorPage } from '../../ui/InspectorPage.tsx';
import { CommentField, NameField } from '../commonFields.tsx';
import { commandOf, editCommand } from './selected.ts';

export function CommandInspector(): ReactElement | null {
  const command = useStudio(commandOf);
  if (!command) return null;
  return (
    <InspectorPage key={command.id} title={command.name} detail="command" place={{ document: command.id }}>
      <NameField document={command} label="Title, which names its class" />
      <CommentField
        value={command.comment}
        onChange={(text) => editCommand('Edit comment', (draft) => setOptional(draft, 'comment', text), 'typed')}
      />
      {messagesOf(command).map(([when, message]) => (
        <Field key={when} label={when}>
          <p className="command-message">{withoutColours(message)}</p>
        </Field>
      ))}
    </InspectorPage>
  );
}

/** Those that this command can give. */
function messagesOf(command: Command): [when: string, message: string][] {
  const { rights, java, condition, refusal = USUAL_REFUSAL } = command;
  const canBeWrong = command.arguments.some(({ type, fallback }) => type === 'whole' || fallback === undefined);
  const messages: [string, string][] = [];
  if (rights !== 'PLAYER') messages.push(['Without the rights, a player reads', NO_RIGHTS_MESSAGE]);
  if (java ? java.body.includes('INVALID_ARGS') : canBeWrong)
    messages.push(['With wrong arguments, a player reads', usageMessage(command)]);
  if (condition && !java) messages.push(['When the condition fails, a player reads', refusal]);
  return messages;
}
