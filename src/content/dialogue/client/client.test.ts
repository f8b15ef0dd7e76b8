import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { FIRST_FRAMES } from '../play/packets.ts';
import { advanceOf } from './font.ts';
import { layoutOf } from './geometry.ts';
import { drawnRows, widthOf } from './markup.ts';

const measured = readJsonFixture('ruse/chatbox.json');

test.each(measured.layouts)('the layout $kind of $count is as measured', ({ kind, count, parts }) => {
  const boxes = (...roles) =>
    parts.filter(({ role }) => roles.includes(role)).map(({ x, y, width }) => ({ x, y, width }));
  expect(layoutOf(kind, count)).toEqual({
    head: boxes('head')[0],
    title: boxes('title')[0],
    rows: boxes('line', 'option'),
    continue: boxes('continue')[0],
  });
  expect(FIRST_FRAMES[kind][count - 1]).toBe(parts.find(({ role }) => role === 'line' || role === 'option').id);
});

test('every glyph has its measured width', () => {
  expect(measured.advance.map((_, code) => advanceOf(String.fromCharCode(code)))).toEqual(measured.advance);
});

test('tags colour what follows them and take no room, known or not', () => {
  expect(drawnRows('a@red@b@xyz@c')[0].spans).toEqual([
    { text: 'a' },
    { text: 'b', colour: '#ff0000' },
    { text: 'c', colour: '#ff0000' },
  ]);
  expect(widthOf('@red@W i@xyz@')).toBe(16 + 7 + 3);
});

test('a strike covers the row unless it is ended', () => {
  expect(['a@str@b', '@str@a@end@b'].map((text) => drawnRows(text)[0].struck)).toEqual([true, false]);
});
