// The worker's side of a job. `run.ts` has the page's.
import { messageOf } from '../../core/diagnostics.ts';

export type JobMessage<Answer, Progress> = { progress: Progress } | { answer: Answer } | { failure: string };

type Job<Question, Answer, Progress> = (
  question: Question,
  tell: (progress: Progress) => void,
) => Answer | Promise<Answer>;

const TELL_EVERY_MS = 100;

export function answerWith<Question, Answer, Progress>(job: Job<Question, Answer, Progress>): void {
  const send = (message: JobMessage<Answer, Progress>): void => postMessage(message);
  let toldAt = -Infinity;
  const tell = (progress: Progress): void => {
    if (performance.now() - toldAt < TELL_EVERY_MS) return;
    toldAt = performance.now();
    send({ progress });
  };
  const answer = async (question: Question): Promise<void> => send({ answer: await job(question, tell) });
  addEventListener('message', ({ data }: MessageEvent<Question>) => {
    answer(data).catch((error: unknown) => send({ failure: messageOf(error) }));
  });
}
