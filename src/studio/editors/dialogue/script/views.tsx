import './script.css';
import { TriangleAlert } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { useStudio } from '../../../store/studio.ts';
import { showView } from '../../../store/views.ts';
import { Button } from '../../../ui/Button.tsx';
import { Split } from '../../../ui/Split.tsx';
import { DialogueGraph } from '../DialogueGraph.tsx';
import { dialogueOf } from '../selected.ts';

const ScriptEditor = lazy(() => import('./ScriptEditor.tsx'));

export function GraphAlone(): ReactElement {
  const isUnfinished = useStudio((studio) => dialogueOf(studio)?.unfinished !== undefined);
  return (
    <>
      {isUnfinished && (
        <p className="problem banner" role="status">
          <TriangleAlert className="warning" aria-hidden />
          <span className="grow">The cards are read-only while the script has unfinished text.</span>
          <Button look="link" onClick={() => showView('dialogue', 'Graph and script')}>
            Show the script
          </Button>
        </p>
      )}
      <DialogueGraph />
    </>
  );
}

export function ScriptAlone(): ReactElement {
  return (
    <div className="pane-column script-pane">
      <Suspense fallback={<p className="empty">Loading the script editor…</p>}>
        <ScriptEditor />
      </Suspense>
    </div>
  );
}

export function GraphAndScript(): ReactElement {
  return (
    <div className="pane-column">
      <Split id="dialogue-columns" orientation="horizontal">
        <Panel id="dialogue-graph" defaultSize="45%" minSize={120}>
          <div className="pane-column">
            <DialogueGraph />
          </div>
        </Panel>
        <Separator className="splitter" aria-label="Width of the script" />
        <Panel id="dialogue-script" minSize={200}>
          <ScriptAlone />
        </Panel>
      </Split>
    </div>
  );
}
