import { Check, CircleDashed, Crosshair, Play, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Library } from '../../../content/library.ts';
import type { Outcome, Recording } from '../../../content/playtest/model.ts';
import { counted } from '../../../core/names.ts';
import { remedyFor } from '../../../play/recorded/record.ts';
import { type Replayed, runOf } from '../../../play/recorded/run.ts';
import { linesApart, sourceOf, wordInput, wordOutcome } from '../../../play/recorded/wording.ts';
import { replayTest } from '../../recorded/operations.ts';
import { goTo, useStudio } from '../../store/studio.ts';
import { Button, IconButton, OperationButton } from '../../ui/Button.tsx';
import { acceptAll, acceptStep } from './operations.ts';
import { testOf } from './selected.ts';

const REMEDIES = { update: acceptStep.label, insert: 'Add a click before it', remove: 'Remove this step' };

export function StepList(): ReactElement | null {
  const test = useStudio(testOf);
  const project = useStudio((studio) => studio.project);
  if (!test) return null;
  if (test.steps.length === 0) {
    return (
      <div className="empty">
        <h2>No steps yet</h2>
        <p>Play a dialogue, an NPC or a command. Then come back and press “Take the current play”.</p>
      </div>
    );
  }
  const { replayed, failure } = runOf(test, project);
  const passed = failure ? replayed.indexOf(failure) : test.steps.length;
  return (
    <div className="test-steps" key={test.id}>
      <p className={`test-verdict ${failure ? 'fails' : ''}`} aria-live="polite">
        {failure ? `Fails at step ${passed + 1} of ${test.steps.length}` : `Passes: ${counted(passed, 'step')}`}
      </p>
      <ol aria-label="Steps">
        {test.steps.map((step, index) => (
          <li key={step.id} className={index === passed ? 'fails' : ''} ref={index === passed ? reveal : undefined}>
            {index < passed && <Check className="passed" role="img" aria-label="Passes" />}
            {index === passed && <X role="img" aria-label="Fails" />}
            {index > passed && <CircleDashed className="muted" role="img" aria-label="After the failure" />}
            <span className="muted">{index + 1}</span>
            <strong>{wordInput(step, project)}</strong>
            {failure && index === passed ? (
              <Difference test={test} failure={failure} library={project} />
            ) : (
              <>
                <Lines outcome={step.outcome} library={project} />
                <IconButton
                  icon={Play}
                  label={`Replay up to step ${index + 1}`}
                  disabled={index >= replayed.length}
                  onClick={() => replayTest(test, index + 1)}
                />
              </>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function Lines({
  outcome,
  library,
  marked = [],
}: {
  outcome: Outcome;
  library: Library;
  marked?: string[];
}): ReactElement {
  const lines = wordOutcome(outcome, library);
  return (
    <div className="test-lines">
      {lines.map(({ text }, index) => (
        <div key={index}>{marked.includes(text) ? <mark>{text}</mark> : text}</div>
      ))}
      {lines.length === 0 && <span className="muted">Nothing is shown</span>}
    </div>
  );
}

function Difference({
  test,
  failure,
  library,
}: {
  test: Recording;
  failure: Replayed;
  library: Library;
}): ReactElement {
  const { step, outcome, turn } = failure;
  const [lost, gained] = turn.refusal === undefined ? linesApart(failure, library) : [];
  const source = sourceOf(failure);
  const remedy = REMEDIES[remedyFor(failure, library)];
  return (
    <div className="test-difference">
      <section aria-label="Expected">
        <h3>Expected</h3>
        <Lines outcome={step.outcome} library={library} marked={lost} />
      </section>
      <section aria-label="Actual">
        <h3>Actual</h3>
        {turn.refusal ?? <Lines outcome={outcome} library={library} marked={gained} />}
      </section>
      <div>
        <OperationButton operation={{ ...acceptStep, label: remedy }} look="primary">
          {remedy}
        </OperationButton>
        <OperationButton operation={acceptAll}>{acceptAll.label}</OperationButton>
        <Button icon={Crosshair} disabled={!source} onClick={() => source && goTo(source)}>
          Go to the line
        </Button>
        <Button icon={Play} onClick={() => replayTest(test, test.steps.indexOf(step) + 1)}>
          Replay up to here
        </Button>
      </div>
    </div>
  );
}
