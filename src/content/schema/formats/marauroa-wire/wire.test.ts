import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../../core/diagnostics.ts';
import { corpusPath, readJsonFixture } from '../../../../core/testing/files.ts';
import { classListOf } from '../../engine/classes.ts';
import { hexOf } from '../../engine/wire.ts';
import { tableOf } from '../../model.ts';
import { DEFINITION_KINDS, FLAGS } from '../../table.ts';
import { readTables } from '../rpclass-table/read.ts';
import { attribute, contextOf, dice, randomTable, schemaOf, tableClass } from '../testing/tables.ts';
import { readClassLists } from './read.ts';
import { isClassList, mayBeClassList } from './recognise.ts';
import { write } from './write.ts';

const exported = (schema, bakesClasses = false) => write([schema], contextOf({ bakesClasses })).files[0].bytes;
const imported = (bytes, library) => readClassLists([{ path: 'classes.bin', bytes }], contextOf(library));
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code.replace('schema-format/', ''));
const tableIn = ({ documents }) => tableOf(documents[0].classes);

function recordedHex(classes, expected) {
  const count = Buffer.alloc(4);
  count.writeInt32LE(classes.length);
  return count.toString('hex') + classes.map(({ name }) => expected[name].hex).join('');
}

/** All that a client learns from the baked classes, in no particular order. */
function bakedTables({ classes }) {
  const print = ({ kind, code, name, type, capacity, value, flags }) =>
    JSON.stringify([kind, code, name, type, capacity, value, flags.toSorted()]);
  return classListOf(classes, true).all.map((each) =>
    DEFINITION_KINDS.flatMap((kind) => each.table(kind).map(print)).sort(),
  );
}

const FAMILY = [
  tableClass('entity', null, attribute('gold'), { kind: 'STATIC', name: 'motto', value: 'é', flags: [] }),
  tableClass('player', 'entity', attribute('xp', 'LONG', ['PRIVATE']), {
    kind: 'RPSLOT',
    name: 'bag',
    capacity: 3,
    flags: [],
  }),
];

/** The family's bytes, changed at a distance from the start of a name. */
function patched(name, distance, values) {
  const bytes = exported(schemaOf(FAMILY));
  const offset = Buffer.from(bytes).indexOf(name) + distance;
  bytes.set(values, offset);
  return { bytes, offset };
}

describe.for(readJsonFixture('marauroa/schemas.json'))('$id', (recorded) => {
  const { classes } = recorded.schema;

  test('is exported as the engine’s bytes, baked and not', () => {
    expect(hexOf(exported(schemaOf(classes)))).toBe(recordedHex(classes, recorded.expect));
    expect(hexOf(exported(schemaOf(classes), true))).toBe(recordedHex(classes, recorded.expectBaked));
  });

  test('is imported from the engine’s bytes, baked and not', () => {
    const plain = imported(Buffer.from(recordedHex(classes, recorded.expect), 'hex'));
    const inOrder = (definition) => ({ ...definition, flags: FLAGS.filter((flag) => definition.flags.includes(flag)) });
    expect(tableIn(plain)).toEqual(classes.map((each) => ({ ...each, definitions: each.definitions.map(inOrder) })));
    expect(plain.diagnostics).toEqual([]);
    const baked = imported(Buffer.from(recordedHex(classes, recorded.expectBaked), 'hex'));
    expect(bakedTables(baked.documents[0])).toEqual(bakedTables(schemaOf(classes)));
  });
});

test('Stendhal’s classes give the recorded bytes, and come back from them', ({ skip }) => {
  const text = readFileSync(corpusPath('marauroa/stendhal-classes.json', skip), 'utf8');
  const recorded = JSON.parse(text);
  const { documents, diagnostics } = readTables([{ path: 'stendhal.json', text }]);
  expect(diagnostics).toEqual([]);
  const [plain, baked] = [exported(documents[0]), exported(documents[0], true)];
  expect(hexOf(plain)).toBe(recordedHex(recorded.classes, recorded.expect));
  expect(hexOf(baked)).toBe(recordedHex(recorded.classes, recorded.expectBaked));
  expect(tableIn(imported(plain))).toEqual(recorded.classes);
  expect(hexOf(exported(imported(baked).documents[0], true))).toBe(hexOf(baked));
});

test('random schemas come back whole, and baked ones with the same codes', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const table = randomTable(seed);
    const schema = schemaOf(table);
    const plain = exported(schema);
    expect(isClassList(plain)).toBe(true);
    expect(tableIn(imported(plain))).toEqual(table);
    const baked = imported(exported(schema, true), { bakesClasses: true });
    expect(bakedTables(baked.documents[0]), `seed ${seed}`).toEqual(bakedTables(schema));
    expect(codesOf(baked).filter((code) => code !== 'hidden-repeat')).toEqual([]);
  }
});

describe('export', () => {
  test('lists all schemas with parents first, and reports a class that two of them have', () => {
    const schemas = [schemaOf(FAMILY.toReversed()), schemaOf([tableClass('entity', null)], 'Other')];
    const { files, diagnostics } = write(schemas, contextOf());
    expect(tableIn(imported(files[0].bytes)).map(({ name }) => name)).toEqual(['entity', 'player', 'entity']);
    expect(diagnostics).toMatchObject([
      { severity: 'error', place: { document: schemas[1].id, card: schemas[1].classes[0].id } },
    ]);
  });

  test('writes a readable list even of invalid schemas', () => {
    for (const { id, schema } of readJsonFixture('marauroa/invalid.json')) {
      for (const isBaked of [false, true]) {
        expect(tableIn(imported(exported(schemaOf(schema.classes), isBaked))), id).toHaveLength(schema.classes.length);
      }
    }
  });
});

describe('a baked list', () => {
  const bytes = exported(schemaOf(FAMILY), true);

  test('loses its inherited rows, and sets a project without schemas to bake', () => {
    expect(tableIn(imported(bytes))).toEqual(FAMILY);
    expect(imported(bytes).bakesClasses).toBe(true);
    expect(imported(bytes, { bakesClasses: true }).diagnostics).toEqual([]);
  });

  test.for([{ bakesClasses: false }, { documents: { a: schemaOf(FAMILY) } }])(
    'leaves a settled project as it is (%#)',
    (library) => {
      expect(imported(bytes, library).bakesClasses).toBeUndefined();
      expect(imported(bytes, library).diagnostics[0].message).toContain('not set to bake');
    },
  );

  test('keeps the codes after a repeat that baking hid', () => {
    const table = [
      tableClass('a', null, attribute('hp')),
      tableClass('b', 'a', attribute('hp', 'BYTE'), attribute('xp')),
    ];
    const result = imported(exported(schemaOf(table), true), { bakesClasses: true });
    expect(tableIn(result)[1].definitions).toEqual([attribute('hp'), attribute('xp')]);
    expect(codesOf(result)).toEqual(['hidden-repeat']);
  });
});

test.for([
  ['xp', -6, [5], ['code-collision', 'code-changed'], 'gives code 5 to the attributes “gold” and “xp”'],
  ['bag', -6, [40], ['code-changed'], '“bag” has code 40 in the file and 8 in the schema'],
  ['xp', 8, [0x41], ['left-out'], 'unknown flag bits 0x40'],
  ['xp', 2, [9], ['left-out'], 'the capacity 9'],
  ['zoneid', 12, [0], ['left-out', 'code-changed', 'code-changed'], 'built-in'],
])('reports what a schema cannot hold: %s %i', ([name, distance, values, codes, message]) => {
  const result = imported(patched(name, distance, values).bytes);
  expect(codesOf(result)).toEqual(codes);
  expect(result.diagnostics[0].message).toContain(message);
});

describe('damaged bytes', () => {
  const whole = exported(schemaOf(FAMILY));

  test('every truncation is claimed, whatever its name, and refused with its offset', () => {
    for (let length = 1; length < whole.length; length++) {
      const bytes = whole.slice(0, length);
      expect(isClassList(bytes) || mayBeClassList({ path: 'dump', bytes }), `${length}`).toBe(true);
      expect(() => imported(bytes)).toThrow(`cut short at offset ${length}`);
    }
  });

  test.for([
    ['entity', -8, [255, 255, 255, 127], 'number of classes is 2147483647'],
    ['entity', -4, [255, 255, 255, 255], 'is -1'],
    ['entity', 0, [255], 'not UTF-8'],
    ['entity', 6, [2], 'must be 0 or 1'],
    ['entity', 7, [0, 0, 0, 64], 'number of attributes'],
    ['gold', -7, [2], 'the kind is 2'],
    ['gold', 9, [11], 'no type 11'],
  ])('%s %i is refused with its offset', ([name, distance, values, cause]) => {
    const { bytes, offset } = patched(name, distance, values);
    expect(isClassList(bytes)).toBe(true);
    expect(() => imported(bytes)).toThrow(new RegExp(`damaged at offset ${offset}\\b.*${cause}`));
  });

  test('bytes after the last class are refused', () => {
    expect(() => imported(Uint8Array.of(...whole, 0))).toThrow(`damaged at offset ${whole.length}`);
  });

  test('random damage is refused with an offset, or gives a schema that exports', () => {
    const roll = dice(5);
    const baked = exported(schemaOf(FAMILY), true);
    for (let round = 0; round < 600; round++) {
      const bytes = (round % 2 ? whole : baked).slice();
      for (let count = roll(3); count >= 0; count--) bytes[roll(bytes.length)] = roll(2) ? roll(256) : roll(8);
      try {
        exported(imported(bytes).documents[0]);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.message).toMatch(/at offset \d+/);
      }
    }
  });

  test('text is not taken for a class list', () => {
    const texts = ['hi', 'a\n', '\n', '{"a": "#clientid"}'].map((text) => Buffer.from(text));
    for (const bytes of [...texts, Buffer.from('{ "a": 1 }', 'utf16le')]) {
      expect(isClassList(bytes) || mayBeClassList({ path: 'a.txt', bytes })).toBe(false);
    }
  });
});
