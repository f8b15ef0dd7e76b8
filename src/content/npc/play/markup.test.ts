import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { offersOf, piecesOf } from './markup.ts';

test.each(readJsonFixture('stendhal/markup.json'))('styles $reply as the client does', ({ reply, pieces }) => {
  expect(piecesOf(reply)).toEqual(pieces);
});

test('a keyword is whole across escapes, and keywords in a row are one offer', () => {
  expect(offersOf("#'it\\'s mine', #job or #hire a #red #boat. §wood")).toEqual([
    ["it's mine"],
    ['job'],
    ['hire', 'red', 'boat'],
  ]);
});
