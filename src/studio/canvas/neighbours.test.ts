import { expect, test } from 'vitest';
import { DIRECTIONS, nearestTo, neighbourOf } from './neighbours.ts';

const card = (id, x, y, height = 100) => ({ id, position: { x, y }, shape: { width: 200, height, ports: [] } });
const step = (nodes, direction) => neighbourOf(nodes, nodes[0], DIRECTIONS[direction])?.id;

test('a card in line wins over a nearer one that lies aside', () => {
  expect(step([card('from', 0, 0), card('aside', 250, 400), card('in line', 700, 20)], 'Right')).toBe('in line');
});

test('a card below is not to the right for being a little off its column', () => {
  const nodes = [card('from', 0, 0), card('below', 10, 150)];
  expect(Object.keys(DIRECTIONS).map((direction) => step(nodes, direction))).toEqual([
    undefined,
    undefined,
    undefined,
    'below',
  ]);
});

test('beside a tall card, the one level with its top comes first', () => {
  expect(step([card('from', 0, 0, 900), card('low', 300, 600), card('level', 300, 0)], 'Right')).toBe('level');
});

test('the card nearest a point is measured from its middle', () => {
  expect(nearestTo([card('left', 0, 0), card('right', 220, 0)], { x: 190, y: 50 }).id).toBe('left');
  expect(nearestTo([], { x: 0, y: 0 })).toBeUndefined();
});
