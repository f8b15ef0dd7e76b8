import { ArrowUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { usualFallback } from '../../../content/command/checks/arguments.ts';
import { renameArgument, usesVariable, withType } from '../../../content/command/edits.ts';
import type { Command, CommandArgument } from '../../../content/command/model.ts';
import { wholeIn } from '../../../world/stendhal/text.ts';
import { isVariableName } from '../../../world/world.ts';
import { problemsOf, useAnalysis } from '../../store/analysis.ts';
import type { Typed } from '../../store/editing.ts';
import { notify } from '../../store/notices.ts';
import { useStudio } from '../../store/studio.ts';
import { IconButton, OperationButton } from '../../ui/Button.tsx';
import { DraftInput, Select, TextInput } from '../../ui/fields.tsx';
import { ProblemRow } from '../../ui/ProblemRow.tsx';
import { newArgument } from './operations.ts';
import { editCommand } from './selected.ts';

const TYPES = [
  ['whole', 'Whole number'],
  ['word', 'Word'],
  ['rest', 'Rest of the line'],
] as const;

export function ArgumentTable({ command }: { command: Command }): ReactElement {
  const problems = useAnalysis((analysis) => problemsOf(analysis, command.id)).filter(({ place }) => place.row);
  return (
    <>
      {command.arguments.length === 0 ? (
        <p className="hint">
          None. An argument is a word typed after the name, which the condition and the actions can use.
        </p>
      ) : (
        <table className="command-arguments" aria-label="Arguments">
          <thead>
            <tr>
              {['Name', 'Type', 'Least', 'Most', 'Optional', 'Default'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <th>
                <span className="visually-hidden">Move or remove</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {command.arguments.map((argument, index) => (
              <ArgumentRow key={argument.id} command={command} argument={argument} index={index} />
            ))}
          </tbody>
        </table>
      )}
      <div>
        <OperationButton operation={newArgument} look="link">
          {newArgument.label}
        </OperationButton>
      </div>
      {problems.map((problem, index) => (
        <ProblemRow key={index} problem={problem} />
      ))}
    </>
  );
}

function ArgumentRow({
  command,
  argument,
  index,
}: {
  command: Command;
  argument: CommandArgument;
  index: number;
}): ReactElement {
  const { id, name, fallback } = argument;
  const set = (key: 'least' | 'most' | 'fallback', value: number | string | undefined, typed?: Typed): void => {
    const entries = Object.entries({ ...argument, [key]: value }).filter(([, each]) => each !== undefined);
    editCommand(
      `Change ${name}`,
      (draft) => (draft.arguments[index] = Object.fromEntries(entries) as CommandArgument),
      typed,
    );
  };
  const rename = (text: string): boolean => {
    const wanted = text.trim().replace(/^\$/, '');
    if (!isVariableName(wanted))
      notify(`“${text}” will not do for an argument: use letters, digits and _, with no digit first.`);
    else if (command.arguments.some((each) => each.id !== id && each.name === wanted))
      notify(`Another argument is named ${wanted}.`);
    else if (wanted !== name && usesVariable(command, useStudio.getState().project, wanted))
      notify(`The command uses the variable $${wanted}, which the argument would hide.`);
    else editCommand('Rename an argument', (draft) => renameArgument(draft, id, wanted));
    return true;
  };
  const moveUp = (): void =>
    editCommand('Move an argument', (draft) =>
      draft.arguments.splice(index - 1, 0, ...draft.arguments.splice(index, 1)),
    );
  return (
    <tr>
      <td>
        <DraftInput label={`Name of argument ${index + 1}`} mono value={name} accept={rename} whenDone />
      </td>
      <td>
        <Select
          label={`Type of ${name}`}
          value={argument.type}
          options={TYPES}
          onChange={(type) =>
            editCommand('Change a type', (draft) => (draft.arguments[index] = withType(argument, type)))
          }
        />
      </td>
      <td>
        {argument.type === 'whole' && (
          <WholeInput
            label={`Least ${name}`}
            empty="any"
            value={argument.least}
            onChange={(value) => set('least', value, 'typed')}
          />
        )}
      </td>
      <td>
        {argument.type === 'whole' && (
          <WholeInput
            label={`Most ${name}`}
            empty="any"
            value={argument.most}
            onChange={(value) => set('most', value, 'typed')}
          />
        )}
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`${name} is optional`}
          checked={fallback !== undefined}
          onChange={({ target }) => set('fallback', target.checked ? usualFallback(argument) : undefined)}
        />
      </td>
      <td>
        {typeof fallback === 'number' && (
          <WholeInput
            label={`Default ${name}`}
            value={fallback}
            onChange={(value = 0) => set('fallback', value, 'typed')}
          />
        )}
        {typeof fallback === 'string' && (
          <TextInput
            label={`Default ${name}`}
            placeholder="empty"
            value={fallback}
            onChange={(text) => set('fallback', text, 'typed')}
          />
        )}
      </td>
      <td>
        {index > 0 && <IconButton icon={ArrowUp} label={`Move ${name} earlier`} onClick={moveUp} />}
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          onClick={() => editCommand('Remove an argument', (draft) => draft.arguments.splice(index, 1))}
        />
      </td>
    </tr>
  );
}

/** Takes exactly Java's ints, negative ones too. */
function WholeInput({
  label,
  empty,
  value,
  onChange,
}: {
  label: string;
  empty?: string;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}): ReactElement {
  const accept = (text: string): boolean => {
    const number = wholeIn(text.trim());
    const isValid = number !== undefined || text.trim() === '';
    if (isValid) onChange(number);
    return isValid;
  };
  return <DraftInput label={label} placeholder={empty} value={value?.toString() ?? ''} accept={accept} />;
}
