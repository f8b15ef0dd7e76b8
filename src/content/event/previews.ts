// What the editor shows of a timer and of a frame, worked out by the code that plays them.
import type { Id } from '../../core/ids.ts';
import { valueOf } from '../../world/expression/evaluate.ts';
import { type Circumstances, PlayFault, Situation } from '../../world/situation.ts';
import type { Value } from '../../world/values.ts';
import type { Library } from '../library.ts';
import { type Frame, partsOf } from './model.ts';
import { bytesByField, type FilledField, headerBytes } from './play/frames.ts';
import { runEvents } from './play/step.ts';

export interface Timeline {
  /** Of the first firings, in milliseconds after the start. */
  times: number[];
  /** It is still running after these. */
  goesOn: boolean;
  fault?: string;
}

/** A slow timer can start a quick one, and the timeline is worked out after every edit. */
const MOST_WAITS = 1000;

/** When a timer fires if it is started and left alone, with all that its own actions set off. */
export function timelineOf(library: Library, id: Id, start: Circumstances, most: number): Timeline | undefined {
  const name = partsOf(library, 'timers').find((timer) => timer.id === id)?.name;
  if (name === undefined) return undefined;
  const times: number[] = [];
  let fault: string | undefined;
  let turn = runEvents(library, start, [], [{ type: 'timer', does: 'start', name }]);
  for (let waits = 0; ; waits++) {
    for (const { card, now } of turn.ran) if (card === id) times.push(now - start.now);
    fault ??= turn.faults[0]?.message;
    const running = turn.timers.find(({ timer }) => timer === id);
    if (!running || times.length >= most || waits >= MOST_WAITS)
      return { times: times.slice(0, most), goesOn: running !== undefined || times.length > most, fault };
    turn = runEvents(library, turn.circumstances, turn.timers, [], Math.min(...turn.timers.map(({ due }) => due)));
  }
}

export interface FramePreview {
  header: number[];
  /** One for each field, or for each run of bit fields. */
  pieces: { rows: Id[]; bytes: number[] }[];
  length: number;
  /** The fields that cannot be written, and are left out. */
  faults: Map<Id, string>;
}

export function previewFrame(
  library: Library,
  frame: Frame,
  inputs: ReadonlyMap<string, Value>,
  circumstances: Circumstances,
): FramePreview {
  const situation = new Situation(library, circumstances);
  situation.locals = inputs;
  const faults = new Map<Id, string>();
  const filled = frame.fields.flatMap((field): (FilledField & { id: Id })[] => {
    try {
      const one = { ...field, value: valueOf(field.value, situation) };
      bytesByField([one]);
      return [one];
    } catch (error) {
      if (!(error instanceof PlayFault)) throw error;
      faults.set(field.id, error.message);
      return [];
    }
  });
  const pieces: FramePreview['pieces'] = [];
  bytesByField(filled).forEach((bytes, index) => {
    const { id = '', writer } = filled[index] ?? {};
    const joinsRun = writer === 'writeBits' && filled[index - 1]?.writer === writer;
    pieces.push({ rows: [...((joinsRun && pieces.pop()?.rows) || []), id], bytes });
  });
  const length = pieces.reduce((sum, { bytes }) => sum + bytes.length, 0);
  return { header: headerBytes(frame, length), pieces, length, faults };
}
