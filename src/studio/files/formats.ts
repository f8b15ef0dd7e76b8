// Reads and writes other people's formats: at once where there is little to do, and otherwise in a worker.
import type { Document } from '../../content/library.ts';
import type { InputFile } from '../../core/decode.ts';
import type { Diagnostic } from '../../core/diagnostics.ts';
import { exportProject, type ExportResult, type Format } from '../../project/export.ts';
import { type Batch, readBatch } from '../../project/import.ts';
import type { Project } from '../../project/project.ts';
import { roughSizeOf } from '../../project/storable.ts';
import { runJob } from '../jobs/run.ts';
import { useAnalysis } from '../store/analysis.ts';
import type { FormatQuestion } from './formats.worker.ts';
import { loadWasm } from './wasm.ts';

/** In bytes. Below these, starting a worker takes longer than the work. */
const FEW_FILES = 20_000;
const SMALL_PROJECT = 400_000;

function inWorker<Answer>(question: FormatQuestion, signal: AbortSignal): Promise<Answer | undefined> {
  return runJob(new Worker(new URL('./formats.worker.ts', import.meta.url), { type: 'module' }), question, { signal });
}

/** Undefined if cancelled. */
export function readFiles(files: InputFile[], project: Project, signal: AbortSignal): Promise<Batch | undefined> {
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  return size < FEW_FILES ? readBatch(files, project, loadWasm) : inWorker({ project, files }, signal);
}

/** Undefined if cancelled. */
export async function writeFiles(
  project: Project,
  format: Format,
  chosen: Document[],
  signal: AbortSignal,
): Promise<ExportResult | undefined> {
  if (roughSizeOf(project.documents) < SMALL_PROJECT) return exportProject(project, format, chosen);
  const question = { project, format: format.exporter.id, documents: chosen.map(({ id }) => id) };
  const result = await inWorker<ExportResult>(question, signal);
  // The page's own checks have found most of the same problems, and theirs come with fixes.
  const known = new Map(useAnalysis.getState().problems.map((problem) => [keyOf(problem), problem]));
  return result && { ...result, diagnostics: result.diagnostics.map((each) => known.get(keyOf(each)) ?? each) };
}

const keyOf = ({ place, message }: Diagnostic<never>): string =>
  [place.document, place.card, place.row, message].join();
