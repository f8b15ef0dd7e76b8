import { expect, test } from 'vitest';
import { parseArguments, parseFieldType, parseMethodType, slotSize } from './descriptor.ts';

test('a field type is split into its dimensions and its element', () => {
  expect(parseFieldType('J')).toEqual({ dimensions: 0, element: 'J' });
  expect(parseFieldType('[[LaL;')).toEqual({ dimensions: 2, element: 'LaL;', className: 'aL' });
});

test.each([
  '',
  'V',
  '[V',
  'int',
  'II',
  'I ',
  'I\n',
  '[',
  'L;',
  'Lpl',
  'Lpk.w;',
  'Lpk//w;',
  'L[I;',
  'I[',
  `${'['.repeat(256)}I`,
])('%j is no field type', (descriptor) => expect(parseFieldType(descriptor)).toBeUndefined());

test('a method type is split into its parameters and its result', () => {
  expect(parseMethodType('(I[LLk;J)V')).toEqual({ parameters: ['I', '[LLk;', 'J'], returns: 'V' });
  expect(parseArguments('()')).toEqual([]);
  expect(parseArguments('(I)V')).toBeUndefined();
});

test.each(['', '(', '()', 'I)V', '(V)V', '(I, I)V', '(I)VV', '(Lpl)V', '(%sHero)V'])(
  '%j is no method type',
  (descriptor) => expect(parseMethodType(descriptor)).toBeUndefined(),
);

test('only a long or a double takes two slots', () => {
  expect(['J', 'D', '[J', 'I', 'LJ;', 'V'].map(slotSize)).toEqual([2, 2, 1, 1, 1, 0]);
});
