import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { keywordsOf, piecesOf } from './markup.ts';

test.each(readJsonFixture('stendhal/markup.json'))('styles $reply as the client does', ({ reply, pieces }) => {
  expect(piecesOf(reply)).toEqual(pieces);
});

test('a keyword is whole across escapes, and is listed once', () => {
  expect(keywordsOf("#'it\\'s mine', #job or #job. §wood")).toEqual(["it's mine", 'job']);
});
