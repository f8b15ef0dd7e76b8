// The Java and the Lua export, each read back by its importer.
import { describe, expect, test } from 'vitest';
import { readFixture, readJsonFixture } from '../../../../core/testing/files.ts';
import { loadWasm } from '../../../../source/testing/wasm.ts';
import { ANY, IDLE } from '../../model.ts';
import { PHRASE_LISTS } from '../../play/phrases.ts';
import { libraryOf, npcOfTable, npcWith, row } from '../../play/testing/npcs.ts';
import { importers as dataImporters } from '../stendhal-data/index.ts';
import { write as writeJava } from '../stendhal-java/export/write.ts';
import { importer as javaImporter } from '../stendhal-java/import/importer.ts';
import { write as writeLua } from '../stendhal-lua/export/write.ts';
import { importers as luaImporters } from '../stendhal-lua/index.ts';
import { essenceOf, hardNpc } from './testing/npcs.ts';

const library = libraryOf([]);
const settings = { package: 'town.npcs' };
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code.split('/')[1]);
const example = () => npcOfTable(readFixture('stendhal/example/table.json'));

const JAVA = { language: 'java', write: writeJava, importer: javaImporter, other: 'lua', comment: '//' };
const LUA = { language: 'lua', write: writeLua, importer: luaImporters[0], other: 'java', comment: '--' };

describe.each([JAVA, LUA])('the $language export', ({ language, write, importer, other, comment }) => {
  const exported = (...npcs) => write(npcs, { library, settings });

  async function readBack({ files: [file] }) {
    expect(importer.recognises(file.text)).toBe(true);
    return (await importer.load())([file], { library, loadWasm });
  }

  async function expectRoundTrip(npc) {
    const written = exported(npc);
    const imported = await readBack(written);
    expect([...written.diagnostics, ...imported.diagnostics]).toEqual([]);
    expect(essenceOf(imported.documents[0], library)).toEqual(essenceOf(npc, library));
  }

  test('of every recorded machine comes back the same', async () => {
    const machines = readJsonFixture('stendhal/machines.json').map(({ npc }) => npcOfTable(JSON.stringify(npc)));
    for (const npc of [example(), ...machines]) await expectRoundTrip(npc);
  }, 30_000);

  test('keeps hard text, the names of states and the placement', () => expectRoundTrip(hardNpc()));

  test('keeps a text that is too long for one Java constant', () =>
    expectRoundTrip(npcWith([row('x', 'é'.repeat(50_000))])));

  test('uses the shortcuts where a row is exactly one', () => {
    const { text } = exported(example()).files[0];
    const methods = Array.from(text.matchAll(/npc[.:](add[A-Z]\w+)/g), ([, method]) => method);
    expect(new Set(methods)).toEqual(
      new Set(['addGreeting', 'addJob', 'addHelp', 'addReply', 'addQuest', 'addGoodbye']),
    );
    expect(text).toContain('ConversationPhrases.QUEST_MESSAGES');
  });

  test('holds custom code of its own language as it is', () => {
    const written = exported(npcWith([row('x', 'X.', { condition: `${language}_test("mine(1) ${comment} why")` })]));
    expect(written.diagnostics).toEqual([]);
    expect(written.files[0].text).toContain(`mine(1) ${comment} why\n`);
  });

  test.each([`${other}_do("theirs()")`, 'custom_do("Shop$1")', `custom_do("Shop$1", "theirs()", "${language}")`])(
    'reports %s at its row, and marks the gap',
    async (action) => {
      const gap = row('x', 'X.', { actions: ['give_xp(5)', action] });
      const npc = npcWith([gap]);
      const written = exported(npc);
      const place = { document: npc.id, card: gap.state, row: gap.id };
      expect(written.diagnostics).toMatchObject([{ severity: 'error', code: 'stendhal-export/custom-code', place }]);
      expect(written.files[0].text).toContain(`${comment} MISSING: `);
      expect((await readBack(written)).documents[0].transitions[1].actions).toHaveLength(2);
    },
  );

  test('reports each broken row once, and still writes the others', async () => {
    const written = exported(npcWith([row('a', 'A.', { condition: 'has_item(' }), row('b', 'B.', { next: 'gone' })]));
    expect(codesOf(written)).toEqual(['unwritable', 'unknown-state']);
    expect((await readBack(written)).documents[0].transitions).toHaveLength(3);
  });

  test('writes what the import left out as a comment', () => {
    const written = exported({ ...npcWith([]), leftOut: ['addShop(npc,\n"\\u")'] });
    expect(codesOf(written)).toEqual(['left-out']);
    expect(written.files[0].text).toMatch(new RegExp(`${comment} addShop\\(npc,\n\\s*${comment} "`));
  });

  test('keeps the farewell of a goodbye with more words, and warns where it cannot', async () => {
    const goodbye = (triggers) => row(triggers, 'Bye.', { state: ANY, next: IDLE, actions: ['goodbye()'] });
    const longer = exported({ ...npcWith([]), transitions: [goodbye(['later', ...PHRASE_LISTS.GOODBYE])] });
    expect(longer.diagnostics).toEqual([]);
    expect((await readBack(longer)).documents[0].transitions).toMatchObject([
      { triggers: PHRASE_LISTS.GOODBYE, actions: ['goodbye()'] },
      { triggers: ['later'], reply: 'Bye.', actions: [] },
    ]);
    expect(codesOf(exported(npcWith([goodbye(['later'])])))).toEqual(['no-farewell']);
  });

  test('gives each NPC its own file, and reports two of one name', () => {
    const written = exported(...['Ida', 'IDA', '日本', '中国'].map((name) => ({ ...npcWith([]), name })));
    const paths = written.files.map(({ path }) => path.toLowerCase());
    expect(new Set(paths).size).toBe(paths.length);
    expect(paths.join('')).toMatch(/^[\w/.-]+$/);
    expect(codesOf(written)).toEqual(['same-name']);
  });
});

describe('a Java class', () => {
  test('has its line of zone XML beside it', () => {
    const { files } = writeJava([{ ...example(), name: 'speaker' }], { library, settings });
    expect(files.map(({ path }) => path)).toEqual([
      'src/town/npcs/SpeakerNPC2.java',
      'src/town/npcs/SpeakerNPC2.zone.xml',
    ]);
    expect(files[1].text).toContain('<configurator class-name="town.npcs.SpeakerNPC2"/>');
    expect(dataImporters.filter(({ recognises }) => recognises(files[1].text))).toHaveLength(1);
  });

  test.each(['', 'town.new', '../up'])('cannot be in the package “%s”', (name) => {
    const written = writeJava([example()], { library, settings: { package: name } });
    expect(codesOf(written)).toEqual(['bad-setting']);
    expect(written.files[0].path).toBe('src/games/stendhal/server/maps/questwright/MaritNPC.java');
  });

  test('spreads many rows over several methods', () => {
    const npc = npcWith(Array.from({ length: 3000 }, (_, index) => row(`word${index}`)));
    expect(writeJava([npc], { library, settings }).files[0].text.match(/private void addDialogue/g)).toHaveLength(3);
  });

  test('leaves the names that custom code uses to it', () => {
    const npc = npcWith(
      [row('x', 'X.', { condition: 'java_test("(player, sentence, npc) -> SHY")', next: 'Shy' })],
      ['Shy'],
    );
    const java = { imports: ['java.util.Set'], members: 'private static final boolean SHY = true;' };
    const { text } = writeJava([{ ...npc, java }], { library, settings }).files[0];
    for (const part of ['import java.util.Set;', java.members, 'SHY_2 =', 'SpeakerNPC speaker)'])
      expect(text).toContain(part);
  });

  test('holds no unicode escape in a comment', () => {
    const npc = npcWith([row('x', 'X.', { comment: 'C:\\users \\\\u' })]);
    expect(writeJava([npc], { library, settings }).files[0].text).toContain('// C:\\\\users \\\\u\n');
  });
});

test('Lua functions come back the same from any number of exports', async () => {
  const read = async (text) =>
    (await (await LUA.importer.load())([{ path: 'a.lua', text }], { library, loadWasm })).documents[0];
  const first = await read(readFixture('stendhal-lua/beekeeper.lua'));
  const second = await read(writeLua([first], { library, settings }).files[0].text);
  expect(essenceOf(second, library)).toEqual(essenceOf(first, library));
});
