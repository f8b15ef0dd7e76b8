import { produce } from 'immer';
import { create } from 'zustand';
import type { Document } from '../../content/library.ts';
import type { Place, Span } from '../../core/diagnostics.ts';
import { type Id, newId } from '../../core/ids.ts';
import { emptyProject, firstDocumentOf, type Project } from '../../project/project.ts';
import { limitPassed } from '../../project/storable.ts';
import { currentComposition } from '../ui/composition.ts';
import { type History, NO_HISTORY, record, travel } from './history.ts';

export interface Selection {
  /** Cards and notes. */
  nodes: Id[];
  /** A row of the one selected card. */
  row?: Id;
  /** The line that leaves the row is selected, and not the row. */
  isLink?: boolean;
}

/** Asks the editor to bring a spot into view. Whoever puts the cursor there clears `caret`. */
export interface Spotlight {
  card: Id;
  row?: Id;
  /** Which of a row's texts, when it is not the first. */
  field?: string;
  span?: Span;
  caret?: 'start' | 'end';
  /** It is only what was selected when the edit that is now undone or redone was made. */
  isFromHistory?: boolean;
}

interface Snapshot {
  project: Project;
  openId?: Id;
  selection: Selection;
}

export interface Studio extends Snapshot {
  history: History<Snapshot>;
  spotlight?: Spotlight;
  /** The last edit that was not made, because a guard refused it. */
  refusal?: { text: string };
}

export const NOTHING: Selection = { nodes: [] };

export const useStudio = create<Studio>((_set, _get, store) => {
  const { subscribe } = store;
  // A listener that throws must not keep an edit from the others, which draw it and save it.
  store.subscribe = (listener) =>
    subscribe((now, before) => {
      try {
        listener(now, before);
      } catch (error) {
        console.error(error);
      }
    });
  return { project: emptyProject(''), selection: NOTHING, history: NO_HISTORY };
});

export function openDocumentOf({ project, openId }: Snapshot): Document | undefined {
  return openId === undefined ? undefined : project.documents[openId];
}

/** Shows a project as it was loaded. Loading is not an edit, so there is nothing to undo. */
export function showProject(project: Project): void {
  const { openId, selection } = useStudio.getState();
  const stays = openId !== undefined && project.documents[openId] !== undefined;
  const view = stays ? { openId, selection } : { openId: firstDocumentOf(project)?.id, selection: NOTHING };
  useStudio.setState({ project, ...view, history: NO_HISTORY, spotlight: undefined });
}

/** Says why an edit must not be made, if it must not. */
type Guard = (next: Project, before: Project) => string | undefined;
const guards: Guard[] = [limitPassed];

export function guardEdits(guard: Guard): void {
  guards.push(guard);
}

let groupKey: string | undefined;

/** The one way to change the project. Edits that share a `mergeKey` and follow each other quickly undo as one. */
export function commit(label: string, next: Project, mergeKey?: string): void {
  const { project, openId, selection, history } = useStudio.getState();
  if (next === project) return;
  const fault = guards.map((guard) => guard(next, project)).find(Boolean);
  if (fault) return useStudio.setState({ refusal: { text: `${label} was not done. ${fault}` } });
  const step = { label, state: { project, openId, selection }, mergeKey: groupKey ?? mergeKey, time: Date.now() };
  useStudio.setState({ project: next, history: record(history, { ...step, composition: currentComposition() }) });
}

/** Finishes work that an edit put off. It is no step of its own, so it undoes with that edit. */
export function amend(next: Project): void {
  if (!limitPassed(next, useStudio.getState().project)) useStudio.setState({ project: next });
}

export function edit(label: string, change: (draft: Project) => unknown, mergeKey?: string): void {
  commit(
    label,
    produce(useStudio.getState().project, (draft) => void change(draft)),
    mergeKey,
  );
}

/** Makes all edits of a function one undo step, under the label of the first. A key joins several calls. */
export function asOneStep(makeEdits: () => void, key = newId()): void {
  const outer = groupKey;
  groupKey ??= key;
  try {
    makeEdits();
  } finally {
    groupKey = outer;
  }
}

export const undo = (): void => travelTo('past');
export const redo = (): void => travelTo('future');

/** Also goes to where the edit was made, so that nothing changes out of sight. */
function travelTo(towards: 'past' | 'future'): void {
  const { project, openId, selection, history } = useStudio.getState();
  const here = { project, openId, selection };
  const there = history[towards].at(-1)?.state;
  // If the user has moved on to another document since the edit, the way back leads to the edit too.
  const hasMovedOn =
    there && there.openId !== openId && openDocumentOf({ ...there, project }) && openDocumentOf({ ...there, openId });
  const arrived = travel(history, towards, hasMovedOn ? { ...there, project } : here);
  if (!arrived) return;
  const {
    nodes: [card],
    row,
  } = arrived.state.selection;
  const caret = document.activeElement?.matches('.editing-surface textarea') ? 'end' : undefined;
  useStudio.setState({
    ...arrived.state,
    history: arrived.history,
    spotlight: card ? { card, row, caret, isFromHistory: true } : undefined,
  });
}

export function select(selection: Selection): void {
  const { nodes, row, isLink } = useStudio.getState().selection;
  const isSame = row === selection.row && isLink === selection.isLink && nodes.join() === selection.nodes.join();
  if (!isSame) useStudio.setState({ selection });
}

export function openDocument(id: Id | undefined): void {
  if (id !== useStudio.getState().openId) useStudio.setState({ openId: id, selection: NOTHING, spotlight: undefined });
}

/** Opens, selects and shows a place; with a caret, the cursor goes into its text. */
export function goTo({ document: id, card, row, span }: Place, caret?: Spotlight['caret']): void {
  if (id !== undefined) openDocument(id);
  if (card === undefined) useStudio.setState({ selection: NOTHING, spotlight: span && { card: '', span } });
  else useStudio.setState({ selection: { nodes: [card], row }, spotlight: { card, row, span, caret } });
}
