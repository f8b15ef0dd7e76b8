import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { Batch } from '../../project/import.ts';
import type { ListName } from '../../project/shared-files.ts';
import type { Named } from '../../project/symbols.ts';

export interface NameQuestion {
  title: string;
  name: string;
  confirm: string;
  onAnswer(name: string): unknown;
}

export type OpenDialog =
  | { type: 'palette' | 'shortcuts' | 'projects' | 'history' | 'bin' | 'export' | 'variables' | 'replace' }
  | { type: 'names'; symbol?: Named; query?: string }
  | { type: 'list'; list: ListName }
  /** An editor's own dialog. */
  | { type: 'form'; Form: ComponentType }
  | { type: 'import'; batch: Batch; onImported: () => void }
  | ({ type: 'name' } & NameQuestion);

export const useDialog = create<{ open?: OpenDialog }>(() => ({}));

export const openDialog = (open: OpenDialog): void => useDialog.setState({ open });
export const closeDialog = (): void => useDialog.setState({ open: undefined });
export const askName = (question: NameQuestion): void => openDialog({ type: 'name', ...question });
