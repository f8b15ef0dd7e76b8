import { CircleCheck, Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { isError } from '../../core/diagnostics.ts';
import { counted } from '../../core/names.ts';
import type { Finding } from '../../play/explore/explore.ts';
import { linesOf } from '../../play/typed-route.ts';
import { describePlace } from '../../project/check.ts';
import { notify } from '../store/notices.ts';
import { replay } from '../store/playing.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { Button, OperationButton } from '../ui/Button.tsx';
import { ProblemRow } from '../ui/ProblemRow.tsx';
import { VirtualList } from '../ui/VirtualList.tsx';
import { exploreProject, exploreWith } from './operations.tsx';
import { cancelSearch, useExplorer } from './searching.ts';

const LARGER = 4;

export function ExplorerPane(): ReactElement {
  const { progress, result } = useExplorer();
  const project = useStudio((studio) => studio.project);
  if (progress) {
    return (
      <div className="problem" role="status">
        <progress aria-label="Share of the budget used" value={progress.states} max={progress.budget} />
        <span className="grow">Exploring… {counted(progress.states, 'state')}</span>
        <Button look="link" onClick={cancelSearch}>
          Cancel
        </Button>
      </div>
    );
  }
  if (!result) {
    return (
      <div className="empty">
        <p>Tries every play, and finds traps, stuck quests, free rewards and lines that nobody sees.</p>
        <OperationButton operation={exploreProject}>{exploreProject.label}</OperationButton>
      </div>
    );
  }
  const { isComplete, states, findings, unsure, budget } = result;
  const names = unsure.map((id) => result.project.documents[id]?.name).join(', ');
  return (
    <div className="pane-column">
      <div className="problem" role="status">
        {isComplete && findings.length === 0 ? (
          <CircleCheck className="good" aria-hidden />
        ) : (
          <Info className="muted" aria-hidden />
        )}
        <span className="grow">
          {isComplete
            ? `Explored completely, in ${counted(states, 'state')}: ${findings.length > 0 ? counted(findings.length, 'finding') : 'nothing found'}.`
            : `The budget ended at ${counted(states, 'state')}, so there may be more, and nothing is called unreachable.`}{' '}
          {unsure.length > 0 && (
            <span className="muted" title={names}>
              Custom code or patterns steer {counted(unsure.length, 'document')}, which got only what is certain.{' '}
            </span>
          )}
          {project !== result.project && <span className="warning">The project has changed since.</span>}
        </span>
        {!isComplete && (
          <Button look="link" onClick={() => void exploreWith(LARGER * budget)}>
            Search further
          </Button>
        )}
        <Button look="link" onClick={() => void exploreWith(budget)}>
          Explore again
        </Button>
      </div>
      {findings.length > 0 && (
        <VirtualList
          label="Findings"
          items={findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))}
          rowHeight={28}
        >
          {(finding) => <FindingRow finding={finding} />}
        </VirtualList>
      )}
    </div>
  );
}

function FindingRow({ finding }: { finding: Finding }): ReactElement {
  const { project } = useStudio.getState();
  const { route, place } = finding;
  const copy = (): void =>
    void navigator.clipboard.writeText(`${linesOf(route ?? [], project).join('\n')}\n`).then(
      () => notify('Copied, as input for questwright play.'),
      () => notify('The browser did not allow copying.'),
    );
  return (
    <ProblemRow
      problem={finding}
      where={describePlace(project, place)}
      onGo={project.documents[place.document ?? ''] && (() => goTo(place))}
    >
      {route && (
        <>
          <Button look="link" onClick={() => replay(route)}>
            Replay
          </Button>
          <Button look="link" onClick={copy}>
            Copy the route
          </Button>
        </>
      )}
    </ProblemRow>
  );
}
