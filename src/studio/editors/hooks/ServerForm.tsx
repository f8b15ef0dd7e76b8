import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { SERVER } from '../../../content/hooks/model.ts';
import { newServerFile, readServerFile, SERVER_FIELDS, setServerValue } from '../../../content/hooks/server/fields.ts';
import { problemsOf, useAnalysis } from '../../store/analysis.ts';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { DraftInput, Field, TextArea } from '../../ui/fields.tsx';
import { ProblemRow } from '../../ui/ProblemRow.tsx';
import { editHookFile, hookFileOf } from './state.ts';

export function ServerForm(): ReactElement | null {
  const document = useStudio(hookFileOf);
  const problems = useAnalysis((analysis) => problemsOf(analysis, document?.id ?? '')).filter(
    ({ place }) => place.card === SERVER,
  );
  if (!document) return null;
  const { server } = document;
  const write = (label: string, text: string | undefined, typed?: 'typed'): void =>
    editHookFile(label, (draft) => (draft.server = text), typed);
  if (server === undefined) {
    return (
      <div className="empty">
        <p>
          A server file tells the bot where the client, the provider and these hooks are. It is exported beside the XML.
        </p>
        <Button icon={Plus} onClick={() => write('Add server file', newServerFile(document.name))}>
          Add a server file
        </Button>
      </div>
    );
  }

  const { values, fault } = readServerFile(server);
  const keys = SERVER_FIELDS.map(({ path }) => path.join('.'));
  const rowsOf = (isHere: (row: string) => boolean): ReactElement[] =>
    problems
      .filter(({ place }) => isHere(place.row ?? ''))
      .map((problem, index) => <ProblemRow key={index} problem={problem} />);
  return (
    <div className="server-form">
      <div className="inspector-page">
        {rowsOf((row) => !keys.includes(row))}
        {SERVER_FIELDS.map(({ path, label, help, needed }) => {
          const key = path.join('.');
          const accept = (typed: string): boolean => {
            write(`Edit ${label}`, setServerValue(server, path, typed.trim()));
            return true;
          };
          return (
            <Field key={key} label={needed ? label : `${label} (optional)`}>
              <DraftInput
                label={label}
                whenDone
                readOnly={fault !== undefined}
                value={values.get(key) ?? ''}
                accept={accept}
              />
              <p className="hint">{help}</p>
              {rowsOf((row) => row === key)}
            </Field>
          );
        })}
      </div>
      <div className="inspector-page">
        <Field label="The file">
          <TextArea
            label="Text of the server file"
            className="input mono"
            spellCheck={false}
            value={server}
            onChange={(text) => write('Edit server file', text, 'typed')}
          />
        </Field>
        <div>
          <Button icon={Trash2} onClick={() => write('Remove server file', undefined)}>
            Remove the server file
          </Button>
        </div>
      </div>
    </div>
  );
}
