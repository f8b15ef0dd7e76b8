import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../../../core/diagnostics.ts';
import { readFixture, readJsonFixture } from '../../../../../core/testing/files.ts';
import { loadWasm } from '../../../../../source/testing/wasm.ts';
import { EMPTY_WORLD } from '../../../../../world/world.ts';
import { newNpc, newState, newTransition, USUAL_PLACEMENT } from '../../../build.ts';
import { IDLE } from '../../../model.ts';
import { toTable } from '../../convert/to-table.ts';
import { write } from '../export/write.ts';
import { importer } from './importer.ts';
import { read } from './read.ts';

const library = { ...EMPTY_WORLD, documents: {} };
const readFiles = (files) => read(files, { library, loadWasm });
const fixture = (name) => ({ path: name, text: readFixture(`stendhal-java/${name}`) });
const HARBOUR = ['LampOil.java', 'KeeperNPC.java', 'Harbour.java'].map(fixture);
const rowsOf = (npc) => toTable(npc, library).table.transitions;
const brief = (npc) =>
  rowsOf(npc).map(({ state, triggers, nextState, reply }) => `${state} ${triggers.at(-1)} ${nextState} ${reply}`);
const places = (diagnostics) => diagnostics.map(({ code, place }) => `${place.file}:${place.line} ${code}`);

/** The body starts on line 2. */
async function readBody(body, members = '') {
  const text = `class Zone { void configureZone(StendhalRPZone zone, Map a) { SpeakerNPC npc = new SpeakerNPC("Ida");\n${body}\n} ${members} }`;
  const { documents, diagnostics } = await readFiles([{ path: 'Zone.java', text }]);
  return { npc: documents[0], documents, diagnostics };
}

async function exportedAndRead(npc) {
  const [file] = write([npc], { library, settings: {} }).files;
  const { documents } = await readFiles([file]);
  return documents[0];
}

test('claims Java, and no other language', () => {
  for (const { text } of HARBOUR) expect(importer.recognises(text)).toBe(true);
  expect(importer.recognises('class Slots {\n  static final String A = "a";\n}')).toBe(true);
  for (const name of [
    'kotlin/Chandler.kt',
    'ruse/Ferryman.kt',
    'stendhal/example/ferrywoman.lua',
    'stendhal/example/table.json',
  ]) {
    expect(importer.recognises(readFixture(name))).toBe(false);
  }
  expect(importer.recognises('package a.b;\nclass A {\n  fun next() {}\n}')).toBe(false);
});

test('reads the example as the engine does', async () => {
  const text = readFixture('stendhal/example/FerrywomanNPC.java');
  const { documents, diagnostics } = await readFiles([{ path: 'FerrywomanNPC.java', text }]);
  // The recorded table is a finished one, which holds only a trigger's first expression.
  const comparable = ({ triggers, ...row }) => ({ ...row, count: triggers.length, last: triggers.at(-1) });
  expect(rowsOf(documents[0]).map(comparable)).toEqual(
    readJsonFixture('stendhal/example/table.json').transitions.map(comparable),
  );
  expect(diagnostics).toMatchObject([{ message: 'Marit is imported without setIdleDirection (line 54).' }]);
});

describe('an NPC class, a quest and their constants', () => {
  test('become one NPC, with rows in the order of the server', async () => {
    const { documents, origins } = await readFiles(HARBOUR);
    expect(documents).toMatchObject([{ name: 'Oswin', placement: { x: 12, y: 7, sprite: 'oldmannpc' } }]);
    expect(brief(documents[0])).toEqual([
      'IDLE hola ATTENDING Mind the steps. I am Oswin.',
      'ATTENDING occupation ATTENDING I keep the #lamp burning.',
      'ATTENDING cog ATTENDING A cog passed at 5 this morning.',
      'ATTENDING ketch ATTENDING A ketch passed at 5 this morning.',
      'ANY adios IDLE Bye.',
      'ATTENDING favour QUEST_OFFERED Will you fetch 6 flasks of #oil?',
      'ATTENDING oil IDLE null',
      'QUEST_OFFERED oil IDLE null',
    ]);
    const { transitions } = documents[0];
    expect(transitions[1].comment).toBe('Said to everyone.');
    expect(origins.get(transitions[5].id)).toEqual({ file: 'LampOil.java', line: 38 });
  });

  test('keep and report what is not understood', async () => {
    const { documents, diagnostics } = await readFiles(HARBOUR);
    const [npc] = documents;
    expect(places(diagnostics)).toEqual([
      'KeeperNPC.java:26 stendhal-java/left-out',
      'KeeperNPC.java:33 stendhal-java/not-held',
      'LampOil.java:25 stendhal-java/custom-code',
    ]);
    expect(npc.leftOut).toEqual([expect.stringMatching(/^new SellerAdder\(\)\.addSeller\(this, .*;$/)]);
    const [drop, , { source }] = rowsOf(npc)[6].action.args;
    expect(drop).toEqual({ type: 'DropItemAction', args: ['oil', 6] });
    expect(source).toMatchObject({ standsAlone: true, text: expect.stringContaining('getQuest("lamp_oil")') });
    expect(npc.java.members).toMatch(/^private String thanks\(/);
    expect(npc.java.imports).toContain('games.stendhal.server.entity.player.Player');
  });

  test('come back from an export with their custom code', async () => {
    const [npc] = (await readFiles(HARBOUR)).documents;
    const again = await exportedAndRead(npc);
    // An anonymous class is named after the class around it.
    const unnamed = (each) => JSON.stringify(rowsOf(each)).replace(/(?:LampOil|OswinNPC)\$\d/g, '');
    expect(unnamed(again)).toBe(unnamed(npc));
    expect([again.java, again.leftOut]).toEqual([npc.java, npc.leftOut]);
  });

  test('say which constant is missing', async () => {
    const { documents, diagnostics } = await readFiles([fixture('LampOil.java')]);
    expect(documents.map(({ name }) => name)).toEqual(['LampOil']);
    expect(diagnostics.find(({ code }) => code.endsWith('unnamed')).message).toContain('“Harbour.KEEPER”');
    expect(diagnostics.find(({ code }) => code.endsWith('left-out')).message).toContain('Harbour.FLASKS');
  });

  test('survive being cut anywhere', async () => {
    const cuts = fc.tuple(fc.nat(1), fc.nat(2000), fc.nat(40));
    const property = fc.asyncProperty(cuts, async ([index, start, length]) => {
      const { path, text } = HARBOUR[index];
      const files = HARBOUR.with(index, { path, text: text.slice(0, start) + text.slice(start + length) });
      const result = await readFiles(files).catch((error) => error);
      expect(result instanceof Refusal ? result.diagnostic.place.file : result.documents && path).toBe(path);
    });
    await fc.assert(property, { seed: 3, numRuns: 30 });
  });
});

test('an export comes back with the designer’s states, comments and zone', async () => {
  const state = newState('Haggling über fish?');
  const rows = [
    newTransition(IDLE, ['fish'], 'Two "coins".\n', { next: state.id, comment: 'Two\nlines, C:\\users' }),
    newTransition(state.id, ['yes'], null, { next: IDLE, secondary: true, label: 'deal' }),
  ];
  const npc = { ...newNpc('Ida', [state], rows), placement: { ...USUAL_PLACEMENT, zone: 'int_hafen_ö' } };
  const again = await exportedAndRead(npc);
  expect(Object.values(again.states).map(({ name }) => name)).toContain(state.name);
  expect([rowsOf(again), again.placement]).toEqual([rowsOf(npc), npc.placement]);
});

test('a forced export comes back without its stand-ins', async () => {
  const { npc } = await readBody('npc.addReply("a", "b", new Neighbour());');
  const again = await exportedAndRead(npc);
  expect(rowsOf(again)[0]).toMatchObject({
    action: { args: ['Neighbour'] },
    comment: expect.stringContaining('new Neighbour()'),
  });
  expect(rowsOf(again)[0].action.source).toBeUndefined();
});

test.each([
  ['npc.addJob("It is " + Clock.now());', 'its reply (Clock.now())'],
  ['if (System.getProperty("fair") != null) npc.addJob("Fair.");', 'depends on “System.getProperty("fair")”'],
  ['if (zone.isFull()) return; npc.addJob("Late.");', 'depends on “zone.isFull()”'],
  ['Runnable later = () -> npc.addJob("Later.");', 'not reached'],
  ['npc.add(new ConversationStates[99], "a", null, null, "b", null);', 'more states'],
  ['Helpers.addShop(npc);', 'addShop may add'],
])('leaves out %s', async (body, reason) => {
  const { npc, diagnostics } = await readBody(body);
  expect([npc.transitions, npc.leftOut.length]).toEqual([[], 1]);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(reason), place: { line: 2 } }]);
});

test('follows matchers, the engine’s own methods and removal by label', async () => {
  const { npc } = await readBody(`
    npc.addMatching(ConversationStates.IDLE, Expression.JOKER, new JokerExprMatcher(), null, ConversationStates.IDLE, "Eh?", null);
    npc.getEngine().add(ConversationStates.IDLE, "a", null, true, ConversationStates.BUSY, "Gone.", null, "old");
    npc.getEngine().add(ConversationStates.IDLE, "b", null, true, ConversationStates.BUSY, "" + MathHelper.MINUTES_IN_ONE_DAY, null);
    npc.del("old");`);
  expect(brief(npc)).toEqual(['IDLE |JOKER|* IDLE Eh?', 'IDLE b BUSY 1440']);
});

test('an NPC’s own methods hide those of the class around it', async () => {
  const body = 'new SpeakerNPC("Bo") { void createDialog() { addJob(getName()); } };';
  const { documents } = await readBody(body, 'String getName() { return "Zone"; }');
  expect(brief(documents[1])).toEqual(['ATTENDING occupation ATTENDING Bo']);
});

test('code that needs its file does not stand alone', async () => {
  const { npc } = await readBody('npc.addReply("a", "b", (p, s, r) -> count++);', 'int count;');
  expect(rowsOf(npc)[0].action.source).toEqual({ language: 'java', text: '(p, s, r) -> count++', standsAlone: false });
});

test('a file of constants alone is reported', async () => {
  expect(places((await readFiles([fixture('Harbour.java')])).diagnostics)).toEqual([
    'Harbour.java:1 stendhal-java/no-npc',
  ]);
});

test('endless code is cut short, and what came before it is kept', async () => {
  const { npc, diagnostics } = await readBody(
    'npc.addJob("First.");\nconfigure();',
    'void configure() { configure(); }',
  );
  expect(brief(npc)).toEqual(['ATTENDING occupation ATTENDING First.']);
  expect(places(diagnostics)).toEqual(['Zone.java:4 stendhal-java/not-followed']);
});
