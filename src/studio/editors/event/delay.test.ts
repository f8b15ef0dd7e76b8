import { expect, test } from 'vitest';
import { duration } from '../../../core/names.ts';
import { readDelay } from './delay.ts';

test.each([0, 600, 1500, 12_345, 90_000, 86_400_000])('%i ms is read as it is shown', (delay) => {
  expect(readDelay(duration(delay))).toBe(delay);
});

test('a delay may be bare or in ticks, and nothing else', () => {
  expect(['250', '2 ticks', '', '-1', '1,5 s', '3 weeks'].map(readDelay)).toEqual([
    250,
    1200,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
