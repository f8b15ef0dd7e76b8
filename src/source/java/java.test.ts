import { describe, expect, test } from 'vitest';
import { loadWasm } from '../testing/wasm.ts';
import { invoke } from './calls.ts';
import { readUnit } from './classes.ts';
import { itemsOf } from './containers.ts';
import { excerpt } from './excerpt.ts';
import { loadJavaParser } from './parse.ts';
import { Program } from './program.ts';
import { Run } from './run.ts';
import { classScope } from './scope.ts';
import { sourceOf } from './tree.ts';
import { textOf } from './values.ts';

const parse = await loadJavaParser(loadWasm);

/** Runs `main`, and gives what it passed to `show`. */
function run(body, members = '', ...others) {
  const texts = [
    `package p; import java.util.*; import q.Far; class Main { static void main() { ${body} } ${members} }`,
    ...others,
  ];
  const program = new Program(texts.map((text, index) => readUnit(parse({ path: `${index}.java`, text }))));
  const values = [];
  const call = ({ name, args }) => (name === 'show' ? (values.push(...args), null) : undefined);
  const running = new Run(program, { constant() {}, construct() {}, inherits: () => false, call });
  const [main] = program.classes;
  const at = { node: main.node, scope: classScope(running, main) };
  return { values, gaveUp: running.attempt(() => invoke(main.methods.get('main')[0], undefined, [], at)) };
}

const describeValue = (value) => {
  const blamed = value?.kind === 'unknown' ? value : value?.spoilt;
  return blamed ? `?${sourceOf(blamed.cause)}` : (textOf(value) ?? itemsOf(value).map(describeValue).join());
};
const shown = (...args) =>
  run(...args)
    .values.map(describeValue)
    .join(' ');

describe('values', () => {
  test.each([
    [
      `show(1 + 2 + "a" + 1 + 2, 7 / 2, 7 / 2.0, 4.0, 0.1f, 'a' + 1, "" + 'a', 0x1F, 010, 1_000L);`,
      '3a12 3 3.5 4.0 0.1 98 a 31 8 1000',
    ],
    [
      'show(1000 * 60 * 60 * 24 * 30, 1000L * 60 * 60 * 24 * 30, (int) 3.9, (byte) 200, 1 << 4 | 1);',
      '-1702967296 2592000000 3 -56 17',
    ],
    ['double d = 5; int i = 5; i += 1.5; show(d, i++, ++i, 1 / 0);', '5.0 6 8 ?1 / 0'],
    [String.raw`show("\u00f6\t\"\101\\u", """` + '\n  a\n   b""");', 'ö\t"A\\u a\n b'],
    ['show(String.format("%d %s%%", 3, "x"), String.join("-", "a;b".split(";")), "Ab".toLowerCase());', '3 x% a-b ab'],
    ['StringBuilder b = new StringBuilder("a"); b.append(1).append("c"); show(b.toString());', 'a1c'],
    ['List<String> l = new ArrayList<>(Arrays.asList("b")); l.add(0, "a"); l.addAll(l); show(l);', 'a,b,a,b'],
    ['int[] a = new int[2]; a[1] = 4; show(a, a.length);', '0,4 2'],
    [
      'Map<String, Integer> m = new HashMap<>() {{ put("wood", 1); put("iron", 2); put("ham", 3); }}; show(m.keySet());',
      'ham,iron,wood',
    ],
    ['show(new TreeSet<>(Arrays.asList("b", "a", "b")));', 'a,b'],
    ['Iterator<String> i = Arrays.asList("a", "b").iterator(); while (i.hasNext()) show(i.next());', 'a b'],
    [
      'outer: for (int i = 0; ; i++) for (;;) { if (i == 1) continue outer; if (i > 2) break outer; show(i); break; }',
      '0 2',
    ],
    ['switch (2) { case 1: show(1); case 2: show(2); case 3: show(3); break; default: show(4); }', '2 3'],
    ['int i = 0; do show(i); while (++i < 2); if (i == 2); else show("no");', '0 1'],
  ])('%s', (body, expected) => expect(shown(body)).toBe(expected));

  test('picks overloads, and gathers variable arguments', () => {
    const members = `static String f(int n) { return "int"; } static String f(String s) { return "text"; }
      static int f(String s, String... more) { return more.length; }`;
    expect(shown('show(f(1), f("a"), f("a", "b", "c"), f("a", new String[] { "b" }));', members)).toBe('int text 2 1');
  });

  test('builds objects in Java’s order, with overriding, across files', () => {
    const far = `package q; public abstract class Far { protected static final String WORD;
      static { WORD = "far"; } Far() { tell(); } abstract void tell(); }`;
    const near = `static class Near extends Far { final String fixed = "fixed"; String late = "late";
      void tell() { show(WORD, fixed, late); } } enum Side { PORT, STARBOARD }`;
    expect(shown('new Near().tell(); show(Side.values(), Side.STARBOARD.ordinal());', near, far)).toBe(
      'far fixed null far fixed late PORT,STARBOARD 1',
    );
  });
});

describe('what is not known', () => {
  test.each([
    ['show("a" + Far.now() + "b");', '?Far.now()'],
    ['show(Far.now() != null ? 1 : 2, null == Far.now());', '?Far.now() ?Far.now()'],
    ['String s = "a"; if (Far.now()) s = "b"; show(s);', '?Far.now()'],
    ['List<String> l = new ArrayList<>(); for (String s : Far.all()) l.add("x"); show(l);', '?Far.all()'],
    ['List<String> l = Arrays.asList("a", "b"); Collections.shuffle(l); show(l);', '?Collections.shuffle(l)'],
    ['int n = 0; for (int i = 0; i < 3; i++) { n++; if (Far.now()) break; } show(n);', '?Far.now()'],
    ['int n = 0; if (Far.now()) throw new Error(); n++; show(n);', '1'],
    ['show(pick(), endless(Far.now()));', '?pick() ?endless(Far.now())'],
  ])('%s', (body, expected) => {
    const members = `static int pick() { if (Far.now()) return 1; return 2; }
      static int endless(int n) { if (n == 0) return 0; return endless(n - 1); }`;
    expect(shown(body, members)).toBe(expected);
  });

  test.each([
    'main();',
    'String s = "ab"; while (true) s += s;',
    'List<String> l = new ArrayList<>(Arrays.asList("a")); while (true) l.addAll(l);',
    'show(new int[2000000000]);',
  ])('gives up on %s', (body) => expect(run(body).gaveUp).toBeDefined());
});

describe('syntax', () => {
  test.each([
    ['class A {\n  int a = 1\n}', 'a ; is missing', 2],
    ['class A {\n  String a = "x;\n  String b = "y";\n}', 'the closing " of a string is missing', 2],
    ['class A {\n\n  String a = "\\q";\n}', 'unknown escape', 3],
    ['class A {\n  int\u00a0a;\n}', 'U+00A0', 2],
    [`class A { int a = ${'('.repeat(300)}1${')'.repeat(300)}; }`, 'nested more than 200 deep', 1],
  ])('refuses fault %#', (text, cause, line) => {
    const diagnostic = expect.objectContaining({
      message: expect.stringContaining(cause),
      place: { file: 'A.java', line },
    });
    expect(() => parse({ path: 'A.java', text })).toThrow(expect.objectContaining({ diagnostic }));
  });

  test('takes a long joined text', () => {
    expect(shown(`show(${Array(1000).fill('"a"').join(' + ')});`)).toBe('a'.repeat(1000));
  });
});

describe('excerpts', () => {
  const moved = (...args) => excerpt(run(...args).values[0], { provides: () => false, packageOf() {} });

  test('write constants in place, and bring imports and members', () => {
    const members = 'static final int N = -2; static int twice(int n) { return N * n + Far.SIZE; }';
    expect(moved('String word = "a"; show(x -> twice(word.length()) + x.word);', members)).toEqual({
      text: 'x -> twice("a".length()) + x.word',
      imports: new Map([['Far', 'q.Far']]),
      members: new Map([['twice()', 'static int twice(int n) { return (-2) * n + Far.SIZE; }']]),
    });
  });

  test('leave alone a name that the code declares itself', () => {
    const text = 'new Far() { int N; int f(int M) { return N + M + g(); } int g() { return 1; } }';
    expect(moved(`show(${text});`, 'static final int N = 1, M = 2;').text).toBe(text);
  });

  test.each([
    ['a changing field', 'x -> count++'],
    ['a list that other code fills', 'x -> SEEN.size()'],
    ['a class of the package that was not given', 'new Neighbour()'],
    ['an inherited method', 'x -> inherited()'],
    ['the object around it', 'x -> this'],
  ])('cannot take %s', (_, code) => {
    expect(
      moved(`show(${code});`, 'static int count; static final List<String> SEEN = new ArrayList<>();'),
    ).toBeUndefined();
  });
});
