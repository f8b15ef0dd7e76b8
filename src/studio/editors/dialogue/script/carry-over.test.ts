import { expect, test } from 'vitest';
import { carryOver } from './carry-over.ts';
import { foldsOf } from './folds.ts';

const node = (title, ...lines) => [`title: ${title}`, '---', ...lines, '===', ''].join('\n');
const PRINTED = node('A', 'Hello', '-> Yes', '    Good', '    <<jump B>>') + node('B', '<<set $n to 1>>', 'Bye');
const TYPED = node('B', '<<set  $n = 1>>', '', 'Bye') + node('A', 'Hello', '', '-> Yes', '  Good', '  <<jump  B>>');

test.each([
  ['a changed line', 'Good', 'Fine', 'Good', 'Fine'],
  ['a new line, indented as its neighbours', '    Good\n', '    Good\n    More\n', '  Good\n', '  Good\n  More\n'],
  ['a removed line', 'Hello\n', '', 'Hello\n', ''],
  ['a line that was spelt in another way', 'to 1', 'to 2', '<<set  $n = 1>>', '<<set $n to 2>>'],
  ['a new title', 'title: A', 'title: Z', 'title: A', 'title: Z'],
])('%s leaves the rest as typed', (_name, from, to, typedFrom, typedTo) => {
  expect(carryOver(TYPED, PRINTED, PRINTED.replace(from, to))[0]).toBe(TYPED.replace(typedFrom, typedTo));
});

test('a text without a last line end gains none', () => {
  expect(carryOver(TYPED.trimEnd(), PRINTED, PRINTED.replace('Bye', 'Go'))[0]).toBe(
    TYPED.trimEnd().replace('Bye', 'Go'),
  );
});

test('a new node goes at the end', () => {
  expect(carryOver(TYPED, PRINTED, PRINTED + node('C', 'New'))[0]).toBe(TYPED + node('C', 'New'));
});

test('nodes and what is indented can be folded', () => {
  expect(foldsOf(TYPED.split('\n'))).toEqual([
    { start: 1, end: 6 },
    { start: 11, end: 13 },
    { start: 7, end: 14 },
  ]);
});
