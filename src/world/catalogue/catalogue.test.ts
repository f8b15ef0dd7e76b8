import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { callsOf } from './index.ts';

const calls = callsOf('runtime');

test('no two calls share a name', () => {
  expect(new Set(calls.map(({ name }) => name)).size).toBe(calls.length);
});

test('the manual has a row for every call, with as many arguments as it takes', () => {
  const manual = readFileSync(new URL('../../../docs/expressions.md', import.meta.url), 'utf8');
  const rows = Array.from(manual.matchAll(/^\| `(\w+)\((.*?)\)` +\|/gm), ([, name, list]) => [
    name,
    list ? list.split(',').length : 0,
  ]);
  expect(Object.fromEntries(rows)).toEqual(
    Object.fromEntries(calls.map(({ name, parameters }) => [name, parameters.length])),
  );
});
