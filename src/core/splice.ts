/** How to make one text of another: keep its first `head` and last `tail` characters, and put `text` between them. */
export interface Splice {
  head: number;
  text: string;
  tail: number;
}

export function spliceBetween(from: string, to: string): Splice {
  const most = Math.min(from.length, to.length);
  const head = longestRun(most, (start, end) => from.slice(start, end) === to.slice(start, end));
  const fromEnd = (text: string, start: number, end: number): string =>
    text.slice(text.length - end, text.length - start);
  const tail = longestRun(most - head, (start, end) => fromEnd(from, start, end) === fromEnd(to, start, end));
  return { head, text: to.slice(head, to.length - tail), tail };
}

export function spliced(from: string, { head, text, tail }: Splice): string {
  return from.slice(0, head) + text + from.slice(from.length - tail);
}

/** Compares in halving stretches, as the engine compares a megabyte quicker than a loop does a page. */
function longestRun(most: number, isSame: (start: number, end: number) => boolean): number {
  let length = 0;
  for (let step = 2 ** 18; step >= 1; step /= 2) {
    while (length + step <= most && isSame(length, length + step)) length += step;
  }
  return length;
}
