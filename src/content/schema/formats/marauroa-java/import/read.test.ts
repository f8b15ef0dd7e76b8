import { describe, expect, test } from 'vitest';
import { readFixture } from '../../../../../core/testing/files.ts';
import { loadWasm } from '../../../../../source/testing/wasm.ts';
import { EMPTY_WORLD } from '../../../../../world/world.ts';
import { tableOf } from '../../../model.ts';
import { attribute, contextOf, schemaOf, tableClass } from '../../testing/tables.ts';
import { write } from '../export/write.ts';
import { read } from './read.ts';

const fixture = (path) => ({ path, text: readFixture(`marauroa-java/harbour/${path}`) });
const HARBOUR = ['entity/Sailor.java', 'entity/Thing.java', 'common/Names.java', 'Harbour.java'].map(fixture);
const THING = ['thing: x SHORT, secret STRING HIDDEN VOLATILE, bell'];
const SAILOR =
  'sailor < thing: title STRING, skill_rowing INT PRIVATE, skill_knots INT PRIVATE, cargo 8 PRIVATE, boat PRIVATE, guild Ferrymen';

async function readFiles(files, documents = {}) {
  const imported = await read(files, { library: { ...EMPTY_WORLD, documents }, loadWasm });
  const schema = imported.documents[0] ?? imported.extended[0];
  const row = ({ name, type, capacity, value, flags }) =>
    [name, type ?? capacity ?? value ?? [], flags].flat().join(' ');
  const classes = tableOf(schema?.classes ?? []).map(({ name, parent, definitions }) =>
    `${name}${parent === null ? '' : ` < ${parent}`}: ${definitions.map(row).join(', ')}`.trim(),
  );
  const reports = imported.diagnostics.map(({ code, place }) => `${place.line} ${code.replace('marauroa-java/', '')}`);
  return { ...imported, schema, classes, reports };
}

/** Each argument is a line of one method, counted from 1. A line can close it and begin another. */
const source = (...lines) => ({
  path: 'Rules.java',
  text: `class Rules { static void define() { ${lines.join('\n')} } }`,
});
const make = (name) => `RPClass ${name} = new RPClass("${name}");`;
const int = (target, name) => `${target}.addAttribute("${name}", Type.INT);`;
const A = make('a');
const B = make('b');

describe('a server of several files', () => {
  test('gives one schema in the order of registration, whatever the order of the files', async () => {
    for (const files of [HARBOUR, HARBOUR.toReversed()]) {
      const { schema, classes, reports } = await readFiles(files);
      expect([schema.name, classes, reports]).toEqual(['Harbour', [...THING, SAILOR, 'bell: strokes BYTE'], []]);
    }
  });

  test('has its parents first without the file that registers them', async () => {
    expect(await readFiles(HARBOUR.slice(0, 3))).toMatchObject({ classes: [...THING, SAILOR], reports: [] });
  });

  test('keeps kinds, comments and origins', async () => {
    const { schema, origins } = await readFiles(HARBOUR);
    const [thing, sailor] = schema.classes;
    expect(sailor.definitions.slice(-3).map(({ kind }) => kind)).toEqual(['RPSLOT', 'RPLINK', 'STATIC']);
    expect([thing, ...thing.definitions].map(({ id, comment }) => [origins.get(id).line, comment])).toEqual([
      [13, 'Anything that has a place in the harbour.'],
      [14, undefined],
      [16, 'Only the server reads this.'],
      [20, undefined],
    ]);
  });

  test('one file alone keeps its parent’s name, and stands in for constants', async () => {
    const { schema, classes, reports } = await readFiles([HARBOUR[0]]);
    expect(schema.classes[0].missingParent).toBe('thing');
    expect(classes).toEqual(['sailor < thing: TITLE STRING, Names.CARGO 8 PRIVATE, boat PRIVATE, guild Ferrymen']);
    expect(reports).toEqual(['17 stand-in-name', '29 left-out', '19 stand-in-name']);
  });

  test('files add to the schema that has their parent or waits for them, but not to one that has their classes', async () => {
    const child = source(B, 'b.isA("a");');
    const parent = source(A, int('a', 'x'));
    for (const [first, second] of [
      [parent, child],
      [child, parent],
    ]) {
      const { schema } = await readFiles([first]);
      const { extended, classes } = await readFiles([second], { [schema.id]: schema });
      expect([extended[0].id, classes]).toEqual([schema.id, ['a: x INT', 'b < a:']]);
      expect(extended[0].classes[1]).not.toHaveProperty('missingParent');
      expect((await readFiles([child], { [schema.id]: extended[0] })).extended).toEqual([]);
    }
  });
});

test.each([
  [
    'a guard with getRPClass',
    ['RPClass a = RPClass.getRPClass("a");', 'if (a == null) a = new RPClass("a");', int('a', 'x')],
    ['a: x INT'],
  ],
  ['a guard that holds', [A, 'if (RPClass.hasRPClass("a")) RPClass.getRPClass("a").addRPSlot("s", -1);'], ['a: s -1']],
  ['double braces', ['new RPClass("a") {{ addAttribute("x", Type.INT); }};'], ['a: x INT']],
  [
    'a subclass',
    ['} static class Boat extends RPClass { Boat() { super("boat"); addRPSlot("hold", 3); }'],
    ['boat: hold 3'],
  ],
  ['a static block', ['} static RPClass a = new RPClass("a"); static {', int('a', 'x')], ['a: x INT']],
  [
    'an enum of rows',
    [
      A,
      'for (Stat s : Stat.values()) a.addAttribute(s.name().toLowerCase(), s.type);',
      '} enum Stat { HP(Type.SHORT), XP(Type.valueOf("LONG")); final Type type; Stat(Type type) { this.type = type; }',
    ],
    ['a: hp SHORT, xp LONG'],
  ],
  [
    'a factory',
    ['made("a"); made("b").isA("a"); }', 'static RPClass made(String name) { return new RPClass(name);'],
    ['a:', 'b < a:'],
  ],
  [
    'a parent in a field that a later method sets',
    [B, 'b.isA(a); }', 'static RPClass a; static void first() { a = new RPClass("a");'],
    ['a:', 'b < a:'],
  ],
  [
    'two starts that share a definer',
    ['base();', B, '} static void tool() { base();', make('c'), '} static void base() {', A, int('a', 'x')],
    ['a: x INT', 'b:', 'c:'],
  ],
  [
    'a setter',
    [A, int('a', 'x'), 'a.getDefinition(DefinitionClass.ATTRIBUTE, "x").setFlags(Definition.HIDDEN);'],
    ['a: x INT HIDDEN'],
  ],
  [
    'a mask',
    [
      A,
      'byte all = Definition.HIDDEN;',
      'a.addRPEvent("e", (byte) (all & Definition.PRIVATE));',
      'a.addRPLink("l", (byte) (all & ~Definition.PRIVATE));',
    ],
    ['a: e, l HIDDEN'],
  ],
  [
    'what the checks find',
    [A, int('a', 'id'), int('a', 'id'), 'a.addAttribute("n", null);', 'new RPClass("a");'],
    ['a: id INT, id INT, n', 'a:'],
  ],
  ['a cycle', [A, B, 'a.isA(b); b.isA(a);'], ['b < a:', 'a < b:']],
  [
    'isA after an add of another kind',
    [A, int('a', 'x'), B, 'b.addRPSlot("s", 1);', 'b.isA(a);'],
    ['a: x INT', 'b < a: s 1'],
  ],
  [
    'a parent that grows by another kind',
    [A, B, 'b.isA(a);', int('b', 'x'), 'a.addRPSlot("s", 1);'],
    ['a: s 1', 'b < a: x INT'],
  ],
])('%s is read without a report', async (_, lines, classes) => {
  expect(await readFiles([source(...lines)])).toMatchObject({ classes, reports: [] });
});

test.each([
  ['5 misplaced-isa', /after an add.*“x” and “y” share code 5/, [A, int('a', 'x'), B, int('b', 'y'), 'b.isA(a);']],
  ['3 misplaced-isa', /“y” and “z” share code 5/, [A + B, int('b', 'y'), 'b.isA(a);', int('b', 'z')]],
  ['4 misplaced-isa', /a second time/, [A + B, 'b.isA(a);', int('b', 'y'), 'b.isA(a);', int('b', 'z')]],
  [
    '3 misplaced-isa',
    /after its child did/,
    [A + int('a', 'x') + B + make('c'), 'c.isA(b);', 'b.isA(a);', int('c', 'z')],
  ],
  ['3 parent-replaced', /forgets its parent “a”/, [A + B + make('c'), 'c.isA(a);', 'c.isA(b);']],
  ['3 may-collide', /not among the files/, [B, int('b', 'y'), 'b.isA("a");']],
  ['3 parent-grows', /“gold” and “xp” share code 5/, [A + B, 'b.isA(a);', int('a', 'gold'), int('b', 'xp')]],
  ['3 parent-grows', /after “b” took it/, [A + B + make('c'), 'b.isA(a); c.isA(b);', int('a', 'gold'), int('c', 'xp')]],
  ['3 after-bake', /never gets “x”/, [A + B, 'b.isA(a); RPClass.bakeAll();', int('a', 'x')]],
  ['3 after-bake', /inherits nothing/, [A + int('a', 'x') + B, 'b.bake();', 'b.isA(a);']],
  ['1 child-first', /a client throws/, [B, A, 'b.isA(a);']],
  ['2 parent-later', /line 3/, [B, 'b.isA("a");', A]],
  ['2 parent-later', /line 3/, [B, 'b.isA(RPClass.getRPClass("a"));', A]],
  ['2 flags-as-capacity', /capacity 2, seen by everyone/, [A, 'a.addRPSlot("s", Definition.HIDDEN);']],
  [
    '2 flags-as-capacity',
    /capacity 5/,
    [A + 'byte f = (byte) (Definition.PRIVATE | Definition.VOLATILE);', 'a.addRPSlot("s", f);'],
  ],
  [
    '2 flags-and',
    /Join them with \|/,
    [A + 'byte f = (byte) (Definition.HIDDEN & Definition.VOLATILE);', 'a.addRPEvent("e", f);'],
  ],
  ['2 unknown-flags', /are 9/, [A, 'a.addRPEvent("e", (byte) 9);']],
  ['2 wrong-overload', /SyntaxException/, [A, 'a.add(DefinitionClass.RPSLOT, "s", Definition.HIDDEN);']],
  ['2 wrong-overload', /SyntaxException/, [A, 'a.add(DefinitionClass.RPEVENT, "e", Type.INT);']],
  ['2 wrong-overload', /SyntaxException/, [A, 'a.add(DefinitionClass.ATTRIBUTE, "x", Definition.HIDDEN);']],
  ['2 null', /NullPointerException/, [A, 'a.addAttribute(null, Type.INT);']],
  ['1 null', /NullPointerException/, ['RPClass a = new RPClass(null);', int('a', 'x')]],
  ['2 undecided', /System.getProperty/, [A, `if (System.getProperty("p") != null) ${int('a', 'x')}`]],
  ['1 undecided', /It is kept/, [`if (Config.isOn()) { ${A}`, int('a', 'x'), '}']],
  ['2 left-out', /Config.name\(\)/, [A, 'a.addAttribute(Config.name(), Type.INT);']],
  ['2 left-out', /not reached/, [A, 'names().forEach(name -> a.addAttribute(name, Type.INT));']],
  ['2 left-out', /“player” is not among the files/, [A, 'RPClass.getRPClass("player").addRPSlot("s", 1);']],
  ['2 not-followed', /handed to addTo/, [A, 'Stats.addTo(a);']],
  ['2 not-followed', /runs too long/, [A, 'while (true) {}']],
])('%s: %s', async (report, message, lines) => {
  const { reports, diagnostics } = await readFiles([source(...lines)]);
  expect(reports).toEqual([report]);
  expect(diagnostics[0].message).toMatch(message);
});

test('our own export comes back as the same schemas', async () => {
  const odd = schemaOf([tableClass('é "x"\n', 'elsewhere', attribute('\\u0041', 'LONG'))]);
  odd.classes[0].comment = 'Two\n\nparagraphs, \\u and */';
  odd.classes[0].definitions[0].comment = 'old.addAttribute("x", Type.INT);';
  const large = schemaOf([
    tableClass('large', null, ...Array.from({ length: 9000 }, (_, n) => attribute(`a${n}`, 'INT'))),
  ]);
  const { schema: harbour } = await readFiles(HARBOUR);
  const schemas = [harbour, { ...odd, name: 'Café "\\u"' }, large, schemaOf([])];
  const { documents, reports } = await readFiles(write(schemas, contextOf()).files);
  const essence = ({ name, classes }) => [
    name,
    tableOf(classes),
    classes.flatMap((each) => [each, ...each.definitions]).map(({ comment }) => comment),
  ];
  expect(documents.map(essence)).toEqual(schemas.map(essence));
  expect(reports).toEqual([]);
}, 60_000);
