import { beginComposition, endComposition } from '../ui/composition.ts';
import { createEditor } from './monaco.ts';
import { editor, languages, MarkerSeverity, Range, Uri } from 'monaco-editor/editor/editor.api';
import { type ReactElement, useEffect, useRef } from 'react';
import type { Problem } from '../../content/kind.ts';
import { isError, type Span } from '../../core/diagnostics.ts';
import { newId } from '../../core/ids.ts';
import { applyFix, checkNow, useAnalysis } from '../store/analysis.ts';
import { type Spotlight, useStudio } from '../store/studio.ts';
import { asShown, differenceOf, offsetAt, positionAt } from './exact-text.ts';

export interface PlacedProblem {
  problem: Problem;
  span: Span;
}

/** How the open document is a text. Offsets count in that text, with its own line ends. */
export interface TextBinding {
  language: string;
  /** Tells its models from others of the language, such as generated code. */
  scheme: string;
  options: editor.IStandaloneEditorConstructionOptions;
  /** Undefined while a document of another kind is open. */
  text(): string | undefined;
  /** Makes the edit, after which `text` gives what was typed. */
  type(text: string): void;
  selectAt(offset: number): void;
  spanOf(spotlight: Spotlight): Span | undefined;
  /** Undefined while the checks have not caught up with the text. */
  problems(): PlacedProblem[] | undefined;
  /** Reads now whatever text waits for a pause in the typing. */
  catchUp?(): void;
  /** Ties on more, and returns the function that unties it. `refresh` takes the text and the problems again. */
  attach?(view: editor.IStandaloneCodeEditor, refresh: () => void): () => void;
}

const MOST_MARKERS = 500;

export function rangeIn(text: string, { start, end }: Span): Range {
  return Range.fromPositions(positionAt(text, start), positionAt(text, end));
}

/** Monaco on the open document. Its edits and its undo are the project's. */
export function TextEditor({ binding }: { binding: TextBinding }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const openId = useStudio((studio) => studio.openId);
  useEffect(() => (container.current ? mount(container.current, binding) : undefined), [openId, binding]);
  // Without `nokey`, a graph beside the editor takes the space bar for panning.
  return <div className="code-view editing-surface nokey" ref={container} />;
}

/** Ties an editor to the open document, both ways, and returns the function that unties it. */
function mount(container: HTMLElement, binding: TextBinding): () => void {
  const { openId } = useStudio.getState();
  /** The document's text that the model shows. */
  let text = binding.text() ?? '';
  let isFollowingStore = false;
  const uri = Uri.from({ scheme: binding.scheme, path: `/${newId()}` });
  const model = editor.createModel(text.replace(/^\ufeff/, ''), binding.language, uri);
  const view = createEditor(container, {
    model,
    wordBasedSuggestions: 'off',
    fixedOverflowWidgets: true,
    ...binding.options,
  });

  // Monaco composes in an EditContext, whose events do not reach the page.
  view.onDidCompositionStart(beginComposition);
  view.onDidCompositionEnd(endComposition);

  model.onDidChangeContent(({ changes }) => {
    if (isFollowingStore) return;
    const before = text;
    // Changes come from the end of the text to its start, so none moves another.
    for (const { range, text: inserted } of changes) {
      const [start, end] = [Range.getStartPosition(range), Range.getEndPosition(range)].map((position) =>
        offsetAt(before, position),
      );
      text = text.slice(0, start) + inserted + text.slice(end);
    }
    binding.type(text);
  });

  const followStore = (next: string): void => {
    text = next;
    const { start, end, text: inserted } = differenceOf(model.getValue(), asShown(next, model.getEOL()));
    isFollowingStore = true;
    model.applyEdits([
      { range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text: inserted },
    ]);
    isFollowingStore = false;
    view.setPosition(model.getPositionAt(start + inserted.length));
    view.revealPositionInCenterIfOutsideViewport(model.getPositionAt(start));
  };

  const selectAtCursor = (): void => {
    const position = view.getPosition();
    if (view.hasTextFocus() && position) binding.selectAt(offsetAt(text, position));
  };
  view.onDidChangeCursorPosition(selectAtCursor);

  const reveal = (spotlight: Spotlight | undefined): void => {
    const span = spotlight && binding.spanOf(spotlight);
    if (!span) return;
    view.setSelection(rangeIn(text, span));
    view.revealRangeNearTopIfOutsideViewport(rangeIn(text, span), editor.ScrollType.Immediate);
  };

  const placedProblems = (): { problem: Problem; range: Range }[] | undefined =>
    binding
      .problems()
      ?.slice(0, MOST_MARKERS)
      .map(({ problem, span }) => ({ problem, range: rangeIn(text, span) }));
  const showProblems = (): void => {
    const markers = placedProblems()?.map(({ problem, range }) => markerOf(problem, range, model));
    if (markers) editor.setModelMarkers(model, binding.scheme, markers);
  };
  const fixes = languages.registerCodeActionProvider(
    { language: binding.language, scheme: binding.scheme },
    {
      provideCodeActions: (_model, { startLineNumber, endLineNumber }, { trigger }) => {
        // The light bulb asks again when the checks catch up. A key press is answered only once.
        if (trigger === languages.CodeActionTriggerType.Invoke) {
          binding.catchUp?.();
          checkNow();
        }
        const actions = (placedProblems() ?? [])
          .filter(({ range }) => range.startLineNumber <= endLineNumber && startLineNumber <= range.endLineNumber)
          .flatMap(({ problem }) => fixOf(problem));
        return { actions, dispose: () => undefined };
      },
    },
  );

  const subscriptions = [
    useStudio.subscribe((now, before) => {
      if (now.openId !== openId) return;
      const next = now.project === before.project ? text : (binding.text() ?? text);
      if (next !== text) followStore(next);
      // Undo names the selected card too, but the cursor belongs where the text changed.
      else if (now.spotlight !== before.spotlight) reveal(now.spotlight);
    }),
    useAnalysis.subscribe(() => {
      showProblems();
      selectAtCursor();
    }),
    binding.attach?.(view, () => {
      const next = binding.text() ?? text;
      if (next !== text) followStore(next);
      showProblems();
      selectAtCursor();
    }),
  ];
  showProblems();
  reveal(useStudio.getState().spotlight);

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe?.();
    for (const part of [fixes, view, model]) part.dispose();
  };
}

function markerOf(problem: Problem, range: Range, model: editor.ITextModel): editor.IMarkerData {
  return {
    ...range.toJSON(),
    // Underlining a whole entry would hide the faults inside it.
    ...(range.endLineNumber > range.startLineNumber && {
      endLineNumber: range.startLineNumber,
      endColumn: model.getLineMaxColumn(range.startLineNumber),
    }),
    message: problem.message,
    code: problem.code,
    severity: isError(problem) ? MarkerSeverity.Error : MarkerSeverity.Warning,
  };
}

const FIX_COMMAND = 'questwright.fix';
editor.registerCommand(FIX_COMMAND, (_services, fix: () => void) => fix());

function fixOf(problem: Problem): languages.CodeAction[] {
  const title = problem.fix?.label;
  return title
    ? [{ title, kind: 'quickfix', command: { id: FIX_COMMAND, title, arguments: [() => applyFix(problem)] } }]
    : [];
}
