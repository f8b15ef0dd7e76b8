import sample from 'virtual:sample';
import { create } from 'zustand';
import { messageOf, Refusal } from '../../core/diagnostics.ts';
import { newId } from '../../core/ids.ts';
import { unusedName } from '../../core/names.ts';
import { readAroundDamage } from '../../project/damaged.ts';
import { changesBetween, type FileChange, type ProjectFiles, withChanges } from '../../project/files.ts';
import { mergeProjects } from '../../project/merge.ts';
import { withPatches } from '../../project/patches.ts';
import { emptyProject, type Project } from '../../project/project.ts';
import { notify } from '../store/notices.ts';
import { resetPlaytest } from '../store/playtest.ts';
import { edit, showProject, useStudio } from '../store/studio.ts';
import { Autosave, projectIn, type SaveState } from './autosave.ts';
import { browserStorage, listProjects, setBinned } from './browser.ts';
import { NewerStorage } from './database.ts';
import { servedFolder } from './folder.ts';
import { ALL_SAVED, findUnsaved, leaveUnsaved } from './journal.ts';
import { recallClashes, showMerged } from './outside.ts';
import { askToPersist, followBackupsOf, noteEdit, useOnlyCopy } from './only-copy.ts';
import { startKeeping, stopKeeping } from './safekeeping.ts';
import type { ProjectStorage } from './storage.ts';

interface Session {
  /** Undefined until a project is open. */
  storage?: ProjectStorage;
  saveState: SaveState;
  /** Why no project could be opened. */
  failure?: string;
}

export const useSession = create<Session>(() => ({ saveState: { type: 'saved' } }));

const folder = servedFolder();
/** A served folder is one project. Browser storage holds a list of them. */
export const hasProjectList = folder === undefined;

const otherTabs = new BroadcastChannel('questwright');
let autosave: Autosave | undefined;
let stopNotingEdits: (() => void) | undefined;

export async function startStudio(): Promise<void> {
  useStudio.subscribe(({ project }) => autosave?.update(project));
  otherTabs.addEventListener('message', ({ data }) => data === autosave?.storage.id && void autosave?.refresh());
  addEventListener('focus', () => void autosave?.refresh());
  otherTabs.addEventListener('message', ({ data }) => {
    if (data === `deleted ${autosave?.storage.id}`)
      notify('This project was moved to the bin in another tab. Editing it here brings it back.');
  });
  // A hidden tab may be discarded with no further event.
  document.addEventListener('visibilitychange', () => document.hidden && void autosave?.flush());
  addEventListener('pagehide', leaveJournal);
  addEventListener('beforeunload', (event) => {
    if (!leaveJournal() || useSession.getState().saveState.type === 'failed') event.preventDefault();
  });
  try {
    await (folder ? open(folder) : openRecent());
  } catch (error) {
    useSession.setState({ failure: describeFailure(error) });
  }
}

function leaveJournal(): boolean {
  // Some fields take their text only on being left.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  return !autosave || leaveUnsaved(autosave.storage.id, autosave.unsaved());
}

/** A reloaded tab goes back to its own project, and a new one to the project that was last saved. */
async function openRecent(): Promise<void> {
  // Without storage the studio still opens, and says that it cannot save.
  const projects = await listProjects().catch((error: unknown) => {
    if (error instanceof NewerStorage) throw error;
    return [];
  });
  const recent = projects.find(({ id }) => id === sessionStorage.getItem('questwright.project')) ?? projects[0];
  await (recent ? open(browserStorage(recent.id)) : storeAndBegin(sample));
}

async function open(storage: ProjectStorage): Promise<void> {
  const stored = await storage.load();
  const started = begin(storage, projectIn(stored), stored.files);
  for (const unsaved of findUnsaved(storage.id)) {
    const withSide = (side: (change: FileChange) => string | undefined): Project =>
      readAroundDamage(
        withChanges(
          stored.files,
          unsaved.changes.map((change) => ({ ...change, after: side(change) })),
        ),
      );
    const { project } = useStudio.getState();
    const merged =
      unsaved.changes.length > 0
        ? mergeProjects(
            withSide(({ before }) => before),
            withSide(({ after }) => after),
            project,
          )
        : { project, copies: [], clashes: [] };
    showMerged({ ...merged, project: withPatches(merged.project, unsaved.patches) });
    if (await started.flush()) unsaved.forget();
  }
}

function begin(storage: ProjectStorage, project: Project, files?: ProjectFiles): Autosave {
  autosave?.stop();
  stopKeeping();
  stopNotingEdits?.();
  autosave = new Autosave(storage, project, files, {
    onState: (saveState) => useSession.setState({ saveState }),
    onMerged: showMerged,
    onSaved() {
      leaveUnsaved(storage.id, ALL_SAVED);
      otherTabs.postMessage(storage.id);
    },
  });
  recallClashes(storage.id);
  resetPlaytest();
  showProject(project);
  useSession.setState({ storage, saveState: { type: files ? 'saved' : 'saving' }, failure: undefined });
  startKeeping(storage.id);
  followBackupsOf(storage.id);
  useOnlyCopy.setState({ isUntouched: project.documents === sample.documents });
  stopNotingEdits = useStudio.subscribe((now, before) => {
    if (now.project === before.project || !hasProjectList) return;
    noteEdit();
    askToPersist();
  });
  sessionStorage.setItem('questwright.project', storage.id);
  return autosave;
}

/** Stored before it shows, or a reload would go back to another project. If storing fails, it shows as unsaved. */
async function storeAndBegin(project: Project): Promise<void> {
  const storage = browserStorage(newId());
  const changes = changesBetween(new Map(), undefined, project);
  const files = await storage.save(changes).then(
    () => withChanges(new Map(), changes),
    () => undefined,
  );
  await begin(storage, project, files).flush();
}

function describeFailure(error: unknown): string {
  if (!(error instanceof Refusal)) return messageOf(error);
  const { place, message } = error.diagnostic;
  return `${place.file}, line ${place.line}: ${message}`;
}

/** Does something with the project list, once the open project is safely stored. */
async function afterSaving(work: () => Promise<unknown>): Promise<void> {
  try {
    if (!autosave || (await autosave.flush())) await work();
    else notify('This project is not saved yet, so it stays open.');
  } catch (error) {
    notify(describeFailure(error));
  }
}

async function beginNew(project: Project): Promise<void> {
  const name = unusedName(
    project.name,
    (await listProjects()).map((other) => other.name),
  );
  await storeAndBegin({ ...project, name });
}

export const openProject = (id: string): Promise<void> => afterSaving(() => open(browserStorage(id)));
export const createProject = (name: string): Promise<void> => afterSaving(() => beginNew(emptyProject(name)));
/** A backup or a bundle keeps its name, even beside a namesake. */
export const createFrom = (project: Project): Promise<void> => afterSaving(() => storeAndBegin(project));
export const createSample = (): Promise<void> => afterSaving(() => beginNew(sample));

export function duplicateProject(id: string): Promise<void> {
  return afterSaving(async () => {
    const project = projectIn(await browserStorage(id).load());
    await beginNew({ ...project, name: `${project.name} copy`, unread: [] });
  });
}

export function renameProject(id: string, name: string): Promise<void> {
  return afterSaving(async () => {
    if (id !== autosave?.storage.id) await open(browserStorage(id));
    edit('Rename project', (draft) => (draft.name = name));
    await autosave?.flush();
  });
}

export function restoreDeletedProject(id: string): Promise<void> {
  return afterSaving(async () => {
    await setBinned(id, false);
    await open(browserStorage(id));
  });
}

export function deleteProject(id: string): Promise<void> {
  const moveToBin = async (): Promise<void> => {
    await setBinned(id, true);
    otherTabs.postMessage(`deleted ${id}`);
    notify('The project is in the bin.');
  };
  // Deleting other projects is the way out of full storage, so it must not wait for a save.
  if (id !== autosave?.storage.id) return moveToBin().catch((error: unknown) => void notify(messageOf(error)));
  return afterSaving(async () => {
    await moveToBin();
    const [next] = await listProjects();
    await (next ? open(browserStorage(next.id)) : beginNew(emptyProject('Untitled')));
  });
}
