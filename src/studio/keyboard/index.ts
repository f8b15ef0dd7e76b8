import './focus.css';
import { followCanvasFocus } from '../canvas/focus.ts';
import { TRAVEL_GROUP } from '../canvas/travelling.ts';
import { CanvasView } from '../canvas/view.ts';
import { editorOf } from '../editors/editors.ts';
import { announcePlay } from '../playtest/announcing.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { showView, useChosenViews } from '../store/views.ts';
import type { Operation, OperationGroup } from '../ui/operation.ts';
import { announce, announceEdits } from './announcing.ts';
import { keepFocus } from './keeping.ts';
import { followModality } from './modality.ts';
import { PANE_OPERATIONS } from './panes.ts';
import { followSuggestions, ROW_OPERATIONS } from './rows.ts';

function viewOperations(): Operation[] {
  const { kind = '', views = [] } = editorOf(openDocumentOf(useStudio.getState())) ?? {};
  if (views.length < 2) return [];
  const show = (name = ''): void => {
    showView(kind, name);
    announce(`${name} view`);
  };
  const shown = Math.max(
    0,
    views.findIndex(({ name }) => name === useChosenViews.getState()[kind]),
  );
  return [
    { label: 'Show the next view', keys: ['V'], run: () => show(views[(shown + 1) % views.length]?.name) },
    ...views.map(({ name }) => ({ label: `Show the view: ${name}`, run: () => show(name) })),
  ];
}

/** They come before an editor's own, as what they do with Enter and Escape depends on the focus and is narrower. */
export function movingGroups(): OperationGroup[] {
  const around: OperationGroup = {
    heading: 'Getting around',
    operations: [...PANE_OPERATIONS, ...viewOperations(), ...ROW_OPERATIONS],
    gestures: [
      ['Open the right-click menu', 'Shift F10'],
      ['Leave a code editor', 'Esc, then Tab'],
    ],
  };
  return CanvasView.current ? [around, TRAVEL_GROUP] : [around];
}

export function serveKeyboard(): void {
  followModality();
  keepFocus();
  followCanvasFocus();
  followSuggestions();
  announceEdits();
  announcePlay();
}
