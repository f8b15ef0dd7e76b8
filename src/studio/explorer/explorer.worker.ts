import type { Library } from '../../content/library.ts';
import { messageOf, type Place } from '../../core/diagnostics.ts';
import { explore } from '../../play/explore/explore.ts';
import { routeTo } from '../../play/explore/route-to.ts';

/** With a place, the answer is `Directions` to it. Without one, it is an `Exploration`. */
export interface Question {
  library: Library;
  budget?: number;
  place?: Place;
}

export type Reply<Answer = unknown> = { states: number; budget: number } | { answer: Answer } | { failure: string };

const TELL_EVERY_MS = 100;
const tell = (reply: Reply): void => postMessage(reply);

addEventListener('message', ({ data: { library, budget, place } }: MessageEvent<Question>) => {
  let toldAt = 0;
  const onProgress = (states: number, most: number): void => {
    if (performance.now() - toldAt < TELL_EVERY_MS) return;
    toldAt = performance.now();
    tell({ states, budget: most });
  };
  try {
    const options = { budget, onProgress };
    tell({ answer: place ? routeTo(library, place, options) : explore(library, options) });
  } catch (error) {
    tell({ failure: messageOf(error) });
  }
});
