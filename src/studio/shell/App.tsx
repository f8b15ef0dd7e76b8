import './shell.css';
import type { ReactElement } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { useOpenEditor } from '../editors/editors.ts';
import { hasProjectList, useSession } from '../storage/projects.ts';
import { closeDialog, useDialog } from '../store/dialogs.ts';
import { useStudio } from '../store/studio.ts';
import { BOTTOM_HEIGHT, bottomPanel } from '../store/views.ts';
import { OperationButton } from '../ui/Button.tsx';
import { CrashGuard } from '../ui/CrashGuard.tsx';
import { shownLater } from '../ui/shownLater.tsx';
import { Split } from '../ui/Split.tsx';
import { DocumentList } from './DocumentList.tsx';
import { EditorPane } from './EditorPane.tsx';
import { Notices } from './Notices.tsx';
import { showProjects } from './operations.ts';
import { LoadFailure, SaveFailure, StatusBar } from './StatusBar.tsx';
import { TopBar } from './TopBar.tsx';

const BottomPane = shownLater('BottomPane');
const Dialogs = shownLater('Dialogs');
const DropZone = shownLater('DropZone');
const OutsideNotices = shownLater('OutsideNotices');
const Playtest = shownLater('Playtest');

export function App(): ReactElement {
  const storage = useSession((session) => session.storage);
  const dialog = useDialog(({ open }) => open);
  const failure = useSession((session) => session.failure);
  return (
    <>
      {storage && <Workspace key={storage.id} />}
      {failure && (
        <main className="empty" role="alert">
          <h2>The project could not be opened</h2>
          <p>{failure}</p>
          <p>Nothing was changed.</p>
          {hasProjectList && <OperationButton operation={showProjects}>All projects</OperationButton>}
        </main>
      )}
      <CrashGuard resetBy={dialog} part="The dialog" onCrash={closeDialog}>
        <Dialogs />
      </CrashGuard>
      <Notices />
    </>
  );
}

function Workspace(): ReactElement {
  const openId = useStudio((studio) => studio.openId);
  const { Inspector, Aside = Playtest } = useOpenEditor() ?? {};
  return (
    <div className="workspace">
      <TopBar />
      <SaveFailure />
      <LoadFailure />
      <OutsideNotices />
      <main>
        <Split id="columns" orientation="horizontal">
          <Panel id="documents" defaultSize={200} minSize={140} groupResizeBehavior="preserve-pixel-size">
            <CrashGuard part="The document list">
              <DocumentList />
            </CrashGuard>
          </Panel>
          <Separator className="splitter" aria-label="Width of the document list" />
          <Panel id="middle" minSize={360}>
            <Split id="middle-rows" orientation="vertical">
              <Panel id="editor" minSize={160}>
                <CrashGuard key={openId} part="The editor">
                  <EditorPane />
                </CrashGuard>
              </Panel>
              <Separator className="splitter" aria-label="Height of the problems list" />
              <Panel
                id="problems"
                panelRef={bottomPanel}
                defaultSize={BOTTOM_HEIGHT}
                minSize={35}
                groupResizeBehavior="preserve-pixel-size"
              >
                <CrashGuard resetBy={openId} part="The problems list">
                  <BottomPane />
                </CrashGuard>
              </Panel>
            </Split>
          </Panel>
          <Separator className="splitter" aria-label="Width of the playtest and inspector" />
          <Panel id="side" defaultSize={390} minSize={300} groupResizeBehavior="preserve-pixel-size">
            <Split id="side-rows" orientation="vertical">
              <Panel id="playtest" defaultSize="50%" minSize={170}>
                <CrashGuard resetBy={openId} part="This pane">
                  <Aside />
                </CrashGuard>
              </Panel>
              <Separator className="splitter" aria-label="Height of the playtest" />
              <Panel id="inspector" minSize={100}>
                <section className="inspector" aria-label="Inspector">
                  <CrashGuard key={openId} part="The inspector">
                    {Inspector ? (
                      <Inspector />
                    ) : (
                      openId === undefined && <p className="empty">What you select is edited here.</p>
                    )}
                  </CrashGuard>
                </section>
              </Panel>
            </Split>
          </Panel>
        </Split>
      </main>
      <StatusBar />
      <DropZone />
    </div>
  );
}
