import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { splitDialogue } from './split.ts';

test('every recorded split matches the engine', () => {
  const rows = readJsonFixture('ruse/split.json');
  expect(rows.length).toBeGreaterThan(1000);
  expect(rows.map(({ text, kind }) => ({ text, kind, lines: splitDialogue(text, kind) }))).toEqual(rows);
});

test('an unknown kind is refused', () => {
  expect(() => splitDialogue('a', 'npc')).toThrow('"entity" or "plain"');
});
