import { expect, test } from 'vitest';
import { thinnedOut } from './thinning.ts';

const MINUTE = 60_000;

test('a few snapshots are all kept, however close or old', () => {
  expect(thinnedOut([1, 2, 3], 1e12)).toEqual([]);
});

test('months of steady work leave the newest twenty, and ever fewer of the older', () => {
  let kept = [];
  const end = 100 * 24 * 60 * MINUTE;
  for (let now = 0; now <= end; now += 20 * MINUTE) {
    const dropped = thinnedOut([...kept, now], now);
    kept = [...kept, now].filter((time) => !dropped.includes(time));
  }
  expect(kept.length).toBeLessThan(20 + 25 + 31 + 4);
  expect(kept.at(-20)).toBe(end - 19 * 20 * MINUTE);
  expect(kept[0]).toBeLessThan(30 * 24 * 60 * MINUTE);
});
