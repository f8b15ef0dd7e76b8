import { ChevronsUpDown, CircleCheck } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { Problem } from '../../content/kind.ts';
import type { Document } from '../../content/library.ts';
import { isError } from '../../core/diagnostics.ts';
import { describePlace } from '../../project/check.ts';
import { type Format, usualFormat } from '../../project/export.ts';
import { MANIFEST_PATH } from '../../project/shared-files.ts';
import { CodeView } from '../code/CodeView.tsx';
import { useExport } from '../code/useExport.ts';
import { ExplorerPane } from '../explorer/ExplorerPane.tsx';
import { useExplorer } from '../explorer/searching.ts';
import { useAnalysis } from '../store/analysis.ts';
import { closeDialog, openDialog } from '../store/dialogs.ts';
import { goTo, openDocumentOf, useStudio } from '../store/studio.ts';
import { BOTTOM_HEIGHT, bottomPanel, showTab, useBottomTab } from '../store/views.ts';
import { IconButton } from '../ui/Button.tsx';
import { CrashGuard } from '../ui/CrashGuard.tsx';
import { ProblemRow } from '../ui/ProblemRow.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { VirtualList } from '../ui/VirtualList.tsx';
import { Welcome } from './Welcome.tsx';

export function BottomPane(): ReactElement {
  const count = useAnalysis(({ problems }) => problems.length);
  const found = useExplorer(({ result }) => result?.findings.length ?? 0);
  const { name } = useBottomTab();
  const tabs = [
    { name: 'Problems', badge: count > 0 && count, content: <AllProblems /> },
    { name: 'Explorer', badge: found > 0 && found, content: <ExplorerPane /> },
    {
      name: 'Generated code',
      content: (
        <CrashGuard part="The code view">
          <GeneratedCode />
        </CrashGuard>
      ),
    },
  ];
  return (
    <div className="bottom-pane">
      <Tabs label="Problems and code" tabs={tabs} chosen={{ name, onChange: showTab }} />
      <IconButton icon={ChevronsUpDown} label="Enlarge or shrink this pane" onClick={switchHeight} />
    </div>
  );
}

function switchHeight(): void {
  const panel = bottomPanel.current;
  panel?.resize(panel.getSize().inPixels > 1.5 * BOTTOM_HEIGHT ? BOTTOM_HEIGHT : '55%');
}

/** Those of the open document first, and errors before warnings. */
function AllProblems(): ReactElement {
  const problems = useAnalysis((analysis) => analysis.problems);
  const openId = useStudio((studio) => studio.openId);
  const sorted = useMemo(() => {
    const rank = (problem: Problem): number => (problem.place.document === openId ? 0 : 2) + (isError(problem) ? 0 : 1);
    return problems.toSorted((a, b) => rank(a) - rank(b));
  }, [problems, openId]);
  if (sorted.length > 0) return <ProblemList problems={sorted} />;
  return (
    <>
      <Welcome />
      <p className="problem muted">
        <CircleCheck className="good" aria-hidden /> No problems. The project is checked as you type.
      </p>
    </>
  );
}

export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactElement {
  const { project } = useStudio.getState();
  const visit = ({ place }: Problem): (() => void) | undefined => {
    if (place.file === MANIFEST_PATH) return () => openDialog({ type: 'variables' });
    if (place.document === undefined || !project.documents[place.document]) return undefined;
    return () => {
      closeDialog();
      goTo(place);
    };
  };
  return (
    <VirtualList label="Problems" items={problems} rowHeight={28}>
      {(problem) => (
        <ProblemRow problem={problem} where={describePlace(project, problem.place)} onGo={visit(problem)} />
      )}
    </VirtualList>
  );
}

function GeneratedCode(): ReactElement {
  const document = useStudio(openDocumentOf);
  const format = document && usualFormat(document);
  if (document && format) return <DocumentCode document={document} format={format} />;
  return <p className="empty">Open a document that is made for a server to see its code here.</p>;
}

function DocumentCode({ document, format }: { document: Document; format: Format }): ReactElement | undefined {
  const documents = useMemo(() => [document], [document]);
  const file = useExport(format, documents).result?.files[0];
  return file && <CodeView file={file} />;
}
