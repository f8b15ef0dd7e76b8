import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inTemporaryFolders, questwright, write } from '../cli/testing/terminal.ts';
import { bytesOf } from '../core/encode.ts';
import { readFixture } from '../core/testing/files.ts';
import { loadWasm } from '../source/testing/wasm.ts';
import { zip } from './archive.ts';
import { checkProject } from './check.ts';
import { exportProject, findFormat, usualFormat } from './export.ts';
import { addImported, readBatch } from './import.ts';
import { emptyProject } from './project.ts';
import { IMPORTERS, recognise } from './recognise.ts';
import { sampleProject } from './sample/index.ts';
import { BLANK_LINES, ENCODINGS, LENIENT, PATHS } from './testing/saved-forms.ts';

const exported = async (format, extension) =>
  (await exportProject(sampleProject(), findFormat(format))).files.find(({ path }) => extension.test(path));
const textOf = async (format, extension) => (await exported(format, extension)).text;
const own = (name) => readFixture(`projects/format-1/${name}`);

const ITEMS = `<?xml version="1.0" encoding="UTF-8"?>
<items>
  <item name="épée"><implementation class-name="games.stendhal.server.entity.item.Item"/></item>
  <item name="net"/>
</items>
`;

/** Each has an accent, so that no encoding is the same as another. What the engine rejects follows the text. */
const JAVA = /mark|UTF-16/;
const SAMPLES = [
  ['questwright.json', own('questwright.json').replace('the fare', 'the café fare')],
  ['ferryman.json', own('dialogues/ferryman.json').replace('"Ferryman"', '"Passeur âgé"')],
  ['orla.json', own('npcs/keeper-orla.json').replace('Keeper Orla', 'Órla')],
  ['npcs.json', own('lists/npcs.json').replace('clerk', 'employé')],
  ['Ferryman.kt', readFixture('ruse/Ferryman.kt').replace('coins', 'écus'), /without/],
  ['npc_definitions.json', readFixture('ruse-json/npc_definitions.json').replace(/"name": "/, '$&É'), /UTF-16/],
  ['items.txt', readFixture('ruse-json/items.txt').replace('Eel', 'Éel'), JAVA],
  ['story.yarn', 'title: Start\n---\nÉlise: Hello.\n-> Bye\n    <<set $met to true>>\n===\n'],
  ['dialogues.json', readFixture('ruse-json/dialogues.json').replace(/"line1": "/, '$&É'), /UTF-16/],
  ['items.xml', ITEMS],
  ['words.txt', `${readFixture('stendhal/small-words.txt')}café\tOBJ\nodd\n`, /without/],
  ['zone.xml', (await textOf('stendhal-java', /\.xml$/)).replace('’', 'é')],
  ['table.json', readFixture('stendhal/example/table.json').replace(/"reply": "/, '$&É')],
  ['bees.lua', readFixture('stendhal-lua/beekeeper.lua').replace(/addGreeting\("/, '$&É'), JAVA],
  ['KeeperNPC.java', readFixture('stendhal-java/KeeperNPC.java').replace(/addGreeting\("/, '$&É'), JAVA],
  [
    'hooks.xml',
    readFixture('parabot/cases/bom-crlf.xml')
      .replace(/[\ufeff\r]/g, '')
      .replace('getTick', 'getÉtat'),
  ],
  ['server.json', readFixture('parabot/server-cases/minimal.json').replace('Ada', 'Zoé')],
  ['Thing.java', `${readFixture('marauroa-java/harbour/entity/Thing.java')}// é\n`, JAVA],
  ['classes.json', (await textOf('rpclass-table', /\.json$/)).replace(/"name": "(?=\w)/, '$&é')],
  ['Ferry.java', `${await textOf('matrix-java', /Ferry\w*\.java$/)}// é\n`, JAVA],
].map(([name, text, rejected]) => ({ name, text, rejected, bytes: Buffer.from(text) }));
const BINARY = { name: 'classes.bin', bytes: bytesOf(await exported('marauroa-wire', /\.bin$/)) };

const ABOUT_THE_FORM = /^file\/\w+-encoding$/;

async function outcomeOf(path, bytes) {
  const batch = await readBatch([{ path, bytes }], emptyProject('Forms'), loadWasm);
  const { project } = addImported(emptyProject('Forms'), batch, 'keep-both');
  const formats = new Set(Object.values(project.documents).map(usualFormat));
  const exports = await Promise.all([...formats].map((format) => exportProject(project, format)));
  const all = [...batch.refused, ...batch.diagnostics, ...checkProject(project)];
  return {
    project,
    files: exports.flatMap(({ files }) => files),
    notes: all.filter(({ code }) => ABOUT_THE_FORM.test(code)),
    problems: all.filter(({ code }) => !ABOUT_THE_FORM.test(code)),
  };
}

/** Without what may differ: ids, the file's name, and the form of the texts that are kept as they are written. */
function essenceOf({ project, files, problems }, lineOf = (line) => line) {
  const kept = (text) =>
    text
      .replace(/^\ufeff|encoding="[^"]*"/g, '')
      .replace(/\s*[\r\n]/g, '\n')
      .replace(/^\s*\/\/\n/gm, '')
      .replace(/(\\n)+/g, '\\n')
      .trim();
  const text = JSON.stringify(
    {
      project,
      files: files.map(({ path, text, bytes }) => [path, text ? kept(text) : bytes]),
      problems: problems.map(({ code, place }) => [code, place.line && lineOf(place.line)]),
    },
    function (key, value) {
      return typeof value === 'string' && (key === 'words' || this.kind === 'hooks' || value.startsWith('lua_'))
        ? kept(value)
        : value;
    },
  );
  const ids = new Set(Array.from(text.matchAll(/"id":"([a-z][a-z\d]{5,})"/g), ([, id]) => id));
  return JSON.parse([...ids].reduce((sum, id, index) => sum.replaceAll(id, `id${index}`), text));
}

test('every importer has a sample', () => {
  const used = [...SAMPLES, BINARY].map(({ name, bytes }) => recognise({ path: name, bytes }, new Set()).importer);
  // Java files go to one importer, from which the others borrow theirs.
  used.push(
    ...IMPORTERS.filter((importer) =>
      SAMPLES.some(({ name, text }) => importer.borrows?.([{ path: name, text }]).length > 0),
    ),
  );
  expect(IMPORTERS.filter((importer) => !used.includes(importer)).map(({ label }) => label)).toEqual([]);
});

describe.each([...SAMPLES, BINARY])('$name', ({ name, bytes }) => {
  test.each(Object.keys(PATHS))('with %s, loose and in a zip', async (form) => {
    const clean = essenceOf(await outcomeOf(`é${name}`, bytes));
    const path = PATHS[form](`é${name}`);
    expect(essenceOf(await outcomeOf(path, bytes))).toEqual(clean);
    expect(essenceOf(await outcomeOf('Mes fichiers.ZIP', zip([{ path, bytes }])))).toEqual(clean);
  });
});

/** Forms that the engine rejects, and that the format's own checks report. */
const KEPT_FAULTS = {
  'hooks.xml': [/before/, /declaration/],
  'items.xml': [/before/, /declaration/],
  'server.json': [/^a byte order mark/, /byte order mark/],
};

describe.each(SAMPLES)('$name', ({ name, text, bytes, rejected }) => {
  async function expectSame(form, changed, lineOf) {
    const [clean, outcome] = [await outcomeOf(name, bytes), await outcomeOf(name, changed)];
    const [faulty, cause] = KEPT_FAULTS[name] ?? [];
    const said = faulty?.test(form) ? outcome.problems.filter(({ message }) => cause.test(message)) : [];
    expect(said).toHaveLength(faulty?.test(form) ? 1 : 0);
    const problems = outcome.problems.filter((problem) => !said.includes(problem));
    expect(essenceOf({ ...outcome, problems })).toEqual(essenceOf(clean, lineOf));
    return outcome.notes.map(({ code }) => code);
  }

  test('is clean, and has an accent', async () => {
    const { notes, problems } = await outcomeOf(name, bytes);
    expect([...notes, ...problems].filter(({ code }) => code.startsWith('file/'))).toEqual([]);
    expect(text).toMatch(/^[\0-\xff]*[\xc0-\xff][\0-\xff]*$/);
  });

  test.each(Object.keys(ENCODINGS))('with %s', async (form) => {
    const notes = await expectSame(form, ENCODINGS[form](text));
    const isGuessed = /1252|8859/.test(form) && !text.startsWith('<?xml');
    expect(notes.includes('file/guessed-encoding')).toBe(isGuessed);
    expect(notes.includes('file/engine-encoding')).toBe(rejected?.test(form) ?? false);
  });

  test.each(Object.keys(BLANK_LINES))('with %s', async (form) => {
    const [change, lineOf] = BLANK_LINES[form];
    expect(await expectSame(form, Buffer.from(change(text)), lineOf)).toEqual([]);
  });

  if (name === 'server.json') {
    test.each(Object.keys(LENIENT))('with %s is opened, with the fault that Parabot finds', async (form) => {
      const { project, problems } = await outcomeOf(name, Buffer.from(LENIENT[form](text)));
      expect(Object.values(project.documents)).toMatchObject([{ server: LENIENT[form](text) }]);
      expect(problems.map(({ message }) => message).join()).toMatch(/JSON/);
    });
  } else if (name.endsWith('.json')) {
    test.each(Object.keys(LENIENT))('with %s', async (form) => {
      // A comment above a dialogue's entry is kept as a note, so the clean file has the same ones.
      const strict = /comments/.test(form) && name === 'dialogues.json' ? LENIENT[form](text) : text;
      const lenient = /comments/.test(form) ? LENIENT['bare keys'](LENIENT[form](text)) : LENIENT[form](text);
      expect(essenceOf(await outcomeOf(name, Buffer.from(lenient)))).toEqual(
        essenceOf(await outcomeOf(name, Buffer.from(strict))),
      );
    });
  }
});

describe('on the command line', () => {
  inTemporaryFolders();
  const FILES = ['questwright.json', 'dialogues/ferryman.json', 'lists/npcs.json', 'lists/items.json'];
  const PLAYER = '{\n  "name": "Zoé",\n  "variables": { "crossings": 3 }\n}\n';
  const blank = Object.entries(BLANK_LINES).map(([form, [change]]) => [form, change]);

  async function played(saveProject, savePlayer, player = 'player.json') {
    for (const file of FILES)
      write(`mon île/${file}`, saveProject(own(file).replaceAll('"Ferryman"', '"Passeur âgé"')));
    write(player, savePlayer(PLAYER));
    const { status, out } = await questwright(['play', 'mon île', '--player', player, '--json'], { input: ['', '1'] });
    expect([status, out.join()]).toEqual([0, expect.stringMatching(/Zoé/)]);
    expect(readFileSync(`mon île/${FILES[1]}`)).toEqual(
      Buffer.from(saveProject(own(FILES[1]).replaceAll('"Ferryman"', '"Passeur âgé"'))),
    );
    return out;
  }

  test.each([...Object.entries(ENCODINGS), ...blank])('a project and a player with %s', async (_, save) => {
    expect(await played(save, save)).toEqual(await played(String, String));
  });

  test.each(Object.entries(LENIENT))('a player with %s', async (_, save) => {
    expect(await played(String, save)).toEqual(await played(String, String));
  });

  test.each(Object.entries(PATHS))('a player with %s', async (_, rename) => {
    expect(await played(String, String, rename('player.json'))).toEqual(await played(String, String));
  });
});
