import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GAP } from './layout.ts';
import { pushedBy, spreadOut } from './spreading.ts';

const box = (id, x, y, height = 100) => ({ id, x, y, width: 248, height });
const shareColumn = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width;
const cover = (a, b) => shareColumn(a, b) && a.y < b.y + b.height && b.y < a.y + a.height;

test('a grown box pushes those below it in turn, as far as they are in the way', () => {
  const boxes = [
    box('a', 0, 0, 150),
    box('b', 100, 140),
    box('c', 300, 280),
    box('far', 0, 900),
    box('aside', 600, 140),
  ];
  expect(Object.fromEntries(pushedBy(boxes[0], 50, boxes))).toEqual({
    b: { x: 100, y: 150 + GAP.y },
    c: { x: 300, y: 250 + 2 * GAP.y },
  });
});

test('a box that was put over another on purpose moves only by the growth', () => {
  const boxes = [box('a', 0, 0, 300), box('b', 20, 40)];
  expect(pushedBy(boxes[0], 17, boxes).get('b')).toEqual({ x: 20, y: 57 });
});

test('boxes that do not overlap are left alone', () => {
  expect(spreadOut([box('a', 0, 0), box('b', 0, 101), box('c', 270, 0)]).size).toBe(0);
});

test('a tight grid stays a grid', () => {
  const spread = spreadOut([box('a', 0, 0, 400), box('b', 164, 0), box('c', 0, 150), box('d', 164, 150)]);
  expect(Object.fromEntries(spread)).toEqual({
    a: { x: 0, y: 0 },
    b: { x: 328, y: 0 },
    c: { x: 0, y: 400 + GAP.y },
    d: { x: 328, y: 150 },
  });
});

test('once spread, no box covers another, and none has changed sides', () => {
  const place = fc.integer({ min: -500, max: 500 });
  const anyBoxes = fc.array(fc.tuple(place, place, fc.integer({ min: 40, max: 900 })), { maxLength: 12 });
  const holds = (drawn) => {
    const boxes = drawn.map((numbers, index) => box(`${index}`, ...numbers));
    const spread = spreadOut(boxes);
    const pairs = boxes.map((before) => [before, { ...before, ...spread.get(before.id) }]);
    for (const [index, [a, newA]] of pairs.entries()) {
      for (const [b, newB] of pairs.slice(index + 1)) {
        expect(cover(newA, newB)).toBe(false);
        expect(Math.sign(newA.x - newB.x)).toBe(Math.sign(a.x - b.x));
        if (shareColumn(newA, newB) && a.y !== b.y) expect(newA.y < newB.y).toBe(a.y < b.y);
      }
    }
  };
  fc.assert(fc.property(anyBoxes, holds), { seed: 9 });
});
