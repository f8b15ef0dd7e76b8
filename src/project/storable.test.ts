import { expect, test } from 'vitest';
import { LIMITS } from '../core/limits.ts';
import { sampleProject } from './sample/index.ts';
import { limitPassed } from './storable.ts';

const sample = sampleProject();
const command = Object.values(sample.documents).find(({ kind }) => kind === 'command');
const changed = (change) => ({ ...sample, documents: { [command.id]: { ...command, ...change } } });

test('rows may reach the limit and not pass it', () => {
  const withRows = (count) => limitPassed(changed({ actions: Array(count).fill('') }), sample);
  expect(withRows(LIMITS.cardsInDocument)).toBeUndefined();
  expect(withRows(LIMITS.cardsInDocument + 1)).toContain('100,000');
});

test('size is that of the bytes as they are written', () => {
  const withComment = (unit) => limitPassed(changed({ comment: unit.repeat(11_500_000) }), sample);
  expect(withComment('é')).toBeUndefined();
  expect(withComment('港')).toContain('32 MB');
});
