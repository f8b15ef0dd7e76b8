import {
  Archive,
  Download,
  FilePlus,
  FolderOpen,
  FolderPlus,
  History,
  Keyboard,
  Package,
  Pencil,
  Redo2,
  Replace,
  Search,
  SunMoon,
  Trash2,
  Undo2,
  Upload,
  Users,
  Variable,
  Waypoints,
} from 'lucide-react';
import type { DocumentKind } from '../../content/kind.ts';
import { KINDS } from '../../project/kinds.ts';
import { editorOf } from '../editors/editors.ts';
import { createProject, hasProjectList } from '../storage/projects.ts';
import { askName, type OpenDialog, openDialog } from '../store/dialogs.ts';
import { createDocument } from '../store/documents.ts';
import { loadLater, useLater } from '../store/later.ts';
import { toggleTheme } from '../store/preferences.ts';
import { edit, openDocumentOf, redo, undo, useStudio } from '../store/studio.ts';
import type { Operation, OperationGroup } from '../ui/operation.ts';
import { operationsOn } from './documentOperations.ts';

const opens = (dialog: OpenDialog) => (): void => openDialog(dialog);

function travelling(towards: 'past' | 'future'): Pick<Operation, 'whileTyping' | 'detail' | 'isAvailable'> {
  const detail = (): string | undefined => useStudio.getState().history[towards].at(-1)?.label;
  return { whileTyping: true, detail, isAvailable: () => detail() !== undefined };
}

export const undoEdit: Operation = { label: 'Undo', icon: Undo2, keys: ['Mod+Z'], ...travelling('past'), run: undo };
export const redoEdit: Operation = {
  label: 'Redo',
  icon: Redo2,
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  ...travelling('future'),
  run: redo,
};
export const showPalette: Operation = {
  label: 'Search text or run a command',
  icon: Search,
  keys: ['Mod+K'],
  whileTyping: true,
  run: opens({ type: 'palette' }),
};
export const showShortcuts: Operation = {
  label: 'Keyboard shortcuts',
  icon: Keyboard,
  keys: ['?'],
  run: opens({ type: 'shortcuts' }),
};
export const switchTheme: Operation = { label: 'Switch between light and dark', icon: SunMoon, run: toggleTheme };
export const importFiles: Operation = {
  label: 'Import files',
  icon: Upload,
  keys: ['Mod+O'],
  whileTyping: true,
  run: async () => (await loadLater()).chooseFilesToImport(),
};
export const exportFiles: Operation = {
  label: 'Export for the server',
  icon: Download,
  keys: ['Mod+E'],
  whileTyping: true,
  run: opens({ type: 'export' }),
};
export const backUp: Operation = {
  label: 'Download a backup',
  icon: Archive,
  run: async () => (await loadLater()).downloadBackup(),
};
export const showHistory: Operation = { label: 'History', icon: History, run: opens({ type: 'history' }) };
export const showBin: Operation = { label: 'Bin', icon: Trash2, run: opens({ type: 'bin' }) };
export const showProjects: Operation = {
  label: 'All projects',
  icon: FolderOpen,
  isAvailable: () => hasProjectList,
  run: opens({ type: 'projects' }),
};

export const newProject: Operation = {
  label: 'New project',
  icon: FolderPlus,
  isAvailable: () => hasProjectList,
  run: () => askName({ title: 'New project', name: '', confirm: 'Create', onAnswer: createProject }),
};

export const renameOpenProject: Operation = {
  label: 'Rename the project',
  icon: Pencil,
  run() {
    const { name } = useStudio.getState().project;
    askName({
      title: 'Rename the project',
      name,
      confirm: 'Rename',
      onAnswer: (answer) => edit('Rename project', (draft) => (draft.name = answer)),
    });
  },
};

export const WORLD_OPERATIONS: Operation[] = [
  { label: 'Variables', icon: Variable, run: opens({ type: 'variables' }) },
  { label: 'NPC names', icon: Users, run: opens({ type: 'list', list: 'npcs' }) },
  { label: 'Item names', icon: Package, run: opens({ type: 'list', list: 'items' }) },
  { label: 'Names and uses', icon: Waypoints, keys: ['Mod+Shift+L'], whileTyping: true, run: opens({ type: 'names' }) },
  {
    label: 'Search and replace',
    icon: Replace,
    keys: ['Mod+Shift+F', 'Mod+Shift+H'],
    whileTyping: true,
    run: opens({ type: 'replace' }),
  },
];

export function newDocument(kind: DocumentKind): Operation {
  const label = `New ${kind.noun}`;
  const create = (name: string): void => {
    createDocument(kind, name);
    editorOf(kind)?.begin?.();
  };
  return {
    label,
    icon: FilePlus,
    run: () => askName({ title: label, name: '', confirm: 'Create', onAnswer: create }),
  };
}

const PROJECT_GROUP: OperationGroup = {
  heading: 'Project',
  operations: [
    undoEdit,
    redoEdit,
    showPalette,
    ...KINDS.map(newDocument),
    importFiles,
    exportFiles,
    ...WORLD_OPERATIONS,
    newProject,
    showProjects,
    renameOpenProject,
    backUp,
    showHistory,
    showBin,
    switchTheme,
    showShortcuts,
  ],
};

/** Everything that can be done just now: the shell's operations and those of the open editor. */
export function operationGroups(): OperationGroup[] {
  const open = openDocumentOf(useStudio.getState());
  const { movingGroups, PLAYTEST_GROUP = [] } = useLater.getState();
  const onOpen = Object.values<Operation>(open ? operationsOn(open) : {}).map((operation) => ({
    ...operation,
    label: `${operation.label} this document`,
  }));
  const project = { ...PROJECT_GROUP, operations: [...PROJECT_GROUP.operations, ...onOpen] };
  return [project, movingGroups?.() ?? [], PLAYTEST_GROUP, editorOf(open)?.groups ?? []].flat();
}
