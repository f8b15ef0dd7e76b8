import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { go, newAction, newArm, newLine, newMenu, newOption, toEnd } from '../build.ts';
import { card, dialogueOf, libraryOf, npc, plain, to } from '../testing/author.ts';
import { checkDialogue } from './index.ts';

const check = (library) => Object.values(library.documents).flatMap((dialogue) => checkDialogue(dialogue, library));
const codes = (library) => check(library).map(({ code }) => code.replace('dialogue/', ''));
const saying = (statement, extra = {}) => libraryOf(dialogueOf([card('a', [statement])], extra), { n: 0, word: '' });
const offering = (label, extra = {}) =>
  libraryOf(dialogueOf([card('a', [], newMenu([newOption(label, toEnd()), newOption('No.', toEnd())]))], extra));
const fixed = (library) => produce(library, (draft) => void check(library)[0].fix.apply(draft));
const firstCard = (library) => Object.values(library.documents)[0].cards.a;
const branch = (condition, then, otherwise) => ({ type: 'branch', arms: [newArm(condition, then)], otherwise });

describe('a problem is found, and its fix leaves none', () => {
  test.each([
    ['crashing-character', saying(npc('It’s “fine” – really…'))],
    ['crashing-character', saying(npc('Ahoy 👋'))],
    ['crashing-character', offering('I’m off')],
    ['crashing-character', saying(npc('Hi', { actions: ['message("He said “go”")'] }))],
    ['crashing-character', saying(newLine({ kind: 'item', item: 995, title: 'Tam’s purse' }, 'Hi'))],
    ['risky-character', saying(newAction('$word = "it’s"'))],
    ['line-feed', offering('Two\nrows')],
    ['client-command', offering('www.example.org')],
    ['client-command', offering('vngt:5')],
    ['client-command', saying(npc('You will find all of the rules at www.example.org'))],
    ['client-command', saying(npc('See\nhttp://example.org'), { system: 'ruse-json' })],
    ['stray-markup', saying(npc('<col=ff0000>Halt!</col>'))],
    ['stray-markup', saying(npc('One\\nTwo'))],
    ['too-wide', saying(npc('WHOA WHOA WHOA WHOA WHOA WHOA WHOA WHOA WHOA WHOA WHOA'))],
    ['too-wide', saying(npc('WHOA WHOA WHOA WHOA WHOA WHOA WHOA WHOA\na\nb\nc'), { system: 'ruse-json' })],
    ['empty-action', saying(newAction(''))],
    ['empty-line', saying(npc(' '))],
    ['unknown-expression', saying(newLine({ kind: 'npc', expression: 'MILDLY_ANGRY' }, 'Hi'))],
    ['expression/undeclared-variable', saying(npc('Hi', { condition: '$met' }))],
    ['expression/undeclared-variable', saying(newAction('$visits += 1'))],
    ['unlinked', libraryOf(dialogueOf([card('a', [], newMenu([newOption('Yes')]))]))],
    ['broken-link', libraryOf(dialogueOf([card('a', [], go(to('gone')))]))],
    ['broken-link', libraryOf(dialogueOf([card('a', [], go({ type: 'entry', dialogue: 'gone', entry: 'x' }))]))],
    ['broken-link', libraryOf(dialogueOf([card('a', [], go({ type: 'computed', expression: '"gone"' }))]))],
    ['unreachable', libraryOf(dialogueOf([card('a'), card('b')]))],
    ['no-entry', libraryOf(dialogueOf([card('a')], { entries: [] }))],
    ['not-in-json', saying(npc('Hi'), { system: 'ruse-json', closeable: false })],
  ])('%s (%#)', (code, library) => {
    expect(codes(library)).toEqual([code]);
    expect(codes(fixed(library))).toEqual([]);
  });

  test('plain characters keep the words', () => {
    expect(firstCard(fixed(saying(npc('It’s “fine” – really…')))).statements[0].text).toBe(`It's "fine" - really...`);
  });
});

test.each([
  ['risky-character', saying(npc('Café'))],
  ['stray-markup', saying(npc('Write to @tam@ today'))],
  ['stray-markup', saying(npc('Only %1 left'))],
  ['stray-markup', saying(npc('<img=2> Staff'))],
  ['too-wide', offering('W'.repeat(31))],
  ['no-npc', saying(npc('Hi'), { npc: { name: '' } })],
  ['unknown-npc', { ...saying(npc('Hi')), npcs: { complete: true, entries: [{ id: 1, name: 'Man' }] } }],
  ['expression/unknown-item', saying(newLine({ kind: 'item', item: 'kelp', title: '' }, 'Hi'))],
  ['expression/type', saying(npc('Hi', { condition: '$n' }))],
  ['expression/syntax', saying(npc('Hi {$n'))],
  ['empty-menu', libraryOf(dialogueOf([card('a', [], newMenu([]))]))],
  ['empty-option', offering('')],
  ['empty-test', libraryOf(dialogueOf([card('a', [], branch('', toEnd(), toEnd()))]))],
  [
    'nothing-to-click',
    libraryOf(dialogueOf([card('a', [newLine({ kind: 'plain', continueText: null }, 'Wait'), npc('Hi')])])),
  ],
])('finds %s (%#)', (code, library) => {
  expect(codes(library)).toEqual([code]);
});

test('a line is too wide when only a long name makes it so', () => {
  expect(codes(saying(npc('WWWWWWWWWWWWWWWWW {$word}')))).toEqual([]);
  expect(codes(saying(npc('WWWWWWWWWWWWWWWWW {player_name()}')))).toEqual(['too-wide']);
});

test('a value can bring a character that crashes the client', () => {
  expect(codes(libraryOf(dialogueOf([card('a', [npc('{$title}')])]), { title: 'Tam’s' }))).toEqual([
    'crashing-character',
  ]);
});

test('our own runtime needs no ids and draws any character', () => {
  expect(codes(saying(npc('Привет 👋'), { system: 'runtime', npc: { name: 'Tam' } }))).toEqual([]);
});

test('long lines and long menus are paged, so they are no problem', () => {
  const options = Array.from({ length: 9 }, (_, index) => newOption(`Door ${index}`, toEnd()));
  expect(codes(libraryOf(dialogueOf([card('a', [npc('all is still. '.repeat(40))], newMenu(options))])))).toEqual([]);
});

describe('loops', () => {
  const loops = (...cards) => codes(libraryOf(dialogueOf(cards), { n: 0 }));

  test('with no way out are errors', () => {
    expect(loops(card('a', [], go(to('a'))))).toEqual(['silent-loop']);
    expect(loops(card('a', [newAction('$n += 1')], go(to('b'))), card('b', [], go(to('a'))))).toEqual(['silent-loop']);
  });

  test('that change nothing on the way round are warnings', () => {
    expect(loops(card('a', [], branch('$n == 0', to('a'), toEnd())))).toEqual(['may-loop']);
  });

  test('that count, or show a line, are fine', () => {
    expect(loops(card('a', [newAction('$n += 1')], branch('$n < 5', to('a'), toEnd())))).toEqual([]);
    expect(loops(card('a', [npc('Again.')], go(to('a'))))).toEqual([]);
  });

  test('are found across dialogues', () => {
    const jumping = (id, other) =>
      dialogueOf([card('a', [], go({ type: 'entry', dialogue: other, entry: 'e' }))], {
        id,
        entries: [{ id: 'e', name: 'start', card: 'a' }],
      });
    expect(codes(libraryOf([jumping('one', 'two'), jumping('two', 'one')]))).toEqual(['silent-loop', 'silent-loop']);
  });

  test('are found at the end of a chain too long for recursion', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) =>
      card(`c${index}`, [], go(to(`c${Math.min(index + 1, 19_999)}`))),
    );
    expect(codes(libraryOf(dialogueOf(chain)))).toEqual(['silent-loop']);
  });
});

describe('the JSON system', () => {
  const json = { system: 'ruse-json' };

  test.each([
    ['a condition', saying(npc('Hi', { condition: '$n > 0' }), json)],
    ['an action', saying(npc('Hi', { actions: ['animate(1)'] }), json)],
    ['a value in text', saying(npc('Hi {$n}'), json)],
    ['an item line', saying(newLine({ kind: 'item', item: 1, title: '' }, 'Hi'), json)],
    ['5 rows', saying(npc('a\nb\nc\nd\ne'), json)],
    ['2 rows', saying(plain('a\nb'), json)],
    ['a branch', libraryOf(dialogueOf([card('a', [], branch('true', toEnd(), toEnd()))], json))],
    ['2 to 5 options', libraryOf(dialogueOf([card('a', [], newMenu([newOption('Only')]))], json))],
  ])('refuses %s', (words, library) => {
    expect(check(library)).toMatchObject([{ code: 'dialogue/not-in-json', message: expect.stringContaining(words) }]);
  });

  test('leaves unlinked options to the server', () => {
    expect(codes(libraryOf(dialogueOf([card('a', [], newMenu([newOption('Yes'), newOption('No')]))], json)))).toEqual(
      [],
    );
  });
});
