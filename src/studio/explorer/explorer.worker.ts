import type { Library } from '../../content/library.ts';
import type { Place } from '../../core/diagnostics.ts';
import { explore } from '../../play/explore/explore.ts';
import { routeTo } from '../../play/explore/route-to.ts';
import { answerWith } from '../jobs/answer.ts';

/** With a place, the answer is `Directions` to it. Without one, it is an `Exploration`. */
export interface Question {
  library: Library;
  budget?: number;
  place?: Place;
}

export interface Progress {
  states: number;
  budget: number;
}

answerWith(({ library, budget, place }: Question, tell: (progress: Progress) => void) => {
  const options = { budget, onProgress: (states: number, most: number) => tell({ states, budget: most }) };
  return place ? routeTo(library, place, options) : explore(library, options);
});
