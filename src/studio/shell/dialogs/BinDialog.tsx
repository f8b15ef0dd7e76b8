import { type ReactElement, useCallback } from 'react';
import { messageOf } from '../../../core/diagnostics.ts';
import { documentIn, eraseFromBin, listBin } from '../../storage/bin.ts';
import { eraseProject, listProjects } from '../../storage/browser.ts';
import type { BinnedDocument } from '../../storage/database.ts';
import { hasProjectList, restoreDeletedProject, useSession } from '../../storage/projects.ts';
import { restoreDocument } from '../../storage/restoring.ts';
import { closeDialog } from '../../store/dialogs.ts';
import { notify, notifyOfLoss } from '../../store/notices.ts';
import { useStudio } from '../../store/studio.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { BinRow } from './BinRow.tsx';
import { useStored } from './stored.ts';

const complain = (error: unknown): void => void notify(`Nothing was changed. ${messageOf(error)}`);

function restore(binned: BinnedDocument): void {
  try {
    restoreDocument(documentIn(binned));
    closeDialog();
    notifyOfLoss(`Restored ${binned.name}.`);
  } catch (error) {
    complain(error);
  }
}

export function BinDialog(): ReactElement {
  const id = useSession(({ storage }) => storage?.id ?? '');
  const present = useStudio(({ project }) => project.documents);
  const load = useCallback(() => Promise.all([listBin(id), hasProjectList ? listProjects('in-bin') : []]), [id]);
  const { value, failure, reload } = useStored(load);
  const documents = value?.[0].filter((binned) => !present[binned.id]) ?? [];
  const projects = value?.[1] ?? [];
  return (
    <Dialog title="Bin">
      <p className="hint">Deleted projects, and this project’s deleted documents, stay until you delete them here.</p>
      {failure && <p role="alert">{failure}</p>}
      {value && documents.length + projects.length === 0 && <p>The bin is empty.</p>}
      <ul className="project-list">
        {documents.map((binned) => (
          <BinRow
            key={binned.id}
            {...binned}
            onRestore={() => restore(binned)}
            onErase={() => void eraseFromBin(binned).then(reload, complain)}
          />
        ))}
        {projects.map((project) => (
          <BinRow
            key={project.id}
            name={project.name}
            noun="project"
            deletedAt={project.deletedAt ?? project.savedAt}
            onRestore={() => void restoreDeletedProject(project.id).then(closeDialog)}
            onErase={() => void eraseProject(project.id).then(reload, complain)}
          />
        ))}
      </ul>
    </Dialog>
  );
}
