import type { JobMessage } from './answer.ts';

interface Following<Progress> {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

/** The answer is undefined if the job was cancelled. */
export function ask<Answer, Progress = never>(
  worker: Worker,
  question: unknown,
  { onProgress, signal }: Following<Progress> = {},
): Promise<Answer | undefined> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => resolve(undefined));
    worker.onerror = () => reject(new Error('The work could not be started, or ran out of memory.'));
    worker.onmessage = ({ data }: MessageEvent<JobMessage<Answer, Progress>>) => {
      if ('progress' in data) onProgress?.(data.progress);
      else if ('answer' in data) resolve(data.answer);
      else reject(new Error(data.failure));
    };
    worker.postMessage(question);
  });
}

/** Asks a worker one question, and then ends it. */
export function runJob<Answer, Progress = never>(
  worker: Worker,
  question: unknown,
  following?: Following<Progress>,
): Promise<Answer | undefined> {
  return ask<Answer, Progress>(worker, question, following).finally(() => worker.terminate());
}
