// Whatever is typed into a field stays text: the generated code has the shape that it has for plain words.
import { describe, expect, test } from 'vitest';
import { withSeededIds } from '../core/ids.ts';
import { writeProject } from '../project/files.ts';
import { sampleProject } from '../project/sample/index.ts';
import { loadWasm } from '../source/testing/wasm.ts';
import { descendants, loadParser } from '../source/tree-sitter.ts';
import { XmlFault } from '../source/xml/tree.ts';
import { parseXml } from '../source/xml/parse.ts';
import { withNames, withTexts } from './testing/awkward.ts';
import { exercise, LINES } from './testing/exercise.ts';

const AWKWARD = [
  'a"b\'c"""d\\',
  'a*/b/*c//d--e-->',
  'a\\u000ab\\u0022c\\u',
  'a$\\{x}b$y%s',
  'a]]b]=]c]]>',
  '</script><b>&x;`[a](b)',
  'a\nb\rc\u2028d\u0085e',
  'a\0b\x1ac\uffff',
  'a\ud800b\udc00',
  '__proto__',
  'constructor',
  'toString',
];
const PATHS = ['../../x', '/x', 'C:\\x', '..\\x', 'con', 'aux.nul', '..', '', 'x'.repeat(300)];
const PARSERS = {
  kt: await loadParser('tree-sitter-kotlin', loadWasm),
  java: await loadParser('tree-sitter-java', loadWasm),
  lua: await loadParser('tree-sitter-lua', loadWasm),
};
const sample = await withSeededIds('0123456789abcdef'.repeat(2), async () => sampleProject());

/** Java reads Unicode escapes before anything else, even in comments. Its grammar here cannot take a NUL. */
const asJavacReads = (text) =>
  text.replace(/\\\\|\\u+([\da-f]{4})?/gi, (all, hex) =>
    all === '\\\\' ? all : hex ? String.fromCharCode(parseInt(hex, 16) || 1) : '\n#bad escape\n',
  );

/** The statements and declarations of a source file, in order. Fails for a file that is not well formed. */
function shapeOf({ path, text }) {
  const extension = path.split('.').at(-1);
  if (extension === 'json') JSON.parse(text);
  if (extension === 'svg' || extension === 'xml') expect(parseXml(text), path).not.toBeInstanceOf(XmlFault);
  if (extension === 'svg' || extension === 'md') expect(text, path).not.toMatch(/(?<!\\)<(\/script|b)>/);
  if (!PARSERS[extension]) return [];
  const source = (extension === 'java' ? asJavacReads(text) : text).replace(/\r\n?/g, '\n');
  const { root, hasError } = PARSERS[extension](source);
  const fault = [...descendants(root)].findLast(({ type, isMissing }) => type === 'ERROR' || isMissing);
  expect(hasError, `${path}: ${fault && source.slice(Math.max(0, fault.start - 80), fault.start + 80)}`).toBe(false);
  return [...descendants(root)]
    .map(({ type }) => type)
    .filter((type) => /statement|declaration|interpolation/.test(type));
}

async function shapesOf(project, text) {
  const { loaded, exported } = await exercise(project, { lines: [...LINES, text, `::${text}`, `/event ${text}`] });
  expect(loaded.unread).toEqual([]);
  expect(writeProject(loaded)).toEqual(writeProject(project));
  const shapes = {};
  for (const [id, { files }] of exported) {
    for (const { path } of files) expect(path).not.toMatch(/^\/|[\\:]|(^|\/)(\.\.|con|aux)(\/|\.|$)/i);
    expect(new Set(files.map(({ path }) => path.toLowerCase())).size).toBe(files.length);
    shapes[id] = files.filter(({ path }) => id !== 'bundle' || path.endsWith('.md')).flatMap(shapeOf);
  }
  return shapes;
}

describe('in every text', async () => {
  const plain = await shapesOf(withTexts(sample, 'plain'), 'plain');
  test.each(AWKWARD)('%j leaves the shape of the code as it is', async (text) => {
    expect(await shapesOf(withTexts(sample, text), text)).toEqual(plain);
  });
});

test.each([...AWKWARD, ...PATHS])(
  '%j in every name and setting gives well-formed files with safe paths',
  async (name) => {
    await shapesOf(withNames(sample, name), name);
  },
);

test('documents whose names differ only in case never share a file', async () => {
  const twins = Object.values(sample.documents).map((each) => ({
    ...each,
    id: `${each.id}x`,
    name: each.name.toUpperCase(),
    slug: each.slug.toUpperCase(),
  }));
  const documents = { ...sample.documents, ...Object.fromEntries(twins.map((each) => [each.id, each])) };
  const { exported } = await exercise({ ...sample, documents });
  for (const [id, { files }] of exported)
    expect(new Set(files.map(({ path }) => path.toLowerCase())).size, id).toBe(files.length);
  expect(exported.get('svg').diagnostics).toContainEqual(expect.objectContaining({ code: 'export/same-path' }));
});
