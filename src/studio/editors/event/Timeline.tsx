import { type ReactElement, useMemo } from 'react';
import type { Timer } from '../../../content/event/model.ts';
import { timelineOf } from '../../../content/event/previews.ts';
import { duration } from '../../../core/names.ts';
import { useAnalysis } from '../../store/analysis.ts';
import { usePlaytest } from '../../store/playtest.ts';
import { trialCircumstances } from './trials.ts';

const MOST_FIRINGS = 8;
/** Of the line's length. A time that is closer to the last label gets none. */
const LABEL_GAP = 0.1;

/** When a timer fires after its start, for the player that a playtest begins with. */
export function Timeline({ timer: { id, name } }: { timer: Timer }): ReactElement {
  // Like the checks it trails the typing, as it plays all that the timer sets off.
  const project = useAnalysis((analysis) => analysis.project);
  const player = usePlaytest(({ firstPlayer }) => firstPlayer);
  const timeline = useMemo(
    () => timelineOf(project, id, trialCircumstances(player), MOST_FIRINGS),
    [project, id, player],
  );
  const { times = [], goesOn, fault } = timeline ?? {};
  const moments = [...new Set(times)];
  const span = times.at(-1) || 1;
  let labelled = -Infinity;
  const marks: ReactElement[] = [];
  for (const time of moments) {
    const together = times.filter((other) => other === time).length;
    const hasRoom = (time - labelled) / span >= LABEL_GAP;
    if (hasRoom) labelled = time;
    const words = `${time === 0 ? 'at once' : duration(time)}${together > 1 ? ` ×${together}` : ''}`;
    marks.push(
      <li key={time} style={{ left: `${(100 * time) / span}%` }} title={words}>
        <span className={hasRoom ? '' : 'visually-hidden'}>{words}</span>
      </li>,
    );
  }
  const ending = times.length === 0 ? 'never fires' : goesOn ? 'and so on' : 'then stops';
  return (
    <div role="group" aria-label={`Timeline of ${name}`}>
      <div className="timeline">
        <span className="hint">start</span>
        <ol>{marks}</ol>
        <span className="hint">{timeline && ending}</span>
      </div>
      {fault && <p className="hint error">{fault}</p>}
    </div>
  );
}
