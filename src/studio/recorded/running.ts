import { isRecording } from '../../content/playtest/model.ts';
import { defineCodes, type Diagnostic, messageOf } from '../../core/diagnostics.ts';
import { isSameJson } from '../../core/same.ts';
import { type Run, runOf } from '../../play/recorded/run.ts';
import { coverableRows, coveredBy, placeKey } from '../../play/recorded/uncovered.ts';
import { checkRecording } from '../../play/recorded/wording.ts';
import { documentsOf, type Project } from '../../project/project.ts';
import { useStudio } from '../store/studio.ts';
import { useResults } from './results.ts';

const PAUSE_MS = 400;
const SLICE_MS = 8;

const report = defineCodes('test', {
  /** A recorded playtest could not be run, through a fault in the studio. */
  stopped: 'warning',
});

let timer: number | undefined;

/** Runs the tests a few at a time, and gives way to the next edit. */
function runAll(pause: number): void {
  const work = running(useStudio.getState().project);
  const slice = (): void => {
    const until = performance.now() + SLICE_MS;
    while (!work.next().done) {
      if (performance.now() > until) return void (timer = window.setTimeout(slice));
    }
  };
  clearTimeout(timer);
  timer = window.setTimeout(slice, pause);
}

function* running(project: Project): Generator<void> {
  const runs: Run[] = [];
  const failures: Diagnostic[] = [];
  const documents = documentsOf(project);
  for (const test of documents.filter(isRecording)) {
    try {
      runs.push(runOf(test, project));
      failures.push(...checkRecording(test, project));
    } catch (error) {
      failures.push(report('stopped', `This test could not be run. ${messageOf(error)}`, { document: test.id }));
    }
    yield;
  }
  if (!isSameJson(failures, useResults.getState().failures)) useResults.setState({ failures });
  if (!useResults.getState().isShading) return;
  const covered = coveredBy(runs, project);
  const rows = documents.flatMap(coverableRows).map(placeKey);
  useResults.setState({ coverage: { covered, missedRows: new Set(rows.filter((key) => !covered.has(key))) } });
}

export function followWithTests(): void {
  useStudio.subscribe((now, before) => now.project !== before.project && runAll(PAUSE_MS));
  useResults.subscribe((now, before) => now.isShading !== before.isShading && runAll(0));
  runAll(PAUSE_MS);
}
