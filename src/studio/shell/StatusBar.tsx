import { Check, CircleX, LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { isError } from '../../core/diagnostics.ts';
import { counted } from '../../core/names.ts';
import { useSession } from '../storage/projects.ts';
import { useAnalysis } from '../store/analysis.ts';
import { OperationButton } from '../ui/Button.tsx';
import { backUp } from './operations.ts';

export function StatusBar(): ReactElement {
  const { storage, saveState } = useSession();
  const problems = useAnalysis((analysis) => analysis.problems);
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
      <span className="grow">
        {counted(errors, 'error')} · {counted(problems.length - errors, 'warning')}
      </span>
      <OperationButton operation={backUp} look="link" icon={undefined}>
        {backUp.label}
      </OperationButton>
    </footer>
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
