import { expect, test, vi } from 'vitest';
import { memoOfRecent } from './memo.ts';

test('only the versions of a thing that were last asked for keep their results', () => {
  const compute = vi.fn((version) => [version]);
  const resultOf = memoOfRecent(compute, ({ id }) => id);
  const [other, saved, ...edits] = ['b', 'a', 'a', 'a', 'a', 'a'].map((id) => ({ id }));
  resultOf(other);
  for (const edit of edits) [saved, edit].forEach(resultOf);
  compute.mockClear();
  [other, saved, edits[3], edits[0]].forEach(resultOf);
  expect(compute.mock.calls).toHaveLength(1);
  expect(compute.mock.calls[0][0]).toBe(edits[0]);
});
