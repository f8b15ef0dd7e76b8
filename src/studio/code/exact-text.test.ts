import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asShown, differenceOf, offsetAt, positionAt } from './exact-text.ts';

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', '🐟') });

test('a position skips the byte order mark and counts every kind of line end', () => {
  const text = '\ufeffa\r\nb\rc\nd';
  expect([...'abcd'].map((letter) => positionAt(text, text.indexOf(letter)))).toEqual(
    [1, 2, 3, 4].map((lineNumber) => ({ lineNumber, column: 1 })),
  );
  expect(asShown(text, '\n')).toBe('a\nb\nc\nd');
});

test('every offset comes back from its position', () => {
  const comesBack = (text) => {
    for (let offset = 0; offset <= text.length; offset++) expect(offsetAt(text, positionAt(text, offset))).toBe(offset);
  };
  fc.assert(fc.property(texts, comesBack), { seed: 1 });
});

test('the difference turns one text into the other, and cuts no line end or character in two', () => {
  const mends = (before, after) => {
    const { start, end, text } = differenceOf(before, after);
    expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
    for (const cut of [start, end]) expect(before.slice(0, cut)).not.toMatch(/[\r\ud83d]$/);
  };
  fc.assert(fc.property(texts, texts, mends), { seed: 1 });
});
