// Marks in the script what is selected and what is being played.
import { editor, Range } from 'monaco-editor/editor/editor.api';
import type { Place } from '../../../../core/diagnostics.ts';
import { positionAt } from '../../../code/exact-text.ts';
import { placeOfPlay, usePlaytest } from '../../../store/playtest.ts';
import { useStudio } from '../../../store/studio.ts';
import type { OpenScript } from './open-script.ts';
import { spanOf } from './places.ts';

const SELECTED = { isWholeLine: true, className: 'script-selected' };
const PLAYING = { isWholeLine: true, className: 'script-playing', linesDecorationsClassName: 'script-playing-mark' };

/** `mark` draws the marks again, and `stop` ends the following. */
export function followPlaces(view: editor.ICodeEditor, script: OpenScript): { mark(): void; stop(): void } {
  const marks = view.createDecorationsCollection();
  const startOf = (place: Place | undefined): Range | undefined => {
    const span = place?.document === script.id ? spanOf(script.reading, place) : undefined;
    return span && Range.fromPositions(positionAt(script.shownText, span.start));
  };
  const selected = (): Range | undefined => {
    const { nodes, row } = useStudio.getState().selection;
    return nodes.length === 1 ? startOf({ document: script.id, card: nodes[0], row }) : undefined;
  };
  const played = (): Range | undefined => startOf(placeOfPlay(usePlaytest.getState()));
  const mark = (): void => {
    // Until the text is read, the marks move with it.
    if (!script.reading) return;
    const [chosen, playing] = [selected(), played()];
    marks.set([
      ...(chosen ? [{ range: chosen, options: SELECTED }] : []),
      ...(playing ? [{ range: playing, options: PLAYING }] : []),
    ]);
  };
  const show = (range: Range | undefined): void => {
    if (!range || view.hasWidgetFocus()) return;
    view.setPosition(range.getStartPosition());
    view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
  };

  const stops = [
    useStudio.subscribe((now, before) => {
      if (now.selection === before.selection && now.project === before.project) return;
      if (now.selection !== before.selection) show(selected());
      mark();
    }),
    usePlaytest.subscribe((now, before) => {
      if (now.played === before.played && now.showsSelection === before.showsSelection) return;
      if (!now.showsSelection) show(played());
      mark();
    }),
  ];
  show(selected());
  mark();
  return { mark, stop: () => stops.forEach((stop) => stop()) };
}
