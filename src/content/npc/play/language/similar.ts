/** Whether one text passes for a typo of the other: no edit up to 3 letters, 1 up to 10, 2 up to 20, and so on. */
export function isSimilar(left: string, right: string): boolean {
  const length = Math.min(left.length, right.length);
  if (length === 0) return left === right;
  const edits = length <= 3 ? 0 : Math.ceil(length / 10);
  return Math.abs(left.length - right.length) <= edits && isWithin(edits, left.toLowerCase(), right.toLowerCase());
}

/** Ukkonen's method: for each offset between the texts, how far into `left` the edits so far can reach. */
function isWithin(edits: number, left: string, right: string): boolean {
  let reach = new Map([[0, -1]]);
  for (let spent = 0; spent <= edits; spent++) {
    const before = reach;
    const from = (offset: number): number => before.get(offset) ?? -Infinity;
    reach = new Map();
    for (let offset = -spent; offset <= spent; offset++) {
      let at = Math.max(from(offset) + 1, from(offset + 1) + 1, from(offset - 1));
      while (at < left.length && left[at] === right[at + offset]) at++;
      if (at >= left.length && offset === right.length - left.length) return true;
      reach.set(offset, at);
    }
  }
  return false;
}
