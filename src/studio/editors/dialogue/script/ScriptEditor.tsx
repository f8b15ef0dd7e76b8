import { type PlacedProblem, type TextBinding, TextEditor } from '../../../code/TextEditor.tsx';
import './assists.ts';
import { TriangleAlert } from 'lucide-react';
import type { editor } from 'monaco-editor/editor/editor.api';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import { isError } from '../../../../core/diagnostics.ts';
import { CanvasView } from '../../../canvas/view.ts';
import { positionAt } from '../../../code/exact-text.ts';
import { problemsOf, useAnalysis } from '../../../store/analysis.ts';
import { select, useStudio } from '../../../store/studio.ts';
import { Button } from '../../../ui/Button.tsx';
import { editDialogue } from '../selected.ts';
import { followPlaces } from './following.ts';
import { LANGUAGE, SCHEME } from './language.ts';
import { withMend } from './mending.ts';
import { OpenScript } from './open-script.ts';
import { placeAt, spanOf } from './places.ts';

/** Why the text cannot be read. */
const useFault = create<{ fault?: string }>(() => ({}));

const MANY_CARDS = 500;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Script',
  tabSize: 4,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  lineNumbersMinChars: 3,
  fontLigatures: false,
  autoSurround: 'never',
  // Most of a script is prose, in which Enter must always start the next line.
  acceptSuggestionOnEnter: 'off',
  quickSuggestions: { other: true, strings: true },
};

function problemsIn({ id, reading, dialogue, shownText }: OpenScript): PlacedProblem[] | undefined {
  if (!reading) return undefined;
  const faults = reading.faults.map((fault) => ({
    problem: withMend(fault, shownText),
    span: fault.place.span ?? { start: 0, end: 0 },
  }));
  if (!reading.dialogue) return faults;
  const analysis = useAnalysis.getState();
  if (analysis.project.documents[id] !== dialogue) return undefined;
  const found = problemsOf(analysis, id).map((problem) => ({
    problem,
    span: spanOf(reading, problem.place) ?? { start: 0, end: 1 },
  }));
  return [...faults, ...found];
}

function showFault({ reading, shownText }: OpenScript): void {
  if (!reading) return;
  const first = reading.dialogue ? undefined : (reading.faults.find(isError) ?? reading.faults[0]);
  const line = positionAt(shownText, first?.place.span?.start ?? 0).lineNumber;
  useFault.setState({ fault: first && `Line ${line}: ${first.message}` });
}

function bindingFor(script: OpenScript): TextBinding {
  let hasFocus = (): boolean => true;
  return {
    language: LANGUAGE,
    scheme: SCHEME,
    options: OPTIONS,
    text: () => script.text(!hasFocus()),
    type: (text) => script.type(text),
    selectAt(offset) {
      const { card, row } = (script.reading?.dialogue && placeAt(script.reading, script.shownText, offset)) ?? {};
      if (card === undefined) return;
      select({ nodes: [card], row });
      // A card that was just typed is not on the canvas yet.
      requestAnimationFrame(() => CanvasView.current?.reveal(card, row));
    },
    spanOf(spotlight) {
      const span = spanOf(script.reading, spotlight);
      return span && { start: span.start, end: span.start };
    },
    problems: () => problemsIn(script),
    catchUp: () => script.catchUp(),
    attach(view, refresh) {
      const places = followPlaces(view, script);
      OpenScript.current = script;
      hasFocus = () => view.hasWidgetFocus();
      script.onCaughtUp = () => {
        refresh();
        places.mark();
        showFault(script);
      };
      view.onDidFocusEditorWidget(() => script.catchUp());
      view.onDidBlurEditorWidget(() => script.catchUp());
      view.onDidChangeModelContent(() => showFault(script));
      const stopFaults = useStudio.subscribe(() => showFault(script));
      useFault.setState({ fault: undefined });
      // A dialogue that was just made begins with the cursor in its first line.
      const { spotlight } = useStudio.getState();
      if (spotlight?.caret && !document.querySelector('.canvas')) view.focus();
      return () => {
        stopFaults();
        places.stop();
        hasFocus = () => true;
        script.close();
        if (OpenScript.current === script) OpenScript.current = undefined;
      };
    },
  };
}

/** A long script is read before its editor is made, so that the two are not one long pause. */
function useIsPrepared(script: OpenScript): boolean {
  const isLong = useMemo(() => Object.keys(script.dialogue?.cards ?? {}).length > MANY_CARDS, [script]);
  const [prepared, setPrepared] = useState<OpenScript>();
  useEffect(() => {
    let isWanted = isLong;
    // Whatever fails here fails again in the editor, which shows it.
    const show = (): unknown => isWanted && setPrepared(script);
    if (isLong) script.prepare().then(show, show);
    return () => void (isWanted = false);
  }, [script, isLong]);
  return !isLong || prepared === script;
}

export default function ScriptEditor(): ReactElement {
  const openId = useStudio((studio) => studio.openId);
  const script = useMemo(() => new OpenScript(openId ?? ''), [openId]);
  const binding = useMemo(() => bindingFor(script), [script]);
  if (!useIsPrepared(script)) return <p className="empty">Reading the script…</p>;
  return (
    <>
      <TextEditor binding={binding} />
      <Status />
    </>
  );
}

function Status(): ReactElement {
  const { fault } = useFault();
  if (fault === undefined)
    return (
      <p className="script-status">
        <span className="truncate">Ctrl Space suggests, Tab accepts, F2 renames.</span>
      </p>
    );
  return (
    <p className="script-status">
      <TriangleAlert className="warning" aria-hidden />
      <span className="grow truncate" title={fault}>
        {fault}
      </span>
      <Button look="link" onClick={() => editDialogue('Discard the text', (dialogue) => delete dialogue.unfinished)}>
        Discard the text
      </Button>
    </p>
  );
}
