import { createEditor } from '../../../code/monaco.ts';
import { editor, Range, Uri } from 'monaco-editor/editor/editor.api';
import { type ReactElement, useEffect, useRef } from 'react';
import { newId } from '../../../../core/ids.ts';
import { useAnalysis } from '../../../store/analysis.ts';
import { select, type Spotlight, useStudio } from '../../../store/studio.ts';
import { editText, hookFileOf, useHooks } from '../state.ts';
import { asShown, differenceOf, offsetAt } from './exact-text.ts';
import { rangeOf, SCHEME, showProblems } from './language.ts';

export default function XmlEditor(): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const openId = useStudio((studio) => studio.openId);
  useEffect(() => (container.current ? mount(container.current) : undefined), [openId]);
  return <div className="code-view editing-surface" ref={container} />;
}

/** Ties an editor to the open hook file, both ways, and returns the function that unties it. */
function mount(container: HTMLElement): () => void {
  const id = hookFileOf()?.id;
  /** The file's text that the model shows. */
  let text = hookFileOf()?.text ?? '';
  let isFollowingStore = false;
  const model = editor.createModel(
    text.replace(/^\ufeff/, ''),
    'xml',
    Uri.from({ scheme: SCHEME, path: `/${newId()}.xml` }),
  );
  const view = createEditor(container, {
    model,
    ariaLabel: 'Hook XML',
    wordBasedSuggestions: 'off',
    autoSurround: 'never',
    autoClosingBrackets: 'never',
    fixedOverflowWidgets: true,
  });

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
    editText('Edit XML', text, 'typed');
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

  const selectEntryAtCursor = (): void => {
    const { reading } = useHooks.getState();
    const position = view.getPosition();
    if (!view.hasTextFocus() || !position || reading?.document.text !== text) return;
    const offset = offsetAt(text, position);
    const entry = Object.values(reading.outline.entries)
      .flat()
      .find(({ start, end }) => start <= offset && offset <= end);
    if (entry) select({ nodes: [entry.section], row: String(entry.index) });
  };
  view.onDidChangeCursorPosition(selectEntryAtCursor);

  const reveal = ({ span }: Partial<Spotlight> = {}): void => {
    if (!span) return;
    view.setSelection(rangeOf(span));
    view.revealRangeNearTopIfOutsideViewport(rangeOf(span), editor.ScrollType.Immediate);
  };

  const subscriptions = [
    useStudio.subscribe((now, before) => {
      const file = hookFileOf(now);
      if (file?.id !== id) return;
      if (file && file.text !== text) followStore(file.text);
      if (now.spotlight?.span !== before.spotlight?.span) reveal(now.spotlight);
    }),
    useHooks.subscribe(({ reading }, before) => reading !== before.reading && selectEntryAtCursor()),
    useAnalysis.subscribe(() => showProblems(model)),
  ];
  showProblems(model);
  reveal(useStudio.getState().spotlight);

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    view.dispose();
    model.dispose();
  };
}
