import { expect, test } from 'vitest';
import { Refusal } from '../../../../core/diagnostics.ts';
import { readJsonFixture } from '../../../../core/testing/files.ts';
import { tableOf } from '../../model.ts';
import { attribute, dice, randomTable, schemaOf, tableClass } from '../testing/tables.ts';
import { importer } from './index.ts';
import { parseTable, readTables } from './read.ts';
import { printTable, write } from './write.ts';

const parse = (text) => parseTable({ path: 'a.json', text });
const withRow = (row) => `{"classes": [\n{"name": "a", "definitions": [\n${row}]}]}`;
const TEXT = printTable([tableClass('a', null, attribute('x'), attribute('y')), tableClass('b', 'a')]);

test('every recorded schema keeps its order and its faults', () => {
  for (const { id, schema } of ['schemas', 'invalid'].flatMap((name) => readJsonFixture(`marauroa/${name}.json`))) {
    const text = JSON.stringify(schema, (key, value) => (key === 'type' ? (value ?? undefined) : value));
    expect(importer.recognises(text)).toBe(true);
    expect(tableOf(readTables([{ path: 'a.json', text }]).documents[0].classes), id).toEqual(JSON.parse(text).classes);
  }
});

test('random tables are printed as JSON that reads back the same', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const classes = randomTable(seed);
    expect(JSON.parse(printTable(classes))).toEqual({ format: 'rpclass-table', classes });
    expect(parse(printTable(classes)).classes).toEqual(classes);
  }
});

test('the export has parents first, and imports under the schema’s name', () => {
  const [file] = write([schemaOf([tableClass('b', 'a'), tableClass('a', null)])]).files;
  expect(readTables([file]).documents).toMatchObject([{ name: 'game', classes: [{ name: 'a' }, { name: 'b' }] }]);
});

test('a misspelt format is named, and a missing one forgiven', () => {
  const [misspelt, missing] = [TEXT.replace('rpclass-table', 'rpclass'), TEXT.replace(/"format".*/, '')];
  expect([misspelt, missing].map(importer.recognises)).toEqual([true, true]);
  expect(() => parse(misspelt)).toThrow('must be rpclass-table, not “rpclass”');
  expect(parse(missing).classes).toHaveLength(2);
});

test('each class and definition has its line', () => {
  const { documents, origins } = readTables([{ path: 'a.json', text: TEXT }]);
  const parts = documents[0].classes.flatMap((each) => [each, ...each.definitions]);
  expect(parts.map(({ id }) => origins.get(id).line)).toEqual([4, 8, 9, 12]);
});

test('takes comments, spare commas, defaults and further keys, and warns of a key that may be a slip', () => {
  const text = `// Ours\n{format: 'rpclass-table', expect: {}, classes: [\n{name: a, definitions: [{kind: rpslot, name: bag, flag: [HIDDEN]},]},]}`;
  expect(importer.recognises(text)).toBe(true);
  expect(parse(text).classes).toEqual([
    tableClass('a', null, { kind: 'RPSLOT', name: 'bag', capacity: -1, flags: [] }),
  ]);
  expect(readTables([{ path: 'a.json', text }]).diagnostics).toMatchObject([
    { code: 'schema-format/unknown-key', place: { line: 3 } },
  ]);
});

test.for([
  ['7', 'must be an object'],
  ['{"name": "x"}', '“kind” is missing'],
  ['{"kind": "ATTRIBUTE", "name": null}', '“name” is missing'],
  ['{"kind": "SLOT", "name": "x"}', 'not “SLOT”'],
  ['{"kind": "ATTRIBUTE", "name": "x", "type": "DOUBLE"}', 'not “DOUBLE”'],
  ['{"kind": "ATTRIBUTE", "name": "x", "capacity": 3}', 'Only slots'],
  ['{"kind": "RPSLOT", "name": "x", "capacity": 2147483648}', 'whole number'],
  ['{"kind": "RPSLOT", "name": "x", "capacity": 1.5}', 'whole number'],
  ['{"kind": "RPLINK", "name": "x", "flags": "HIDDEN"}', 'must be a list'],
  ['{"kind": "RPLINK", "name": "x", "name": "y"}', 'given twice'],
])('refuses %s with its line', ([row, message]) => {
  const diagnostic = expect.objectContaining({
    message: expect.stringContaining(message),
    place: { file: 'a.json', line: 3 },
  });
  expect(() => parse(withRow(row))).toThrow(expect.objectContaining({ diagnostic }));
});

test('every truncation is refused, and random damage fails in no other way', () => {
  for (let length = 0; length < TEXT.length - 1; length++) expect(() => parse(TEXT.slice(0, length))).toThrow(Refusal);
  const roll = dice(3);
  for (let round = 0; round < 500; round++) {
    const at = roll(TEXT.length);
    try {
      readTables([
        { path: 'a.json', text: TEXT.slice(0, at) + '{}[]",:7'.charAt(roll(9)) + TEXT.slice(at + roll(12)) },
      ]);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  }
});
