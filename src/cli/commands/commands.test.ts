import { existsSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { readFixture } from '../../core/testing/files.ts';
import { sampleWithTests } from '../../play/recorded/sample.ts';
import { contentsOf, inTemporaryFolders, questwright, read, write } from '../testing/terminal.ts';

inTemporaryFolders();
beforeEach(() => questwright('init town --sample'));

const ALL_SOUND = `Checked ${Object.keys(sampleWithTests().documents).length} documents: 0 errors, 0 warnings.`;
const FERRYMAN = 'town/dialogues/ferryman.json';
const market = readFixture('ruse-json/dialogues.json');
const lineOf = (file, words) => read(file).split(words)[0].split('\n').length;
const edit = (file, from, to) => write(file, read(file).replace(from, to));

test.each([
  'check',
  'chek town',
  'check town --jsno',
  'import town',
  'init ',
  'export town --to yaml --out x',
  'play town --seed many',
  '--port 70000',
])('“%s” is wrong usage', async (commandLine) => {
  expect(await questwright(commandLine)).toMatchObject({ status: 2, out: [], err: expect.stringContaining('--help') });
});

describe('init', () => {
  test('makes an empty project beside other files', async () => {
    write('My game/notes.txt', 'mine');
    expect((await questwright(['init', 'My game'])).status).toBe(0);
    expect(contentsOf('My game')).toEqual({
      'notes.txt': 'mine',
      'questwright.json': expect.stringContaining('"My game"'),
    });
  });

  test.each(['questwright.json', 'dialogues/ferryman.json'])('writes nothing where %s is in the way', async (file) => {
    write(`busy/${file}`, 'mine');
    expect(await questwright('init busy --sample')).toMatchObject({
      status: 1,
      err: expect.stringContaining('already'),
    });
    expect(contentsOf('busy')).toEqual({ [file]: 'mine' });
  });
});

describe('check', () => {
  test('finds nothing in the sample, however often it is named', async () => {
    const result = await questwright(`check town . ${FERRYMAN}`);
    expect(result).toEqual({ status: 0, out: [], err: ALL_SOUND });
  });

  test('names the file and the line of the row, also in a second project with the same ids', async () => {
    // A second copy of a command or an event would rightly collide with the first.
    for (const [file, text] of Object.entries(contentsOf('town')))
      if (!/^(commands|events)/.test(file)) write(`copy/${file}`, text);
    edit(FERRYMAN, 'Mind the eels', 'Mind the eel’s');
    const line = lineOf(
      FERRYMAN,
      JSON.parse(read(FERRYMAN)).cards.find(({ name }) => name === 'Aboard').statements[0].id,
    );
    for (const paths of ['town', 'town copy', 'copy town']) {
      const { status, out } = await questwright(`check ${paths}`);
      expect([status, ...out]).toEqual([
        1,
        expect.stringMatching(`^${FERRYMAN}:${line}: error dialogue/crashing-character .`),
      ]);
    }
  });

  test('prints JSON, and warnings alone do not fail', async () => {
    write('market.txt', market);
    const { status, out } = await questwright('check market.txt --json');
    expect(status).toBe(0);
    expect(JSON.parse(out[0]).diagnostics).toContainEqual({
      severity: 'warning',
      code: 'ruse-json/unknown-next',
      message: expect.stringContaining('40'),
      file: 'market.txt',
      line: lineOf('market.txt', '"next": 40'),
    });
  });

  test('reports every unreadable file with its line and cause', async () => {
    write('cut.json', market.slice(0, 100));
    write('empty/readme.md', 'Hello');
    write('town/dialogues/torn.json', '{\n"format": 1,,\n}');
    const { status, out } = await questwright('check town cut.json empty gone.kt');
    expect([status, ...out]).toEqual([
      1,
      expect.stringMatching(/^cut.json:\d: error file\/unreadable .*not valid JSON/),
      expect.stringMatching(/^empty:1: error file\/unknown-format /),
      expect.stringMatching(/^gone.kt:1: error file\/unreadable .*no such file/),
      expect.stringMatching(/^town\/dialogues\/torn.json:2: error file\/unreadable /),
    ]);
  });
});

describe('import', () => {
  test('takes what it knows from a plain folder, and says what it passed over', async () => {
    for (const name of ['dialogues.json', 'npc_definitions.json', 'items.txt']) {
      write(`server/data/${name}`, readFixture(`ruse-json/${name}`));
    }
    write('server/map.bin', new Uint8Array([0, 0, 0, 0]));
    const { status, err } = await questwright('import server --into new/project');
    expect([status, err]).toEqual([0, expect.stringContaining('server/map.bin')]);
    const files = ['dialogues/dialogues.json', 'lists/items.json', 'lists/npcs.json', 'questwright.json'];
    expect(Object.keys(contentsOf('new/project'))).toEqual(files);
  });

  test('adds a twin beside a document, and leaves every other byte alone', async () => {
    write('twin.json', read(FERRYMAN));
    write(FERRYMAN, JSON.stringify(JSON.parse(read(FERRYMAN))));
    const before = contentsOf('town');
    expect((await questwright('import twin.json --into town')).out).toEqual([
      'Added Ferryman 2 as town/dialogues/ferryman-2.json',
    ]);
    expect(contentsOf('town')).toEqual({ ...before, 'dialogues/ferryman-2.json': expect.any(String) });
  });

  test('keeps the list that a server’s list replaces', async () => {
    const before = read('town/lists/npcs.json');
    write('npcs.json', readFixture('ruse-json/npc_definitions.json'));
    await questwright('import npcs.json --into town');
    expect(contentsOf('town/lists')).toMatchObject({
      'npcs.json': expect.stringContaining('Porter'),
      'npcs.json.1.bak': before,
    });
  });

  test('changes nothing when one file is unreadable', async () => {
    write('good.json', market);
    write('bad.json', market.slice(0, 100));
    expect(await questwright('import good.json bad.json --into new')).toMatchObject({
      status: 1,
      err: expect.stringMatching(/^bad.json:\d/m),
    });
    expect(existsSync('new')).toBe(false);
  });

  test('brings a whole project into another', async () => {
    await questwright('import town --into other');
    expect(await questwright('check other')).toMatchObject({ status: 0, err: ALL_SOUND });
  });
});

describe('export', () => {
  test('writes the format’s files', async () => {
    write('market.json', market);
    expect((await questwright('export market.json --to ruse-json --out server')).status).toBe(0);
    expect(read('server/data/def/json/dialogues.json')).toBe(market);
  });

  test('is stopped by errors, unless forced', async () => {
    const stopped = await questwright('export town --to ruse-json --out server');
    expect(stopped).toMatchObject({
      status: 1,
      err: expect.stringMatching(/ferryman.json:\d+: error dialogue\/not-in-json/),
    });
    expect(existsSync('server')).toBe(false);
    expect((await questwright('export town --to ruse-json --out server --force')).status).toBe(0);
    expect(read('server/data/def/json/dialogues.json')).toContain('Mind the eels');
  });

  test('says why it cannot write', async () => {
    write('market.json', market);
    const { status, err } = await questwright('export market.json --to ruse-json --out market.json');
    expect([status, err]).toEqual([1, expect.stringContaining('a file stands where a folder should be')]);
  });
});

describe('play', () => {
  async function played(options, input) {
    const { out, ...rest } = await questwright(`play ${options} --json`, { input });
    return { ...rest, turns: out.map((line) => JSON.parse(line)) };
  }

  test('prints one object at the start and after every input', async () => {
    write('mara.json', '{"name": "Mara", "items": {"coins": 10}}');
    const { status, turns, err } = await played('town --start FERRYMAN --player mara.json', [
      '',
      '',
      '9',
      'hi',
      '1',
      '',
    ]);
    expect(status).toBe(0);
    expect(turns.map((turn) => turn.kind)).toEqual(['npc', 'player', 'menu', 'menu', 'menu', 'npc', 'end']);
    expect(Object.keys(turns[0])).toEqual(['kind', 'speaker', 'text', 'lines', 'packets', 'player']);
    expect(turns[0]).toMatchObject({ speaker: 'Ferryman', player: { variables: { borrowed: false, crossings: 0 } } });
    expect(turns[0].lines[0]).toBe(' Need a crossing, Mara?');
    expect(turns[3]).toEqual({ ...turns[2], packets: [] });
    expect(err).toContain('Pick an option from 1 to 4.');
    expect(turns[6].packets.map(([name]) => name)).toEqual(['sendInterfaceRemoval', 'sendMessage']);
  });

  test('begins with the only dialogue, or else with none', async () => {
    write('market.json', market);
    expect((await played('market.json', [])).turns[0].kind).toBe('npc');
    expect((await played('town', ['/talk quay'])).turns.map((turn) => turn.kind)).toEqual(['end', 'menu']);
  });

  test('talks to an NPC, to whom numbers and empty lines are said too', async () => {
    const lines = ['hi', '2', '', '/set {"level": 3}', 'task', 'no', '/wait 31000'];
    const { status, turns } = await played('town --start keeper-orla', lines);
    expect(status).toBe(0);
    expect(turns.map(({ kind, state, said, candidates }) => [kind, state, said, candidates])).toEqual([
      ['speech', 'IDLE', [], []],
      ['speech', 'ATTENDING', ['Mind the #stairs. I keep the #lamp.'], [0]],
      ...Array(3).fill(['speech', 'ATTENDING', [], []]),
      ['speech', 'QUEST_OFFERED', ['Will you bring me two pieces of wood?'], [6]],
      ['speech', 'ATTENDING', ['Then tread lightly.'], [9]],
      ['speech', 'IDLE', ['Fair winds.'], []],
    ]);
    expect(turns.at(-1).player).toMatchObject({ level: 3, karma: 5, quests: { stairs: 'rejected' } });
  });

  test('reads as text', async () => {
    const { out } = await questwright('play town --start quay', { input: ['2'] });
    expect(out).toEqual(expect.arrayContaining(['  2. I have no money.', 'A loan:', '  * give 10 coins']));
  });

  test('a fault is told with its place, and fails', async () => {
    edit(FERRYMAN, 'not $borrowed', 'not $lent');
    const { status, turns, err } = await played('town --start quay', []);
    expect([status, turns[0].kind, err]).toEqual([
      1,
      'end',
      expect.stringMatching(/ferryman.json:\d+: error play\/fault .*\$lent/),
    ]);
  });

  test.each([
    ['--start nobody', 'No dialogue, entry or NPC is called'],
    ['--player bad.json', 'bad.json:1: error file/unreadable'],
  ])('%s is refused', async (option, words) => {
    write('bad.json', '{"level": "high"}');
    expect(await played(`town ${option}`, [])).toEqual({ status: 1, turns: [], err: expect.stringContaining(words) });
  });
});
