import { create } from 'zustand';
import { messageOf, type Place } from '../../core/diagnostics.ts';
import type { Exploration } from '../../play/explore/explore.ts';
import type { Project } from '../../project/project.ts';
import { runJob } from '../jobs/run.ts';
import { useSession } from '../storage/projects.ts';
import { notify } from '../store/notices.ts';
import { useStudio } from '../store/studio.ts';
import type { Progress, Question } from './explorer.worker.ts';

interface Explorer {
  /** While a search runs. */
  progress?: Progress;
  /** The last exploration, with the project that it is about. */
  result?: Exploration & { project: Project; budget: number };
}

export const useExplorer = create<Explorer>(() => ({}));

let running: AbortController | undefined;

export function cancelSearch(): void {
  running?.abort();
}

useSession.subscribe(({ storage }, before) => {
  if (storage?.id === before.storage?.id) return;
  cancelSearch();
  useExplorer.setState({ result: undefined });
});

/** Runs one search at a time, in a worker. The answer is undefined when it was cancelled or failed. */
export async function search<Answer>(question: { budget?: number; place?: Place }): Promise<Answer | undefined> {
  cancelSearch();
  const { signal } = (running = new AbortController());
  const onProgress = (progress?: Progress): void => useExplorer.setState({ progress });
  onProgress({ states: 0, budget: 1 });
  try {
    const worker = new Worker(new URL('./explorer.worker.ts', import.meta.url), { type: 'module' });
    const asked: Question = { library: useStudio.getState().project, ...question };
    return await runJob<Answer, Progress>(worker, asked, { onProgress, signal });
  } catch (error) {
    return void notify(`The search failed. ${messageOf(error)}`);
  } finally {
    if (running.signal === signal) onProgress(undefined);
  }
}
