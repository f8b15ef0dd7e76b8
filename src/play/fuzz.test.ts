// Damaged input must end in a result or a refusal. FUZZ_RUNS and FUZZ_SEED give a longer or another search.
import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultOfJoker, findsJoker } from '../content/npc/play/language/joker.ts';
import { parseLine } from '../content/npc/play/language/sentence.ts';
import { parseTrigger } from '../content/npc/play/language/trigger.ts';
import { readWordList } from '../content/npc/play/language/word-list.ts';
import { piecesOf } from '../content/npc/play/markup.ts';
import { Refusal } from '../core/diagnostics.ts';
import { bytesOf } from '../core/encode.ts';
import { withSeededIds } from '../core/ids.ts';
import { fixturePath, readFixture } from '../core/testing/files.ts';
import { zip } from '../project/archive.ts';
import { BUNDLE_FORMAT, FORMATS } from '../project/export.ts';
import { writeProject } from '../project/files.ts';
import { addImported, readBatch } from '../project/import.ts';
import { emptyProject } from '../project/project.ts';
import { IMPORTERS, isImportable } from '../project/recognise.ts';
import { sampleProject } from '../project/sample/index.ts';
import { readJar } from '../source/class-file/jar.ts';
import { parseLenientJson } from '../source/lenient-json.ts';
import { loadWasm } from '../source/testing/wasm.ts';
import { parseXml } from '../source/xml/parse.ts';
import { parseAction, parseExpression, parseTemplate } from '../world/expression/parse.ts';
import { loadBundle } from './runtime.ts';
import { exercise } from './testing/exercise.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 12);
const seed = Number(process.env.FUZZ_SEED ?? 7);
const SPLINTERS = [
  ...'" \' \\ { } ( ) [ ] < > & # * | , . $ - 0 -1 1e999 99999999999 null true __proto__ constructor toString'.split(
    ' ',
  ),
  ...['', '\n', '\0', '\xff\xff\xff\x7f'],
];

/** Swaps whole words more often than bytes, since a file that still parses reaches further. */
function mutated(bytes) {
  const tokens = strFromU8(bytes, true).match(/\w+|[^]/g) ?? [];
  const words = [...tokens.keys()].filter((index) => /\w/.test(tokens[index]));
  const edit = fc.noBias(fc.tuple(fc.nat(5), fc.nat(), fc.nat()));
  return fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) => {
    const changed = [...tokens];
    for (const [way, at, other] of edits) {
      const [word, anywhere] = [words[at % words.length], at % tokens.length];
      if (way < 2) changed[word] = tokens[words[other % words.length]];
      else if (way < 4) changed[word] = SPLINTERS[other % SPLINTERS.length];
      else if (way < 5) changed[anywhere] = SPLINTERS[other % SPLINTERS.length];
      else changed.splice(anywhere, other % 12);
    }
    return strToU8(changed.join(''), true);
  });
}

async function fuzz(bytes, numRuns, read) {
  const survives = async (input) => {
    try {
      await read(input);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(error.diagnostic.message).not.toBe('');
    }
  };
  const { failed, errorInstance, counterexamplePath } = await fc.check(fc.asyncProperty(mutated(bytes), survives), {
    seed,
    numRuns,
    endOnFailure: true,
  });
  expect(failed, `Run ${counterexamplePath}: ${errorInstance?.stack}`).toBe(false);
}

const sample = await withSeededIds('0123456789abcdef'.repeat(2), async () => sampleProject());
const { exported } = await exercise(sample);
const bundle = zip(exported.get('bundle').files);
const fixture = (path) => ({ path, bytes: new Uint8Array(readFileSync(fixturePath(path))) });
const fixtures = readdirSync(fixturePath(''), { recursive: true })
  .filter((path) => /\.(kt|java|lua|txt|xml|json)$/.test(path) && !path.includes('cases'))
  .sort()
  .map(fixture);
const ITEMS =
  '<items><item name="oil"><type class="misc" subclass="oil" tileid="-1"/><implementation class-name="games.stendhal.server.entity.item.StackableItem"/></item></items>';
const seeds = [
  ...Array.from(writeProject(sample), ([path, text]) => ({ path, bytes: strToU8(text) })),
  ...[...exported].flatMap(([id, { files }]) =>
    id === 'bundle' ? [] : files.map((file) => ({ path: `${id}/${file.path}`, bytes: bytesOf(file) })),
  ),
  ...fixtures.filter(({ path }) => !path.startsWith('projects')),
  { path: 'items.xml', bytes: strToU8(ITEMS) },
].filter((file) => file.bytes.length < 20_000 && isImportable(file));

test('every importer has a file to be fuzzed with', () => {
  const isReached = (importer) =>
    seeds.some(({ bytes }) => importer.recognisesBytes?.(bytes) ?? importer.recognises(strFromU8(bytes)));
  expect(IMPORTERS.filter((importer) => !isReached(importer)).map(({ label }) => label)).toEqual([]);
});

const formats = FORMATS.filter((format) => format !== BUNDLE_FORMAT);
const archives = [
  { path: 'bundle.zip', bytes: bundle },
  { path: 'files.zip', bytes: zip([fixture('ruse-json/items.txt'), fixture('ruse-json/lenient.json')]) },
];
test.each([...seeds, ...archives])(
  '$path, damaged, is refused or can be saved, played and exported',
  ({ path, bytes }) =>
    fuzz(bytes, RUNS, async (input) => {
      const blank = emptyProject('Fuzz');
      const { project } = addImported(blank, await readBatch([{ path, bytes: input }], blank, loadWasm), 'keep-both');
      const { loaded } = await exercise(project, { formats }).catch((error) => expect.unreachable(error.stack));
      expect(loaded.unread).toEqual([]);
    }),
);

const words = readWordList(readFixture('stendhal/small-words.txt'));
const game = loadBundle(bundle);
const talking = game.start();
talking.send('/talk Ferryman');
const resume = (text) => {
  let session;
  try {
    session = game.resume(JSON.parse(text));
  } catch (error) {
    return expect(error.name).toBeOneOf(['SyntaxError', 'Error']);
  }
  for (const line of ['', '1', '/wait 60000']) session.send(line);
};

test.each([
  ['conditions', 'not has("coins", 2 * (3 + $a)) and level() >= -1.5 or $b == "a\\"b"', parseExpression],
  ['actions', '$crossings = max($crossings + 1, 2)', parseAction],
  ['templates', 'Hello \\{ {name()} and {$a + "}"}', parseTemplate],
  ['lenient JSON', readFixture('ruse-json/lenient.json'), (text) => parseLenientJson({ path: 'a.json', text })],
  [
    'XML',
    '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "&#65;">]><a b="&e;"><!-- c --><![CDATA[d]]>&lt;</a>',
    parseXml,
  ],
  ['sentences', 'Would you buy 2 bottles of oil, and give me a dozen?', (text) => parseLine(text, words)],
  ['triggers', '|EXACT|NOCASE|buy * oil/OBJ', (text) => parseTrigger(text, words)],
  ['jokers', 'a*(b|[c-e]{1,2})+\\d?', (text) => faultOfJoker(text) ?? findsJoker(text, 'aab1')],
  ['markup', "Ask for #oil, #'a job' or §'lamp oil' \\# now", piecesOf],
  ['/set', '/set {"level": 5, "variables": {"crossings": 1}}', (text) => game.start().send(text)],
  ['/event', '/event login {"a": 1}', (text) => game.start().send(text)],
  ['/talk', '/talk Ferryman/start', (text) => game.start().send(text)],
  ['commands', '::tele 3200 3200 0', (text) => game.start().send(text)],
  ['saved games', JSON.stringify(talking.save()), resume],
])('damaged %s give a result or a refusal', (_, text, read) =>
  fuzz(strToU8(text), 20 * RUNS, (bytes) => read(strFromU8(bytes))),
);

test('damaged class files give a result or a refusal', () => {
  const [path, bytes] = Object.entries(unzipSync(fixture('parabot/client.jar').bytes)).find(([name]) =>
    name.endsWith('.class'),
  );
  return fuzz(bytes, 20 * RUNS, (input) => readJar({ path: 'a.jar', bytes: zip([{ path, bytes: input }]) }));
});
