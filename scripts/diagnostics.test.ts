import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codesIn, declaredCodes } from './diagnostics-codes.js';
import { PAGE_FILE, pageOf } from './diagnostics-page.js';

test('every code has a meaning, and docs/diagnostics.md is up to date', async () => {
  const page = readFileSync(PAGE_FILE, 'utf8').replaceAll('\r\n', '\n');
  expect(page, 'Run `npm run docs`').toBe(await pageOf(declaredCodes()));
});

test('a family from two files, one with a constant, is one table with its errors first', async () => {
  const page = await pageOf([
    ...codesIn('a.ts', `defineCodes('yarn', {\n/** Has a @tag or a | bar. */\nodd: 'warning' });`),
    ...codesIn('b.ts', `const ALL = {\n/** Is wrong. */\n'very-bad': 'error' } as const;\ndefineCodes('yarn', ALL);`),
  ]);
  expect(page.match(/^## .*/gm)).toEqual(['## Yarn']);
  expect(page.replace(/ +/g, ' ')).toContain(
    '| `yarn/very-bad` | error | Is wrong. |\n| `yarn/odd` | warning | Has a @tag or a \\| bar. |',
  );
});

test.each([
  [`defineCodes('yarn', {\n/** Fine. */\na: 'error',\nb: 'error' });`, 'a.ts:4: yarn/b has no meaning'],
  [`defineCodes('yarn', IMPORTED);`, 'a.ts:1: Write the family and its codes out'],
  [`defineCodes('yarn', { ...others });`, "a.ts:1: Write the code's name and severity out"],
  [`defineCodes('new', {\n/** Fine. */\na: 'error' });`, 'a.ts:3: Give new/ a heading'],
  [`defineCodes('yarn', {\n/** Fine. */\na: 'error' });\n`.repeat(2), 'a.ts:6: yarn/a is declared twice'],
])('refuses %j', async (source, message) => {
  await expect(async () => pageOf(codesIn('a.ts', source))).rejects.toThrow(message);
});
