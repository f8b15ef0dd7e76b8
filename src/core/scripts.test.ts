import { expect, test } from 'vitest';
import { folded, isRightToLeft, lettersWide } from './scripts.ts';
import { findText } from './text-search.ts';

test('wide characters count twice, and marks not at all', () => {
  expect(['coin', '你好，', 'Пётр'.normalize('NFD'), 'مَرْحَبًا'].map(lettersWide)).toEqual([4, 6, 4, 5]);
});

test('the first letter gives the direction', () => {
  expect(['10 مرحبا ok', 'ok مرحبا', '10'].map(isRightToLeft)).toEqual([true, false, false]);
});

test.each([
  ['ПЁТР'.normalize('NFD'), 'петр'],
  ['ＮＰＣ１', 'npc1'],
  ['مَرْحَبـًا', 'مرحبا'],
])('a filter takes %s for %s', (text, typed) => {
  expect(folded(text)).toBe(folded(typed));
});

test('an Arabic word is found with or without its vowels, and is never cut from them', () => {
  expect(findText({ text: 'كتب', wholeWord: true })('كَتَبَ مكتب كتب')).toEqual([
    { start: 0, end: 6 },
    { start: 12, end: 15 },
  ]);
});
