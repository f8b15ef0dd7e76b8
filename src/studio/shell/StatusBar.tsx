import { Check, CircleX, HardDrive, LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { isError } from '../../core/diagnostics.ts';
import { counted } from '../../core/names.ts';
import { useOnlyCopy } from '../storage/only-copy.ts';
import { hasProjectList, useSession } from '../storage/projects.ts';
import { useAnalysis } from '../store/analysis.ts';
import { useLater } from '../store/later.ts';
import { Button, OperationButton } from '../ui/Button.tsx';
import { backUp, showHistory } from './operations.ts';

export function StatusBar(): ReactElement {
  const { storage, saveState } = useSession();
  const problems = useAnalysis((analysis) => analysis.problems);
  const isChecked = useLater((later) => later.checkProject !== undefined);
  const errors = problems.filter(isError).length;
  const [Icon, colour, text] = (
    {
      saved: [Check, 'good', `Saved ${storage?.where}`],
      saving: [LoaderCircle, '', 'Saving…'],
      failed: [CircleX, 'error', 'Not saved'],
    } as const
  )[saveState.type];
  return (
    <footer className="status-bar">
      <span className="inline save-state">
        <Icon className={colour} aria-hidden />
        {text}
      </span>
      <span className="grow" aria-live="polite" aria-atomic>
        {isChecked && `${counted(errors, 'error')} · ${counted(problems.length - errors, 'warning')}`}
      </span>
      {hasProjectList && <BackupState />}
      <OperationButton operation={backUp} look="link" icon={undefined}>
        {backUp.label}
      </OperationButton>
      <OperationButton operation={showHistory} look="link" icon={undefined}>
        {showHistory.label}
      </OperationButton>
    </footer>
  );
}

function BackupState(): ReactElement | null {
  const { isBackedUp, isUntouched, isPersistent } = useOnlyCopy();
  if (isBackedUp) return <span>No edits since the last backup</span>;
  if (isUntouched) return null;
  const risk = isPersistent
    ? 'Clearing this site’s data would delete it.'
    : 'The browser may delete it when space is short, and so would clearing this site’s data.';
  return (
    <span className="inline" title={risk}>
      <HardDrive className="warning" aria-hidden />
      This browser holds the only copy of your latest work
    </span>
  );
}

/** Stays until saving works again. */
export function SaveFailure(): ReactElement | null {
  const saveState = useSession((session) => session.saveState);
  if (saveState.type !== 'failed') return null;
  return (
    <div className="save-failure" role="alert">
      <CircleX className="error" aria-hidden />
      <span className="grow">
        <strong>{saveState.hasEdits ? 'Your latest edits are not saved.' : 'Saving has stopped.'}</strong>{' '}
        {saveState.reason} Edits stay on screen, and saving is tried again.
      </span>
      <OperationButton operation={backUp}>{backUp.label}</OperationButton>
    </div>
  );
}

export function LoadFailure(): ReactElement | null {
  const failure = useLater((later) => later.failure);
  if (failure === undefined) return null;
  return (
    <div className="save-failure" role="alert">
      <CircleX className="error" aria-hidden />
      <span className="grow">{failure}</span>
      <Button onClick={() => location.reload()}>Reload</Button>
    </div>
  );
}
