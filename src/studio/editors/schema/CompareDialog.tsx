import { CircleCheck, FileUp, History } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Change, compareClasses, type Impact, IMPACTS } from '../../../content/schema/compare.ts';
import { classListOf } from '../../../content/schema/engine/classes.ts';
import { classesFrom, isSchema, type SchemaClass } from '../../../content/schema/model.ts';
import { describePlace } from '../../../project/check.ts';
import { readBatch } from '../../../project/import.ts';
import { emptyProject } from '../../../project/project.ts';
import { chooseFiles, inputOf } from '../../files/choosing.ts';
import { loadWasm } from '../../files/wasm.ts';
import { closeDialog } from '../../store/dialogs.ts';
import { goTo } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { SeverityIcon } from '../../ui/ProblemRow.tsx';
import { isBaked, schemaOf } from './selected.ts';

/** The classes to compare with, or why a file gave none. */
interface Earlier {
  name: string;
  classes?: SchemaClass[];
  fault?: string;
}

const SECTIONS: Record<Impact, { heading: string; advice: string; icon: ReactElement }> = {
  'breaks stored data': {
    heading: 'Breaks stored data',
    advice: 'Convert the database before you install this.',
    icon: <SeverityIcon severity="error" />,
  },
  'shifts codes': {
    heading: 'Shifts codes',
    advice: 'Clients get new codes when they log in. Whatever keeps the old ones reads values under other names.',
    icon: <SeverityIcon severity="warning" />,
  },
  'is safe': { heading: 'Safe', advice: '', icon: <CircleCheck className="good" aria-hidden /> },
};

function lastExport(): Earlier | undefined {
  const exported = schemaOf()?.exported;
  return exported && { name: 'the last export', classes: classesFrom(exported) };
}

async function earlierIn(files: File[]): Promise<Earlier> {
  const project = emptyProject('');
  const { documents, refused } = await readBatch(await Promise.all(files.map(inputOf)), project, loadWasm);
  const name = files.map((file) => file.name).join(', ');
  const classes = documents.filter(isSchema).flatMap((schema) => schema.classes);
  if (refused[0]) return { name, fault: `${describePlace(project, refused[0].place)}: ${refused[0].message}` };
  return documents.some(isSchema) ? { name, classes } : { name, fault: `There are no RPClasses in ${name}.` };
}

export function CompareDialog(): ReactElement {
  const [earlier, setEarlier] = useState(lastExport);
  const changes =
    earlier?.classes &&
    compareClasses(classListOf(earlier.classes, isBaked()), classListOf(schemaOf()?.classes ?? [], isBaked()));
  const footer = (
    <>
      <Button icon={History} disabled={!schemaOf()?.exported} onClick={() => setEarlier(lastExport())}>
        The last export
      </Button>
      <Button icon={FileUp} onClick={() => chooseFiles(async (files) => setEarlier(await earlierIn(files)))}>
        Choose files…
      </Button>
    </>
  );
  return (
    <Dialog title={`Compare with ${earlier?.name ?? 'an earlier version'}`} size="wide" footer={footer}>
      {!earlier && (
        <p className="muted">
          This schema has not been exported from the studio yet. Choose the server’s Java, a classes.bin, a table or an
          older copy of the schema’s file.
        </p>
      )}
      {earlier?.fault && (
        <p className="error" role="alert">
          {earlier.fault}
        </p>
      )}
      {changes?.length === 0 && <p className="muted">Nothing has changed.</p>}
      {IMPACTS.map((impact) => (
        <Changes key={impact} impact={impact} changes={changes?.filter((change) => change.impact === impact) ?? []} />
      ))}
    </Dialog>
  );
}

function Changes({ impact, changes }: { impact: Impact; changes: Change[] }): ReactElement | null {
  const { heading, advice, icon } = SECTIONS[impact];
  if (changes.length === 0) return null;
  const visit = ({ className, definition }: Change): void => {
    const owner = schemaOf()?.classes.find(({ name }) => name === className);
    closeDialog();
    goTo({ card: owner?.id, row: owner?.definitions.find(({ name }) => name === definition)?.id });
  };
  return (
    <section aria-label={heading}>
      <h3>{heading}</h3>
      <p className="hint">{advice}</p>
      <ul>
        {changes.map((change, index) => (
          <li key={index} className="problem">
            {icon}
            <button type="button" className="problem-text" onClick={() => visit(change)}>
              <strong>{change.className}</strong> {change.message}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
