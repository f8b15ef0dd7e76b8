import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { go, newAction, newArm, newMenu, newOption, toEnd } from '../../build.ts';
import { readDialogue } from '../../file.ts';
import { writeDialogue } from '../../write-file.ts';
import { card, dialogueOf, libraryOf, npc, plain, to } from '../../testing/author.ts';
import { entry, exported, imported } from './testing/entries.ts';

const linksIn = (java) => Array.from(java.matchAll(/^ +link\((.*?)\);/gm), ([, args]) => args);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const toEntryOf = (dialogue) => ({ type: 'entry', dialogue: dialogue.id, entry: dialogue.entries[0].id });

const stall = () =>
  dialogueOf([
    card('hello', [npc('Hello.\nEels?')], go(to('empty'))),
    card('empty', [], go(to('menu'))),
    card('menu', [], newMenu([newOption('Yes', to('yes')), newOption('No', toEnd()), newOption('Later')])),
    card('yes', [plain('Sold, \\{sic}.')], go(to('menu'))),
  ]);

test('a drawn dialogue becomes numbered entries, passing cards that show nothing', () => {
  expect(exported(stall()).entries).toEqual([
    entry(100, { lines: 2, line1: 'Hello.', line2: 'Eels?', next: 101 }),
    { id: 101, type: 'OPTION', lines: 3, line1: 'Yes', line2: 'No', line3: 'Later', next: -1 },
    { id: 102, type: 'STATEMENT', lines: 1, line1: 'Sold, {sic}.', next: 101 },
  ]);
});

test('the Java names the entries and wires every option of a new menu', () => {
  const { java } = exported(stall());
  expect(java).toContain('public static final int TEST_START = 100;');
  expect(linksIn(java)).toEqual(['101, 2471, 102', '101, 2472, END', '101, 2473, END']);
});

test('the unlinked options of an imported menu are left to the server', () => {
  const { dialogue } = imported([entry(5, { type: 'OPTION', lines: 2, line2: 'Other' })]);
  expect(linksIn(exported(dialogue).java)).toEqual([]);
  Object.values(dialogue.cards)[0].exit.options[1].link = toEnd();
  expect(linksIn(exported(dialogue).java)).toEqual(['5, 2462, END']);
});

test('new ids lie above every id and dangling next of the project, exported or not', () => {
  const { dialogue } = imported([entry(200), entry(205, { next: 300 })]);
  expect(exported([dialogue, stall()]).entries.map(({ id }) => id)).toEqual([200, 205, 301, 302, 303]);
  expect(exported(stall(), { others: [dialogue] }).entries[0].id).toBe(301);
});

test('saving and loading a project changes no new id', () => {
  const dialogue = dialogueOf(['a', 'z', 'm'].map((name) => card(name, [npc(name)])));
  expect(exported(readDialogue({ path: 'saved.json', text: writeDialogue(dialogue) }))).toEqual(exported(dialogue));
});

test('an id that two lines claim is an error at the second, with a fix', () => {
  const { dialogue } = imported([entry(1, { next: 2 }), entry(2)]);
  const copy = { ...dialogue, id: 'copy' };
  const { diagnostics, entries } = exported([dialogue, copy]);
  expect(diagnostics.map(({ code, place }) => [code, place.document])).toEqual(
    Array(2).fill(['ruse-json/duplicate-id', 'copy']),
  );
  expect(entries.map(({ id, next }) => `${id}>${next}`)).toEqual(['1>2', '2>-1', '100>101', '101>-1']);

  const fixed = produce(libraryOf([dialogue, copy]), (draft) => diagnostics.forEach(({ fix }) => fix.apply(draft)));
  expect(exported(Object.values(fixed.documents))).toMatchObject({ diagnostics: [], entries });
});

test('a dangling next does not come to lead into another file', () => {
  const result = exported([imported([entry(1, { next: 2 })]).dialogue, imported([entry(2)]).dialogue]);
  expect(result.entries[0].next).toBe(-1);
  expect(codesOf(result)).toEqual(['ruse-json/unknown-next']);
});

test('an edit wins over what was kept', () => {
  const { dialogue } = imported([entry(1, { line2: 'Hidden', next: 50, npcId: -1 })]);
  const [only] = Object.values(dialogue.cards);
  Object.assign(only.statements[0], { text: 'One\nTwo', speaker: { kind: 'npc', npc: { name: '', id: 7 } } });
  only.exit = go(to(only.id));
  expect(exported(dialogue).entries).toEqual([entry(1, { lines: 2, line1: 'One', line2: 'Two', next: 1, npcId: 7 })]);
});

test('a jump into another dialogue needs that one in the export', () => {
  const other = stall();
  const jumping = dialogueOf([card('a', [npc('Ask her.')], go(toEntryOf(other)))]);
  expect(exported([jumping, other]).entries[0].next).toBe(101);
  expect(codesOf(exported(jumping, { others: [other] }))).toEqual(['ruse-json/not-exported']);
});

test('hard text stays text, in ASCII', () => {
  const label = 'é \\u000a */ "x"\n';
  const dialogue = dialogueOf([card('a', [], newMenu([newOption(label, toEnd()), newOption('b')]))], { name: '9 é' });
  dialogue.entries.push({ id: 'second', name: 'Start!', card: 'a' });
  const { json, java, entries } = exported(dialogue);
  expect(entries[0].line1).toBe(label);
  expect(json + java).toMatch(/^[ -~\n]*$/);
  expect(java).not.toContain('\\');
  expect(java.match(/ENTRY_\w+/g)).toEqual(['ENTRY_9_E_START', 'ENTRY_9_E_START_2']);
});

test('what the format cannot hold is still written, for a preview', () => {
  const dialogue = dialogueOf([
    card('a', [npc('{$x} {', { json: { id: 0.5, kept: [{ key: 'k', json: '{' }] } }), newAction('x(')], go(to('b'))),
    card('b', [], { type: 'branch', arms: [newArm('true', to('a'))], otherwise: to('b') }),
    card('c', [npc('{$x}')], newMenu([])),
    card('d', [], newMenu(Array.from({ length: 7 }, () => newOption('x', to('gone'))))),
  ]);
  const result = exported(dialogue, { firstId: 'many' });
  expect(result.entries.map(({ line1 }) => line1)).toEqual(['{$x} {', '{$x}', 'x']);
  expect(new Set(codesOf(result))).toEqual(
    new Set(['bad-setting', 'bad-entry', 'bad-kept-key'].map((code) => `ruse-json/${code}`)),
  );
});

test('any web of entries comes back as it was, and can be reached from the named entries', () => {
  const row = fc.string({ unit: fc.constantFrom(...'a {}\\"$@é') });
  const shape = fc.record({ isMenu: fc.boolean(), next: fc.integer({ min: -2, max: 12 }), line1: row, line2: row });
  const comesBack = (shapes) => {
    const entries = shapes.map(({ isMenu, ...rest }, id) =>
      entry(id, { ...rest, lines: 2, ...(isMenu && { type: 'OPTION' }) }),
    );
    const { dialogue } = imported(entries);
    const result = exported(dialogue);
    expect(result.entries).toEqual(entries);

    const reached = new Set(Array.from(result.java.matchAll(/int DIALOGUES\w+ = (\d+)/g), ([, id]) => Number(id)));
    for (const id of reached) if (entries[entries[id].next]) reached.add(entries[id].next);
    expect(reached.size).toBe(entries.length);
  };
  fc.assert(fc.property(fc.array(shape, { minLength: 1, maxLength: 12 }), comesBack), { seed: 1, numRuns: 200 });
});
