import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { newSchema } from './build.ts';
import { clip, paste } from './clipping.ts';
import { compareClasses } from './compare.ts';
import { removeNodes, setParent } from './edits.ts';
import { defineClasses } from './engine/classes.ts';
import { readSchema, writeSchema } from './file.ts';
import { withTable } from './following.ts';
import { classesFrom, tableOf } from './model.ts';
import { namesakesOf, renameAll } from './renaming.ts';

const int = (name, more = {}) => ({ kind: 'ATTRIBUTE', name, type: 'INT', flags: [], ...more });
const TABLE = [
  { name: 'thing', parent: null, definitions: [int('x'), int('y'), { kind: 'RPEVENT', name: 'ring', flags: [] }] },
  { name: 'hero', parent: 'thing', definitions: [int('x'), { kind: 'RPSLOT', name: 'bag', capacity: 5, flags: [] }] },
  { name: 'bard', parent: 'hero', definitions: [] },
  { name: 'ring', parent: null, definitions: [int('x')] },
];
const schema = newSchema('Game', classesFrom(TABLE));
const [thing, hero, bard, ring] = schema.classes;
const edited = (change) => tableOf(produce(schema, (draft) => void change(draft)).classes);
const outline = (table) => table.map(({ name, parent }) => (parent ? `${name}<${parent}` : name)).join(' ');

test('a schema reads back from its file', () => {
  const text = writeSchema({ ...schema, exported: TABLE, unfinished: '{' });
  expect(readSchema({ path: 'game.json', text })).toEqual({ ...schema, exported: TABLE, unfinished: '{' });
});

test('a new parent moves up before its child, and the children of a removed class go to its parent', () => {
  expect(outline(edited((draft) => setParent(draft, thing.id, ring.id)))).toBe('ring thing<ring hero<thing bard<hero');
  expect(outline(edited((draft) => removeNodes(draft, [hero.id])))).toBe('thing bard<thing ring');
});

test('pasted classes keep their links to each other and to what was not copied', () => {
  const table = edited((draft) => paste(draft, clip(schema, [hero.id, bard.id]), { x: 0, y: 0 }));
  expect(outline(table.slice(4))).toBe('hero_2<thing bard_2<hero_2');
});

describe('a rename', () => {
  const renamed = (owner, row) => edited((draft) => renameAll(draft, namesakesOf(schema, owner.id, row?.id), 'new'));

  test('keeps an event and the class of its payload together', () => {
    expect(renamed(ring)).toEqual(renamed(thing, thing.definitions[2]));
    expect([renamed(ring)[0].definitions[2].name, renamed(ring)[3].name]).toEqual(['new', 'new']);
  });

  test('reaches repeats in the same line of classes, and no others', () => {
    const firstNames = renamed(thing, thing.definitions[0]).map(({ definitions }) => definitions[0]?.name);
    expect(firstNames).toEqual(['new', 'new', undefined, 'x']);
  });
});

describe('a typed table', () => {
  const idsOf = ({ classes }) => classes.flatMap(({ id, definitions }) => [id, ...definitions.map((row) => row.id)]);

  test('keeps ids and positions through a rename', () => {
    const next = withTable(
      schema,
      produce(TABLE, (draft) => void (draft[2].name = draft[0].definitions[1].name = 'z')),
    );
    expect(idsOf(next)).toEqual(idsOf(schema));
    expect(next.positions).toEqual(schema.positions);
  });

  test('keeps a class that is cut and then pasted', () => {
    const pasted = withTable(withTable(schema, TABLE.slice(0, 3)), [TABLE[3], ...TABLE.slice(0, 3)], schema);
    expect(pasted.classes).toEqual([ring, thing, hero, bard]);
    expect(pasted.positions).toEqual(schema.positions);
  });
});

describe('comparing', () => {
  const changes = (change, table = TABLE) =>
    compareClasses(
      defineClasses(table, false),
      defineClasses(
        produce(table, (draft) => void change(draft)),
        false,
      ),
    ).map(({ className, definition, impact }) => [className, definition, impact].filter(Boolean).join(' '));

  test('finds nothing in the same classes', () => expect(changes(() => {})).toEqual([]));

  test('an addition shifts the codes of children', () => {
    expect(changes((table) => table[0].definitions.push(int('z')))).toEqual(['hero x shifts codes', 'thing z is safe']);
  });

  test.for([
    ['a removed attribute', (table) => table[3].definitions.pop(), 'ring x'],
    ['another type', (table) => (table[0].definitions[1].type = 'FLOAT'), 'thing y'],
    ['no longer storing', (table) => table[0].definitions[1].flags.push('VOLATILE'), 'thing y'],
    ['a smaller slot', (table) => (table[1].definitions[1].capacity = 4), 'hero bag'],
    ['a removed class', (table) => table.splice(2, 1), 'bard'],
  ])('%s breaks stored data', ([, change, place]) => expect(changes(change)).toEqual([`${place} breaks stored data`]));

  test('another parent takes away what was inherited', () => {
    expect(changes((table) => (table[2].parent = 'thing'))).toContain('bard bag breaks stored data');
  });

  test('what was never stored may go', () => {
    const table = [{ name: 'a', parent: null, definitions: [int('x', { flags: ['VOLATILE'] })] }];
    expect(changes((draft) => draft[0].definitions.pop(), table)).toEqual(['a x is safe']);
  });

  test('a shift breaks stored data only where links are stored', () => {
    const table = [
      { name: 'a', parent: null, definitions: [{ kind: 'RPLINK', name: 'pet', flags: [] }, int('x'), int('y')] },
    ];
    expect(changes((draft) => draft[0].definitions.reverse(), table)).toEqual([
      'a y breaks stored data',
      'a y shifts codes',
    ]);
  });
});
