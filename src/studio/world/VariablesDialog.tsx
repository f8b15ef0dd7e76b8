import { Plus, Waypoints, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { unusedName } from '../../core/names.ts';
import { printValue } from '../../world/expression/print.ts';
import { EMPTY_VALUES } from '../../world/values.ts';
import type { Variable } from '../../world/world.ts';
import { openDialog } from '../store/dialogs.ts';
import { renameEverywhere } from '../store/renaming.ts';
import { edit, useStudio } from '../store/studio.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Checkbox, DraftInput, Select, TextInput, ValueInput } from '../ui/fields.tsx';
import { ServerMark } from './ServerMark.tsx';

const TYPES = [
  ['boolean', 'True or false'],
  ['number', 'Number'],
  ['text', 'Text'],
] as const;

export function VariablesDialog(): ReactElement {
  const variables = useStudio(({ project }) => project.variables);
  const [added, setAdded] = useState<number>();
  const add = (): void => {
    setAdded(variables.length);
    const name = unusedName(
      'variable',
      variables.map((variable) => variable.name),
      '_',
    );
    edit('Add variable', (draft) => draft.variables.push({ name, type: 'boolean', initial: false }));
  };
  return (
    <Dialog
      title="Variables"
      size="wide"
      footer={
        <Button icon={Plus} onClick={add}>
          Add a variable
        </Button>
      }
    >
      <p className="muted">
        Each player has their own value of each variable, and all documents share them. Renaming one updates its uses.
      </p>
      {variables.length > 0 && (
        <table className="edit-table">
          <thead>
            <tr>
              {['Name', 'Type', 'First value', 'Computed', 'Set by the server', 'Comment'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <td colSpan={2} />
            </tr>
          </thead>
          <tbody>
            {variables.map((variable, index) => (
              <VariableRow key={index} variable={variable} index={index} isNew={index === added} />
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}

function VariableRow({ variable, index, isNew }: { variable: Variable; index: number; isNew: boolean }): ReactElement {
  const { name, type, comment } = variable;
  const replace = (next: Variable, field?: string): void =>
    edit(`Edit $${name}`, (draft) => (draft.variables[index] = next), field && `${name} ${field}`);
  const rename = (text: string): boolean => renameEverywhere({ sort: 'variable', name }, text);
  const stored = (newType = type): Variable => ({
    name,
    comment,
    isSetByServer: variable.isSetByServer,
    type: newType,
    initial: EMPTY_VALUES[newType],
  });
  return (
    <tr>
      <td>
        <DraftInput
          label={`Name of $${name}`}
          mono
          value={name}
          accept={rename}
          whenDone
          autoFocus={isNew}
          onFocus={({ target }) => isNew && target.select()}
        />
      </td>
      <td>
        <Select
          label={`Type of $${name}`}
          value={type}
          options={TYPES}
          onChange={(chosen) =>
            replace(variable.formula === undefined ? stored(chosen) : { ...variable, type: chosen })
          }
        />
      </td>
      <td>
        {variable.formula === undefined ? (
          <ValueInput
            label={`First value of $${name}`}
            value={variable.initial}
            onChange={(initial) => replace({ ...variable, initial }, 'initial')}
          />
        ) : (
          <TextInput
            label={`Formula of $${name}`}
            mono
            value={variable.formula}
            onChange={(formula) => replace({ ...variable, formula }, 'formula')}
          />
        )}
      </td>
      <td>
        <Checkbox
          checked={variable.formula !== undefined}
          onChange={() =>
            replace(
              variable.formula === undefined
                ? { name, type, comment, formula: printValue(variable.initial) }
                : stored(),
            )
          }
        >
          <span className="visually-hidden">Compute ${name} from a formula</span>
        </Checkbox>
      </td>
      <td>
        {variable.formula === undefined && (
          <ServerMark sort="variable" name={name}>
            <span className="visually-hidden">The server sets ${name} too</span>
          </ServerMark>
        )}
      </td>
      <td>
        <TextInput
          label={`Comment on $${name}`}
          value={comment ?? ''}
          onChange={(text) => replace({ ...variable, comment: text || undefined }, 'comment')}
        />
      </td>
      <td>
        <IconButton
          icon={Waypoints}
          label={`Uses of $${name}`}
          onClick={() => openDialog({ type: 'names', symbol: { sort: 'variable', name } })}
        />
      </td>
      <td>
        <IconButton
          icon={X}
          label={`Delete $${name}`}
          onClick={() => edit(`Delete $${name}`, (draft) => draft.variables.splice(index, 1))}
        />
      </td>
    </tr>
  );
}
