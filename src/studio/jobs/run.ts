import type { JobMessage } from './answer.ts';

interface Following<Progress> {
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

/** Asks a worker one question, and then ends it. The answer is undefined if the job was cancelled. */
export async function runJob<Answer, Progress = never>(
  worker: Worker,
  question: unknown,
  { onProgress, signal }: Following<Progress> = {},
): Promise<Answer | undefined> {
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => resolve(undefined));
      worker.addEventListener('error', () => reject(new Error('The work could not be started, or ran out of memory.')));
      worker.addEventListener('message', ({ data }: MessageEvent<JobMessage<Answer, Progress>>) => {
        if ('progress' in data) onProgress?.(data.progress);
        else if ('answer' in data) resolve(data.answer);
        else reject(new Error(data.failure));
      });
      worker.postMessage(question);
    });
  } finally {
    worker.terminate();
  }
}
