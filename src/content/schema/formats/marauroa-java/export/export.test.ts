import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../../../core/testing/files.ts';
import { loadWasm } from '../../../../../source/testing/wasm.ts';
import { tableOf } from '../../../model.ts';
import { attribute, contextOf, randomTable, schemaOf, tableClass } from '../../testing/tables.ts';
import { importer } from '../import/importer.ts';
import { write } from './write.ts';

const javaOf = (schema, library) => write([schema], contextOf(library)).files[0].text;
const statementsOf = (java) =>
  java
    .split('\n')
    .filter((line) => line.startsWith('\t\t'))
    .map((line) => line.trim());

test('writes each kind of definition, with parents first and comments kept', () => {
  const schema = schemaOf([
    tableClass(
      'player',
      'entity',
      { kind: 'RPSLOT', name: 'bag', capacity: -1, flags: ['HIDDEN'] },
      { kind: 'RPEVENT', name: 'chat', flags: [] },
      { kind: 'RPLINK', name: 'pet', flags: ['VOLATILE', 'PRIVATE'] },
      { kind: 'STATIC', name: 'motto', value: 'é"', flags: [] },
    ),
    tableClass('entity', null, { ...attribute('x'), comment: 'In tiles, ±1' }),
  ]);
  schema.classes[0].comment = 'See C:\\users';
  expect(statementsOf(javaOf(schema))).toEqual([
    'defineEntity();',
    'definePlayer();',
    'RPClass rpclass = new RPClass("entity");',
    '// In tiles, \\u00b11',
    'rpclass.addAttribute("x", Type.INT);',
    '// See C:\\\\users',
    'RPClass rpclass = new RPClass("player");',
    'rpclass.isA("entity");',
    'rpclass.addRPSlot("bag", -1, Definition.HIDDEN);',
    'rpclass.addRPEvent("chat", Definition.STANDARD);',
    'rpclass.addRPLink("pet", (byte) (Definition.PRIVATE | Definition.VOLATILE));',
    'rpclass.addStaticAttribute("motto", "\\u00e9\\"", Definition.STANDARD);',
  ]);
});

test('the export imports as it was, with its comments', async () => {
  const schema = schemaOf(randomTable(3));
  schema.classes[0].comment = 'Größe 😀\nSee C:\\users and \\u00e9';
  const read = await importer.load();
  const { documents } = await read(write([schema], contextOf()).files, { ...contextOf(), loadWasm });
  expect(tableOf(documents[0].classes)).toEqual(tableOf(schema.classes));
  expect(documents[0].classes[0].comment).toBe(schema.classes[0].comment);
});

test('leaves baking to the server, and says so', () => {
  const schema = schemaOf([tableClass('a', null)]);
  expect(javaOf(schema)).not.toContain('bake');
  expect(javaOf(schema, { bakesClasses: true }).match(/.*bake.*/g)).toEqual([expect.stringMatching(/^\t\/\/ /)]);
});

test('gives each schema a file in the package, and reports a shared class and a bad package', () => {
  const schemas = ['RP', 'rp', 'Classes'].map((name, index) => schemaOf([tableClass(index ? 'b' : 'a', null)], name));
  const { files, diagnostics } = write(schemas, contextOf({}, { package: 'my.game' }));
  expect(files.map(({ path }) => path)).toEqual(
    ['RPClasses', 'RpClasses2', 'GameClasses'].map((name) => `src/my/game/${name}.java`),
  );
  expect(diagnostics).toMatchObject([{ code: 'schema-format/shared-class', place: { document: schemas[2].id } }]);
  expect(write([schemas[0]], contextOf({}, { package: 'my.new' })).diagnostics).toMatchObject([
    { code: 'schema-format/bad-setting' },
  ]);
});

test('writes every class of invalid and random schemas, in ASCII, with distinct methods', () => {
  const invalid = readJsonFixture('marauroa/invalid.json').map(({ schema }) => schema.classes);
  for (const table of [...invalid, ...[1, 2, 3, 4, 5, 6, 7, 8].map(randomTable)]) {
    const java = javaOf(schemaOf(table));
    expect(java).toMatch(/^[\t\n -~]*$/);
    expect(new Set(java.match(/void define\w+/g)).size).toBe(table.length);
  }
});

test('spreads a big class over methods and nested classes, in order', () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `a${index}`);
  const java = javaOf(schemaOf([{ ...tableClass('big', null), definitions: names.map((name) => attribute(name)) }]));
  const mostCalls = (separator) => Math.max(...java.split(separator).map((part) => part.split(';').length));
  expect(mostCalls(' void ') * 15).toBeLessThan(65_535);
  expect(mostCalls(' class ') * 5).toBeLessThan(65_535);
  expect(java.match(/(?<=")a\d+/g)).toEqual(names);
  expect(java.match(/new RPClass/g)).toHaveLength(1);
});
