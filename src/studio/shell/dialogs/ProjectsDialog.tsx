import { CopyPlus, Pencil, Sailboat, Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { listProjects } from '../../storage/browser.ts';
import type { ProjectSummary } from '../../storage/database.ts';
import {
  createSample,
  deleteProject,
  duplicateProject,
  openProject,
  renameProject,
  useSession,
} from '../../storage/projects.ts';
import { askName, closeDialog, openDialog } from '../../store/dialogs.ts';
import { Button, IconButton, OperationButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { newProject } from '../operations.ts';
import { showTime } from './stored.ts';

export function ProjectsDialog(): ReactElement {
  const [projects, setProjects] = useState<ProjectSummary[]>([]);
  const saveState = useSession((session) => session.saveState);
  const reload = (): void => void listProjects().then(setProjects, () => setProjects([]));
  useEffect(reload, [saveState]);

  const footer = (
    <>
      <Button icon={Trash2} onClick={() => openDialog({ type: 'bin' })}>
        Bin
      </Button>
      <Button icon={Sailboat} onClick={() => void createSample().then(closeDialog)}>
        New from the sample
      </Button>
      <OperationButton operation={newProject} look="primary">
        {newProject.label}
      </OperationButton>
    </>
  );
  return (
    <Dialog title="Projects in this browser" footer={footer}>
      <ul className="project-list">
        {projects.map((project) => (
          <ProjectRow key={project.id} project={project} onDeleted={reload} />
        ))}
      </ul>
    </Dialog>
  );
}

function ProjectRow({
  project: { id, name, savedAt },
  onDeleted,
}: {
  project: ProjectSummary;
  onDeleted: () => void;
}): ReactElement {
  const isOpen = useSession(({ storage }) => storage?.id === id);
  const rename = (): void =>
    askName({ title: 'Rename the project', name, confirm: 'Rename', onAnswer: (answer) => renameProject(id, answer) });
  return (
    <li className="inline">
      <button
        type="button"
        className="list-item grow"
        aria-current={isOpen}
        onClick={() => (isOpen ? closeDialog() : void openProject(id).then(closeDialog))}
      >
        <strong className="grow truncate">{name}</strong>
        <span className="hint">{showTime(savedAt)}</span>
      </button>
      <IconButton icon={Pencil} label={`Rename ${name}`} onClick={rename} />
      <IconButton icon={CopyPlus} label={`Duplicate ${name}`} onClick={() => void duplicateProject(id)} />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => void deleteProject(id).then(onDeleted)} />
    </li>
  );
}
