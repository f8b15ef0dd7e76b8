import './history.css';
import { type ReactElement, useCallback, useMemo, useState } from 'react';
import { type DocumentChange, documentChanges, sharedChanges, type TextChange } from '../../../project/differences.ts';
import { readProject } from '../../../project/files.ts';
import { kindOf } from '../../../project/kinds.ts';
import type { Project } from '../../../project/project.ts';
import type { Snapshot } from '../../storage/database.ts';
import { useSession } from '../../storage/projects.ts';
import { restoreDocument, restoreProject } from '../../storage/restoring.ts';
import { snapshotsTaken, useSafekeeping } from '../../storage/safekeeping.ts';
import { listSnapshots, loadSnapshot } from '../../storage/snapshots.ts';
import { closeDialog } from '../../store/dialogs.ts';
import { notifyOfLoss } from '../../store/notices.ts';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { showTime, useStored } from './stored.ts';

const FIRST_TEXTS = 20;

export function HistoryDialog(): ReactElement {
  const id = useSession(({ storage }) => storage?.id ?? '');
  const missed = useSafekeeping(({ failure }) => failure);
  const { value: snapshots, failure } = useStored(
    useCallback(() => snapshotsTaken().then(() => listSnapshots(id)), [id]),
  );
  const [chosen, choose] = useState<Snapshot>();
  const shown = chosen ?? snapshots?.[0];
  return (
    <Dialog title="History" size="large">
      {(failure ?? missed) && <p role="alert">Snapshots cannot be taken just now. {failure ?? missed}</p>}
      <div className="history">
        <ul aria-label="Snapshots">
          {snapshots?.map((snapshot) => (
            <li key={snapshot.takenAt}>
              <button
                type="button"
                className="list-item"
                aria-current={snapshot === shown}
                onClick={() => choose(snapshot)}
              >
                <span className="grow truncate">{snapshot.reason}</span>
                <span>{showTime(snapshot.takenAt)}</span>
              </button>
            </li>
          ))}
        </ul>
        {shown && <SnapshotPage key={shown.takenAt} snapshot={shown} />}
      </div>
    </Dialog>
  );
}

function SnapshotPage({ snapshot }: { snapshot: Snapshot }): ReactElement {
  const { value, failure } = useStored(useCallback(() => loadSnapshot(snapshot).then(readProject), [snapshot]));
  return (
    <section aria-label="Changes since the snapshot" tabIndex={0}>
      {failure && <p role="alert">{failure}</p>}
      {value && <Changes older={value} time={showTime(snapshot.takenAt)} />}
    </section>
  );
}

function Changes({ older, time }: { older: Project; time: string }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const documents = useMemo(() => documentChanges(older, project), [older, project]);
  const shared = useMemo(() => sharedChanges(older, project), [older, project]);
  const restoreAll = (): void => {
    restoreProject(older);
    closeDialog();
    notifyOfLoss(`Restored the project as it was on ${time}.`);
  };
  return (
    <>
      <div className="inline">
        <h3 className="grow">Changes since {time}</h3>
        <Button look="primary" onClick={restoreAll}>
          Restore everything
        </Button>
      </div>
      <p className="hint">
        {documents.length + shared.length === 0
          ? 'No document differs from this snapshot.'
          : 'Restoring takes these changes back. Undo brings them back again.'}
      </p>
      {documents.map((change) => (
        <DocumentChanges key={change.document.id} {...change} />
      ))}
      {shared.length > 0 && (
        <article>
          <h4>Variables, lists and settings</h4>
          <TextChanges changes={shared} />
        </article>
      )}
    </>
  );
}

function DocumentChanges({ type, document, texts }: DocumentChange): ReactElement {
  const restore = (): void => {
    restoreDocument(document);
    closeDialog();
    notifyOfLoss(`Restored ${document.name}.`);
  };
  return (
    <article>
      <div className="inline">
        <h4 className="truncate">{document.name}</h4>
        <span className="hint grow">
          {kindOf(document).noun}, {type}
        </span>
        {type !== 'added' && (
          <Button aria-label={`Restore ${document.name}`} onClick={restore}>
            Restore
          </Button>
        )}
      </div>
      {type === 'changed' && texts.length === 0 && <p>Its order, positions, links or settings differ.</p>}
      {texts.length > 0 && <TextChanges changes={texts} />}
    </article>
  );
}

function TextChanges({ changes }: { changes: TextChange[] }): ReactElement {
  const [most, setMost] = useState(FIRST_TEXTS);
  return (
    <>
      <dl>
        {changes.slice(0, most).map(({ where, before, after }, index) => (
          <div key={index}>
            <dt className="hint">{where}</dt>
            <dd>
              {before !== undefined && (
                <p>
                  <span className="hint">{after === undefined ? 'Removed' : 'Was'}</span> <del dir="auto">{before}</del>
                </p>
              )}
              {after !== undefined && (
                <p>
                  <span className="hint">{before === undefined ? 'Added' : 'Now'}</span> <ins dir="auto">{after}</ins>
                </p>
              )}
            </dd>
          </div>
        ))}
      </dl>
      {changes.length > most && (
        <Button look="link" onClick={() => setMost(most * 5)}>
          Show more of the {changes.length} changes
        </Button>
      )}
    </>
  );
}
