import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, readFixture } from '../../../../core/testing/files.ts';
import { checkDialogue } from '../../checks/index.ts';
import { readDialogue } from '../../file.ts';
import { writeDialogue } from '../../write-file.ts';
import { libraryOf } from '../../testing/author.ts';
import { importers } from './index.ts';
import { readItems } from './read-items.ts';
import { readNpcs } from './read-npcs.ts';
import { entry, exported, imported, summaries } from './testing/entries.ts';

const market = readFixture('ruse-json/dialogues.json');
const idsOf = ({ statements, exit }) => [...statements, exit].flatMap((part) => part.json?.id ?? []);

describe('dialogues.json', () => {
  test('chains become cards, which break where something else leads in and after a menu', () => {
    const { dialogue, diagnostics } = imported(market);
    expect(Object.values(dialogue.cards).map(idsOf)).toEqual([[0, 1], [2, 3], [4], [7], [9, 10], [12]]);
    expect(Object.keys(dialogue.positions)).toHaveLength(6);
    expect(summaries(diagnostics)).toEqual(['76 warning unknown-expression', '79 warning unknown-next']);
  });

  test('what nothing leads to, and one entry of each closed loop, becomes a named entry', () => {
    expect(imported(market).dialogue.entries.map(({ name }) => name)).toEqual([
      'Fresh eels straight from #0',
      'Back again #7',
      'Round and round #9',
      'The scales read heavy #12',
    ]);
  });

  test('comes back byte for byte, also after a trip through the project file', () => {
    const { dialogue } = imported(market);
    expect(exported(dialogue).json).toBe(market);
    expect(exported(readDialogue({ path: 'saved.json', text: writeDialogue(dialogue) })).json).toBe(market);
  });

  test('the lenient spelling gives the same entries, and its comments stay with them', () => {
    const { dialogue, diagnostics } = imported(readFixture('ruse-json/lenient.json'));
    expect(diagnostics).toEqual([]);
    expect(exported(dialogue).entries).toEqual(
      JSON.parse(market)
        .slice(0, 2)
        .map(({ id, ...rest }) => ({ id, ...rest, next: id === 0 ? 1 : -1 })),
    );
    const [card] = Object.values(dialogue.cards);
    expect(card.statements.map((line) => line.comment)).toEqual(['The eel stall\nher greeting', 'the reply']);
  });

  test('every part has the line that it came from', () => {
    const { dialogue, origins } = imported(market);
    const card = Object.values(dialogue.cards)[1];
    const parts = [dialogue.id, card.id, card.statements[0].id, `${card.id}/menu`, card.exit.options[1].id];
    expect(parts.map((id) => origins.get(id).line)).toEqual([1, 20, 25, 29, 34]);
  });

  test('keys that objects inherit, and long numbers, are kept like any other', () => {
    const text =
      '[{id: 1, type: STATEMENT, lines: 1, line1: Hi, next: -1, __proto__: {a: [1]}, big: 9007199254740993}]';
    const { json } = exported(imported(text).dialogue);
    expect(json).toContain('"__proto__": {"a": [1]}');
    expect(json).toContain('"big": 9007199254740993');
  });

  test.each([
    [{ next: undefined }, 'error bad-entry', 'has no “next”. The server drops this entry and the 1 after it.'],
    [{ next: 'soon' }, 'error bad-entry', '"soon" as its “next”'],
    [{ lines: 3 }, 'error bad-entry', 'no “line2”'],
    [{ lines: undefined }, 'error bad-entry', 'no “lines”'],
    [{ lines: 2 ** 31 - 1 }, 'error bad-entry', 'no “line2”'],
    [{ lines: 0 }, 'error fails-when-shown', 'throws when it is shown'],
    [{ anim: undefined }, 'error fails-when-shown', 'no “anim”'],
    [{ anim: null }, 'error bad-entry', 'null as its “anim”'],
    [{ type: 'ITEM_STATEMENT' }, 'error fails-when-shown', 'reads no item'],
    [{ line1: 'Words\nmore' }, 'error fails-when-shown', 'line feed'],
    [{ line2: 'Extra' }, 'warning never-shown', '“lines” is 1'],
    [{ type: 'STATEMENT', lines: 2, line2: 'Extra' }, 'warning never-shown', 'only “line1”'],
  ])('an entry with %o is reported and still becomes a line', (change, code, words) => {
    const { dialogue, diagnostics } = imported([entry(1), entry(2, change), entry(3)]);
    expect(summaries(diagnostics)).toEqual([`3 ${code}`]);
    expect(diagnostics[0].message).toContain(words);
    expect(exported(dialogue).entries.map(({ id, line1 }) => [id, line1])).toEqual(
      [1, 2, 3].map((id) => [id, 'Words']),
    );
  });

  test.each([
    [entry(undefined), 'error bad-entry'],
    [entry(2, { type: 'npc_statement' }), 'error bad-entry'],
    ['stray', 'error bad-entry'],
    [entry(-1), 'warning never-shown'],
  ])('%o is kept as a note', (bad, code) => {
    const { dialogue, diagnostics } = imported([entry(1), bad]);
    expect(summaries(diagnostics)).toEqual([`3 ${code}`]);
    expect(Object.values(dialogue.notes).map(({ text }) => text)).toEqual([JSON.stringify(bad)]);
  });

  test('of two entries with one id the later plays, and the earlier is kept as a note', () => {
    const { dialogue, diagnostics } = imported([entry(1, { line1: 'Old' }), entry(1, { line1: 'New' })]);
    expect(summaries(diagnostics)).toEqual(['3 error duplicate-id']);
    expect(exported(dialogue).entries).toEqual([entry(1, { line1: 'New' })]);
    expect(Object.values(dialogue.notes)[0].text).toContain('Old');
  });

  test.each([
    ['[@,\n]', '1 warning extra-comma'],
    ['[\n,@]', '1 error bad-entry'],
    ['[@]\n// the end', '2 error comment-after-end'],
    ['[{id: 1, type: OPTION,\nlines: 1,\nlines: 2, line1: a, line2: b, next: -1}]', '2 warning duplicate-key'],
  ])('%j is read, with what the server would do', (text, summary) => {
    const { dialogue, diagnostics } = imported(text.replace('@', JSON.stringify(entry(1))));
    expect(summaries(diagnostics)).toEqual([summary]);
    expect(dialogue.entries).toHaveLength(1);
  });

  test('a file that is no list is refused', () => {
    expect(() => imported(JSON.stringify(entry(1)))).toThrow('only a list of entries');
  });

  test('a real server’s file has no error and comes back with the same 208 entries', ({ skip }) => {
    const read = (name) => readFileSync(corpusPath(`ruse/${name}`, skip), 'utf8');
    const { npcs } = readNpcs([{ path: 'npcs.json', text: read('npc_definitions.json') }]);
    expect(npcs.entries).toHaveLength(6306);

    const { dialogue, diagnostics } = imported(read('dialogues.json'), { npcs });
    const problems = [...diagnostics, ...checkDialogue(dialogue, libraryOf(dialogue, {}, { npcs }))];
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);

    const original = JSON.parse(read('dialogues.json')).sort((a, b) => a.id - b.id);
    expect(original).toHaveLength(208);
    expect(exported(dialogue).entries).toEqual(original);
    expect(exported(readDialogue({ path: 'saved.json', text: writeDialogue(dialogue) })).entries).toEqual(original);
  });
});

describe('the server’s lists', () => {
  const fixture = (name) => [{ path: name, text: readFixture(`ruse-json/${name}`) }];

  test('npc_definitions.json gives a complete list, whose names reach the dialogues', () => {
    const { npcs } = readNpcs(fixture('npc_definitions.json'));
    expect(npcs).toEqual({
      complete: true,
      entries: [
        { id: 20, name: 'Eel_seller' },
        { id: 21, name: 'Porter' },
      ],
    });
    expect(imported([entry(1, { npcId: 21 })], { npcs }).dialogue.npc).toEqual({ id: 21, name: 'Porter' });
  });

  test('an NPC without a name, or defined twice, is reported', () => {
    const text = '[{id: 1, name: A},\n{id: 2},\n{id: 1, name: B}]';
    const { npcs, diagnostics } = readNpcs([{ path: 'npcs.json', text }]);
    expect(npcs.entries).toEqual([{ id: 1, name: 'B' }]);
    expect(summaries(diagnostics)).toEqual(['2 error bad-entry', '3 warning listing']);
  });

  test('items.txt is read by the server’s rules', () => {
    const { items, diagnostics } = readItems(fixture('items.txt'));
    expect(items.entries).toEqual([
      { id: 30, name: 'Eel', stacks: false },
      { id: 31, name: 'Eel' },
      { id: 32, name: 'Tokens' },
      { id: 33, name: 'Unfinished net', stacks: false },
    ]);
    expect(summaries(diagnostics)).toEqual(['19 warning listing', '22 warning listing']);
  });

  test('an item id that the server cannot read refuses the list, with its line', () => {
    const read = () => readItems([{ path: 'items.txt', text: 'item id: 1\nfinish\nitem id: two\nfinish' }]);
    expect(read).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ place: { file: 'items.txt', line: 3 } }) }),
    );
  });
});

test.each([
  [market, 'dialogues.json'],
  [market.slice(0, 70), 'dialogues.json'],
  [readFixture('ruse-json/lenient.json'), 'dialogues.json'],
  [readFixture('ruse-json/npc_definitions.json'), 'npc_definitions.json'],
  [readFixture('ruse-json/items.txt'), 'items.txt'],
  ['[{"id": 1, "name": "General store", "items": []}]', undefined],
  ['[{"id": 1, "name": "Eel", "examine": "Wet.", "stackable": false}]', undefined],
  ['// A note\nclass A { val type = OPTION }', undefined],
])('the format is told from the content: %#', (text, name) => {
  const labels = importers.filter((importer) => importer.recognises(text)).map(({ label }) => label);
  expect(labels).toEqual(name ? [`Ruse’s ${name}`] : []);
});
