import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { corpusPath, readJsonFixture } from '../../../../core/testing/files.ts';
import { checkAction, checkExpression } from '../../../../world/expression/check.ts';
import { EMPTY_WORLD } from '../../../../world/world.ts';
import { importers } from './index.ts';
import { readTables } from './read.ts';
import { write } from './write.ts';

const library = { ...EMPTY_WORLD, documents: {} };
const scope = { world: library, engine: 'stendhal', place: {} };
const read = (text) => readTables([{ path: 'npc.json', text }], { library });
const tableText = (row) =>
  JSON.stringify(
    {
      format: 'transition-table',
      name: 'Ida',
      transitions: [{ state: 'IDLE', triggers: ['hi'], nextState: 'IDLE', ...row }],
    },
    null,
    1,
  );

function expectSameTable(text) {
  expect(importers[0].recognises(text)).toBe(true);
  const { documents, diagnostics } = read(text);
  const written = write(documents, { library });
  const findings = documents[0].transitions.flatMap(({ condition, actions }) => [
    ...(condition ? checkExpression(condition, 'boolean', scope) : []),
    ...actions.flatMap((action) => checkAction(action, scope)),
  ]);
  expect([...diagnostics, ...findings, ...written.diagnostics]).toEqual([]);
  expect(JSON.parse(written.files[0].text)).toEqual(JSON.parse(text));
}

test('every recorded machine comes back as the same table', () => {
  for (const { npc } of readJsonFixture('stendhal/machines.json')) expectSameTable(JSON.stringify(npc));
});

test('every NPC of a real server comes back as the same table', ({ skip }) => {
  const folder = corpusPath('stendhal/npcs', skip);
  const names = readdirSync(folder);
  expect(names).toHaveLength(197);
  for (const name of names) expectSameTable(readFileSync(path.join(folder, name), 'utf8'));
}, 60_000);

describe('a damaged table', () => {
  test.each([
    [{ triggers: 'hi' }, 'The "triggers" must be a list.', 7],
    [{ triggers: [1] }, 'A trigger must be text.', 8],
    [{ nextState: undefined }, 'A transition needs its "nextState".', 5],
    [{ secondary: 'yes' }, 'The "secondary" must be true or false.', 11],
    [{ action: { type: 'SayTextAction' } }, 'The "action" needs its "args".', 11],
    [{ action: { type: 'custom', args: [] } }, 'Custom code has one argument, the name of its class.', 11],
  ])('with %j is refused at its line', (row, message, line) => {
    expect(() => read(tableText(row))).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ message, place: { file: 'npc.json', line } }) }),
    );
  });

  test('with a comment above it is claimed and read, but not when it is cut short', () => {
    const text = `// Ida\n${tableText({})}`;
    expect(importers[0].recognises(text)).toBe(true);
    expect(read(text).documents).toMatchObject([{ name: 'Ida' }]);
    expect(() => read(text.slice(0, -1))).toThrow('not valid JSON');
  });

  test('has its unknown keys and states reported, and keeps the row', () => {
    const { documents, diagnostics } = read(tableText({ nextState: 'ATENDING', replay: 'Hello' }));
    expect(diagnostics.map(({ code, place }) => [code, place.line])).toEqual([
      ['table/unknown-key', 11],
      ['table/unknown-state', 5],
    ]);
    expect(diagnostics[1].message).toContain('Did you mean ATTENDING?');
    expect(documents[0].transitions).toHaveLength(1);
  });
});

test('the export says which source it cannot hold', () => {
  const [npc] = read(tableText({})).documents;
  npc.transitions[0].actions = ['say("a")', 'lua_do("function() end")'];
  const { files, diagnostics } = write([{ ...npc, slug: 'ida', leftOut: ['addShop();'] }], { library });
  expect(diagnostics.map(({ code, place }) => [code, place.row])).toEqual([
    ['table/source-left-out', npc.transitions[0].id],
    ['table/source-left-out', undefined],
  ]);
  expect(files[0].path).toBe('ida.json');
  expect(JSON.parse(files[0].text).transitions[0].action.args[1]).toEqual({ type: 'custom', args: ['ChatAction'] });
});
