import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkDialogue } from '../../../../content/dialogue/checks/index.ts';
import { readDialogue } from '../../../../content/dialogue/file.ts';
import { writeDialogue } from '../../../../content/dialogue/write-file.ts';
import { dialogueKind } from '../../../../content/dialogue/kind.ts';
import { emptyProject, withDocument } from '../../../../project/project.ts';
import { edit, guardEdits, redo, showProject, undo, useStudio } from '../../../store/studio.ts';
import { dialogueOf, editDialogue } from '../selected.ts';
import { unfinishedScriptRefusal } from './guard.ts';
import { withMend } from './mending.ts';
import { offersAt } from './offers.ts';
import { OpenScript } from './open-script.ts';
import { renameInScript } from './renaming.ts';
import { withDialogue } from './retyping.ts';

const node = (title, ...lines) => [`title: ${title}`, '---', ...lines, '===', ''].join('\n');
const START = node('Start', 'Player: Hello', '', '-> Buy', '  <<jump  Shop>>', '-> Leave', '  Player: Bye');
const SHOP = node('Shop', 'Player: Oil, please');
const TEXT = START + SHOP;

const project = () => useStudio.getState().project;
const cardNamed = (name) => Object.values(dialogueOf().cards).find((card) => card.name === name);
const changeShop = () =>
  editDialogue('Edit', ({ cards }) => (cards[cardNamed('Shop').id].statements[0].text = 'Rope, please'));
let script;

function typeBetween(before, typed, after) {
  for (let length = 0; length <= typed.length; length++) script.type(before + typed.slice(0, length) + after);
}

function reload() {
  const { slug } = dialogueOf();
  script.close();
  showProject(withDialogue(project(), { ...readDialogue({ path: '', text: writeDialogue(dialogueOf()) }), slug }));
  script = new OpenScript(dialogueOf().id);
}

guardEdits(unfinishedScriptRefusal);
beforeEach(() => {
  vi.useFakeTimers().stubGlobal('document', {});
  showProject(withDocument(emptyProject('Test'), dialogueKind.create('Talk')));
  script = new OpenScript(dialogueOf().id);
  script.type(TEXT);
  vi.advanceTimersByTime(2000);
});
afterEach(() => vi.useRealTimers().unstubAllGlobals().restoreAllMocks());

test('the text stays as typed through a graph edit, undo and a reload', () => {
  changeShop();
  expect(script.text()).toBe(TEXT.replace('Oil', 'Rope'));
  undo();
  expect(script.text()).toBe(TEXT);
  redo();
  reload();
  expect(script.text()).toBe(TEXT.replace('Oil', 'Rope'));
});

test('a change from outside is carried into unfinished text, and outlasts its mending', () => {
  script.type(TEXT.replace('Player: Bye', '<<if'));
  const merged = JSON.parse(JSON.stringify(dialogueOf()));
  merged.cards[cardNamed('Shop').id].statements[0].text = 'Rope, please';
  showProject(withDialogue(project(), merged));
  reload();
  script.type(script.text().replace('<<if', 'Player: Farewell'));
  expect(script.text()).toBe(TEXT.replace('Oil', 'Rope').replace('Bye', 'Farewell'));
  expect(cardNamed('Shop').statements[0].text).toBe('Rope, please');
});

test('unfinished text is kept, leaves the cards alone, and holds off edits to them', () => {
  const { cards } = dialogueOf();
  const broken = TEXT.replace('Player: Bye', '<<if');
  script.type(broken);
  reload();
  changeShop();
  expect(useStudio.getState().refusal.text).toContain('unfinished text');
  expect([script.text(), dialogueOf().cards]).toEqual([broken, cards]);
  expect(checkDialogue(dialogueOf(), project())[0].code).toBe('dialogue/unfinished-script');
  script.type(TEXT);
  expect(dialogueOf()).not.toHaveProperty('unfinished');
});

test('a declaration typed letter by letter leaves one variable, and harms none on the way', () => {
  const go = { name: 'go', type: 'text', initial: 'far', isSetByServer: true };
  showProject({ ...project(), variables: [go] });
  const [before, after] = ['title: Start\n---\n', TEXT.slice('title: Start\n---'.length)];
  typeBetween(`${before}<<declare $`, 'gold', ` = 0>>${after}`);
  typeBetween(`${before}<<declare $gold = `, '125', `>>${after}`);
  expect(project().variables).toEqual([go, { name: 'gold', type: 'number', initial: 125 }]);
});

test('a title and a jump typed letter by letter leave one card', () => {
  const count = Object.keys(dialogueOf().cards).length;
  typeBetween(`${TEXT}title: `, 'Shopping', '\n---\nPlayer: Hm\n===\n');
  typeBetween(`${TEXT}title: Shopping\n---\nPlayer: Hm\n<<jump `, 'Start', '>>\n===\n');
  expect(Object.keys(dialogueOf().cards)).toHaveLength(count + 1);
  expect(cardNamed('Shopping').exit.link).toEqual({ type: 'card', card: cardNamed('Start').id });
});

test.each([
  ['a node', SHOP],
  ['all but a node', START],
])('cutting %s and pasting it back keeps ids, entries and positions', (_name, part) => {
  const text = TEXT.replace('<<jump  Shop>>', 'Player: Later');
  script.type(text);
  const { cards, entries, positions } = dialogueOf();
  script.type(part === SHOP ? text.replace(SHOP, '') : SHOP);
  expect(Object.keys(dialogueOf().cards).length).toBeLessThan(Object.keys(cards).length);
  script.type(text);
  expect(dialogueOf().cards).toEqual(cards);
  expect(dialogueOf().positions).toEqual(positions);
  expect(dialogueOf().entries).toEqual(entries);
});

test('a declaration follows a change to its variable', () => {
  const text = TEXT.replace('Player: Hello', '<<declare $gold = 0>>\nPlayer: Hello');
  script.type(text);
  showProject({ ...project(), variables: [{ name: 'gold', type: 'number', initial: 7 }] });
  changeShop();
  expect(script.text()).toBe(text.replace('= 0', '= 7').replace('Oil', 'Rope'));
});

test('an entry that is deleted and typed again has its id and its place', () => {
  const [before, after] = TEXT.replace('title: Shop', 'title: Shop\nentry: shop').split('title: Start');
  script.type(`${before}title: Start\nentry: start${after}`);
  const { entries } = dialogueOf();
  typeBetween(`${before}title: Start\n`, 'entry: start', after);
  expect(dialogueOf().entries).toEqual(entries);
});

test('a quick fix closes a command that was left open', () => {
  script.type(TEXT.replace('Shop>>', 'Shop>'));
  const { fix } = withMend(script.reading.faults[0], script.shownText);
  edit(fix.label, fix.apply);
  expect(script.text()).toBe(TEXT);
  script.catchUp();
  expect(dialogueOf()).not.toHaveProperty('unfinished');
});

test('retyping everything keeps the entry that other dialogues link to', () => {
  const { entries } = dialogueOf();
  typeBetween('', TEXT, '');
  expect(dialogueOf().entries).toEqual(entries);
});

test.each([
  ['node', 'Shop', 'Store'],
  ['node', 'Start', 'Door'],
  ['variable', 'gold', 'coins'],
])('renaming the %s %s changes only its name, in one step', (sort, name, next) => {
  const text = TEXT.replace('Player: Hello', '<<declare $gold = 0>>\n<<set  $gold = 2>>');
  script.type(text);
  const ids = Object.keys(dialogueOf().cards).sort();
  renameInScript(script, { sort, name }, next);
  expect(script.text()).toBe(text.replaceAll(name, next));
  expect(Object.keys(dialogueOf().cards).sort()).toEqual(ids);
  expect(project().variables).toHaveLength(1);
  undo();
  expect(script.text()).toBe(text);
});

test('a slow script is saved at once, read at the pause, and undone in one step', () => {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (clock += 100));
  const long = TEXT + node('Long', ...Array(500).fill('Player: So it goes on and on'));
  script.type(long);
  vi.advanceTimersByTime(2000);
  script.type(long.replace('Oil', 'Tar'));
  expect(dialogueOf().unfinished).toContain('Tar');
  vi.advanceTimersByTime(2000);
  expect([dialogueOf().unfinished, cardNamed('Shop').statements[0].text]).toEqual([undefined, 'Tar, please']);
  undo();
  expect(script.text()).toBe(long);
});

test.each([
  ['<<jump S', 'Shop'],
  ['<<give', 'give_item'],
  ['<<if has', 'has_item'],
  ['Player: {$', '$gold'],
  ['Pl', 'Player: '],
  ['Player: We have', undefined],
])('after “%s”, completion offers %s', (line, label) => {
  const before = `${SHOP}title: Start\n---\n${line}`;
  const library = { ...project(), variables: [{ name: 'gold', type: 'number', initial: 0 }] };
  const { offers } = offersAt({ dialogue: dialogueOf(), library, text: before, offset: before.length, isAsked: true });
  expect(offers.map((offer) => offer.label)).toEqual(label ? expect.arrayContaining([label]) : []);
});
