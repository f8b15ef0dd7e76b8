import { describe, expect, test } from 'vitest';
import { readFixture, readJsonFixture } from '../../../../../core/testing/files.ts';
import { loadWasm } from '../../../../../source/testing/wasm.ts';
import { libraryOf, npcWith } from '../../../play/testing/npcs.ts';
import { toTable } from '../../convert/to-table.ts';
import { importers } from '../index.ts';
import { readScripts } from './read.ts';

const library = libraryOf([]);
const read = (text, known = library) => readScripts([{ path: 'npc.lua', text }], { library: known, loadWasm });
const placesOf = ({ diagnostics }) => diagnostics.map(({ code, place }) => `${place.line} ${code.split('/')[1]}`);

/** The statements start on line 2. */
async function readStatements(text) {
  const imported = await read(`local S, npc = ConversationStates, entities:createSpeakerNPC("Ida")\n${text}`);
  return { ...imported, npc: imported.documents[0], rows: imported.documents[0].transitions };
}

test('the example gives the table that the engine makes of it', async () => {
  const { documents, diagnostics } = await read(readFixture('stendhal/example/ferrywoman.lua'));
  expect(diagnostics).toEqual([]);
  expect(toTable(documents[0], library).table).toMatchObject({
    transitions: readJsonFixture('stendhal/example/table.json').transitions,
    placement: { zone: '0_semos_city', x: 20, y: 40, description: 'You see Marit, who rows the ferry.' },
  });
});

test('a script with helpers, loops and functions is followed', async () => {
  const imported = await read(readFixture('stendhal-lua/beekeeper.lua'));
  const [{ transitions, states, placement, leftOut }] = imported.documents;
  const rowFor = (word) => transitions.find(({ triggers }) => triggers.includes(word));

  expect(transitions).toHaveLength(12);
  expect(rowFor('help').reply).toBe('I keep bees.');
  expect(rowFor('task').reply).toBe('Will you bring me just 4 #wood and 1 #iron for my #hives?');
  expect(states[rowFor('task').next]).toMatchObject({ name: 'Asking for frames', engineName: 'QUESTION_1' });
  expect(rowFor('hives').condition).toBe('quest_active("hive_frames") and has_item("wood", 4) and has_item("iron", 1)');
  expect(rowFor('wait').condition).toBe('not time_passed("hive_frames", 120)');
  expect(rowFor('mood').comment).toBe('Only old hands get an honest answer.');
  expect(rowFor('mood').condition).toMatch(/^lua_test\(.*getLevel/s);
  expect(placement).toMatchObject({ zone: '0_semos_village_w', x: 12, y: 30 });
  expect(leftOut).toEqual(['merchants:addSeller(npc, merchants.shops:get("food&drinks"), false)']);
  expect(placesOf(imported)).toEqual(['34 custom-code', '65 left-out']);
  expect(imported.origins.get(rowFor('mood').id)).toEqual({ file: 'npc.lua', line: 34 });
});

test('the definitions of later servers are read', async () => {
  const { documents, diagnostics } = await read(`
    game:setZone("int_hut")
    local npc = entities:create({type = "SpeakerNPC", name = "Ida", class = "oldmannpc", path = {nodes = {{3, 4}}},
      greeting = {text = "Hello."}, replies = {bye = "Bye now.", job = "None."}})
    npc:add(ConversationStates.IDLE, "x", conditions:orC({conditions:notC(conditions:create("AlwaysTrueCondition"))}),
      ConversationStates.IDLE, "X.", nil)
    game:add(npc)`);
  expect(diagnostics).toEqual([]);
  expect(documents[0].transitions.map(({ reply }) => reply)).toEqual(['Hello.', 'None.', 'Bye now.', 'X.']);
  expect(documents[0].transitions[3].condition).toBe('any_of(not always())');
  expect(documents[0].placement).toMatchObject({ zone: 'int_hut', x: 3, y: 4, sprite: 'oldmannpc' });
});

test('a quest adds its rows to an NPC of the project', async () => {
  const { documents, extended } = await read(
    'local quest = quests:create("q")\nquest.init = function() entities:getNPC("Ida"):addReply("q", "Yes.") end',
    libraryOf(npcWith([])),
  );
  expect(documents).toEqual([]);
  expect(extended[0].transitions.at(-1).triggers).toEqual(['q']);
});

test('a table with names is gone through as written, with a warning that the server has its own order', async () => {
  const imported = await readStatements(
    'for word, n in pairs({bee = 2, fly = 2}) do\nnpc:addReply(word, grammar:plnoun(n, word)) end',
  );
  expect(imported.rows.map(({ reply }) => reply)).toEqual(['bees', 'flies']);
  expect(placesOf(imported)).toEqual(['2 not-followed']);
});

test('del removes the rows with that label', async () => {
  const add = (label) => `npc:add(S.IDLE, "${label}", nil, S.IDLE, "", nil, "${label}")`;
  const { rows } = await readStatements(`${add('a')} ${add('b')} npc:del("a")`);
  expect(rows.map(({ label }) => label)).toEqual(['b']);
});

test.each([
  'npc:addJob(describeJob())',
  'npc:add(S.ATENDING, "x", nil, S.IDLE, "", nil)',
  'if properties:enabled("x") then npc:addJob("Maybe.") end',
  'for _, word in ipairs(elsewhere) do npc:addReply("x", "Often.") end',
  'local function unused() npc:addJob("Never.") end',
  'addShop(npc)',
  'npc:addWaitMessage("Wait.", nil)',
])('%s is kept as text and reported', async (text) => {
  const imported = await readStatements(text);
  expect([imported.rows, placesOf(imported)]).toEqual([[], ['2 left-out']]);
  expect(text).toContain(imported.npc.leftOut[0]);
});

describe('a trap of the engine', () => {
  const withCondition = (code) => `npc:add(S.IDLE, "x", ${code}, S.IDLE, "", nil)`;
  const always = 'conditions:create("AlwaysTrueCondition")';

  test.each([
    [withCondition('conditions:create("QuestInStateCondition", {"q", "2"})'), 'digits into a number'],
    [withCondition(`conditions:create("OrCondition", {${always}, ${always}})`), 'cannot pass OrCondition'],
    [withCondition('conditions:create("QuestInStatCondition", {"q", "x"})'), 'has no condition QuestInStatCondition'],
    [withCondition('conditions:create("QuestInStateCondition", {"q"})'), 'takes these arguments'],
    [withCondition(`{${always}, function() return true end}`), 'skips a function'],
    ['npc:addReply("x", "", actions:create("SetQuestAction", {"q", nil}))', 'drops an argument that is nil'],
    ['npc:addReply({"a", "b"}, "")', 'Only add with six arguments'],
    ['npc:add(S.IDLE, {"a"}, nil, true, S.IDLE, "", nil)', 'Only add with six arguments'],
    ['npc:addReply(arrays:toList({"5"}), "")', 'arrays:toList'],
    ['npc:add(S.IDLE, {ConversationPhrases.YES_MESSAGES, "aye"}, nil, S.IDLE, "", nil)', 'list inside a table'],
    ['npc:add(S.IDLE, "x", nil, S.ATENDING, "", nil)', 'no state ATENDING'],
    ['npc:addJob("👋")', 'emoji'],
    ['npc:addJob("caf\\u{e9}")', 'no \\u escape'],
  ])('is reported in %s, and the row is kept', async (text, cause) => {
    const { rows, diagnostics } = await readStatements(text);
    expect(rows).toHaveLength(1);
    const trap = {
      code: 'stendhal-lua/trap',
      message: expect.stringContaining(cause),
      place: { file: 'npc.lua', line: 2 },
    };
    expect(diagnostics.filter(({ code }) => !code.endsWith('custom-code'))).toMatchObject([trap]);
  });

  test.each([
    [withCondition('conditions:create("LevelGreaterThanCondition", {"2"})'), 'level_above(2)'],
    [withCondition('conditions:create("TriggerInListCondition", {{"a", "b"}})'), 'trigger_is("a", "b")'],
  ])('is not reported in %s, which works', async (text, condition) => {
    const { rows, diagnostics } = await readStatements(text);
    expect([rows[0].condition, diagnostics]).toEqual([condition, []]);
  });
});

test.each([
  'local c = conditions:create("AlwaysTrueCondition") while true do c = conditions:notCondition(c) end',
  'local c = conditions:create("AlwaysTrueCondition") while true do c = conditions:andCondition({c, c}) end',
  'local t = {} t[1] = t npc:add(S.IDLE, t, t, S.IDLE, "", nil)',
  'while true do npc:addJob("Again.") end',
])(
  '%s is refused at its line',
  async (text) => {
    await expect(readStatements(text)).rejects.toMatchObject({ diagnostic: { place: { line: 2 } } });
  },
  30_000,
);

test('a script is told from other files', () => {
  const [{ recognises }] = importers;
  const scripts = ['stendhal/example/ferrywoman.lua', 'stendhal-lua/beekeeper.lua'].map(readFixture);
  for (const text of [...scripts, 'keeper:addGreeting("Hi', 'x = {entities:getNPC "Ida"}']) {
    expect(recognises(text), text).toBe(true);
  }
  const others = ['example/FerrywomanNPC.java', 'example/table.json', 'small-words.txt'];
  const quoting = ['{"reply": "game:add(npc)"}', 'package a\n/*\ngame:add(npc)\n*/', '# game:add(npc)\nhi VER'];
  for (const text of [...others.map((name) => readFixture(`stendhal/${name}`)), ...quoting]) {
    expect(recognises(text), text).toBe(false);
  }
});
