import { create } from 'zustand';
import type { Place } from '../../core/diagnostics.ts';
import type { Exploration } from '../../play/explore/explore.ts';
import type { Project } from '../../project/project.ts';
import { notify } from '../store/notices.ts';
import { useStudio } from '../store/studio.ts';
import type { Question, Reply } from './explorer.worker.ts';

interface Explorer {
  /** While a search runs. */
  progress?: { states: number; budget: number };
  /** The last exploration, with the project that it is about. */
  result?: Exploration & { project: Project; budget: number };
}

export const useExplorer = create<Explorer>(() => ({}));

let stopRunning: (() => void) | undefined;

export function cancelSearch(): void {
  stopRunning?.();
}

/** Runs one search at a time, in a worker. The answer is undefined when it was cancelled or failed. */
export function search<Answer>(question: { budget?: number; place?: Place }): Promise<Answer | undefined> {
  cancelSearch();
  const worker = new Worker(new URL('./explorer.worker.ts', import.meta.url), { type: 'module' });
  useExplorer.setState({ progress: { states: 0, budget: 1 } });
  return new Promise((resolve) => {
    const finish = (answer?: Answer, failure?: string): void => {
      worker.terminate();
      stopRunning = undefined;
      useExplorer.setState({ progress: undefined });
      if (failure) notify(`The search failed. ${failure}`);
      resolve(answer);
    };
    stopRunning = finish;
    worker.addEventListener('error', () => finish(undefined, 'It could not be started, or ran out of memory.'));
    worker.addEventListener('message', ({ data }: MessageEvent<Reply<Answer>>) => {
      if ('states' in data) useExplorer.setState({ progress: data });
      else if ('answer' in data) finish(data.answer);
      else finish(undefined, data.failure);
    });
    worker.postMessage({ library: useStudio.getState().project, ...question } satisfies Question);
  });
}
