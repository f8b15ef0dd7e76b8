import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { isError } from '../../../core/diagnostics.ts';
import { ANY, IDLE } from '../model.ts';
import { PHRASE_LISTS as PHRASES } from '../play/phrases.ts';
import { corpusNpcs, libraryOf, npcWith, readCorpus, row, talk } from '../play/testing/npcs.ts';
import { addFetchQuest, addQuestion, starterNpc } from '../templates.ts';
import { checkNpc } from './index.ts';

const problemsOf = (npc) => checkNpc(npc, libraryOf(npc));
const codesOf = (npc) => problemsOf(npc).map(({ code }) => code.replace('npc/', ''));
const when = (condition, keys = {}) => row('job', condition, { condition, ...keys });
const custom = { actions: ['custom_do("Shop")'] };
const asking = (...rows) => npcWith([row('riddle', 'Well?', { next: 'Asked' }), ...rows], ['Asked']);
const inAsked = { state: 'Asked' };
const withoutGoodbye = (npc) => ({ ...npc, transitions: npc.transitions.filter(({ state }) => state !== ANY) });
const collecting = (state) => ({ actions: [`collect_item("wood", "q", "More.", "No.", give_xp(1), "${state}")`] });

describe('working content raises nothing:', () => {
  test('a new NPC with both templates', () => {
    const npc = produce(starterNpc('Ida'), (draft) => {
      addFetchQuest(draft, { slot: 'wood', item: 'wood', amount: 3, xp: 10 });
      addQuestion(draft, 'weather', 'Fine, is it not?');
    });
    expect([...problemsOf(starterNpc('Ida')), ...problemsOf(npc)]).toEqual([]);
  });

  test.each([
    ['an unconditional twin', npcWith([when('has_item("wood")'), row('job')])],
    ['a negated twin', npcWith([when('has_item("wood", 2)'), when('not has_item("wood", 2)')])],
    ['stages of a quest', npcWith(['not_started', 'active', 'done'].map((stage) => when(`quest_${stage}("q")`)))],
    ['levels that do not meet', npcWith([when('level_above(4)'), when('level_below(5)')])],
    ['rivals that ask custom code', npcWith([when('not custom_test("A")'), when('not custom_test("B")')])],
    [
      'a quest that waits for another',
      npcWith([
        when('quest_active("a")'),
        when('quest_active("b")'),
        row('task', 'Go.', { condition: 'quest_done("a") and quest_not_started("b")' }),
      ]),
    ],
    ['a state that custom code may set', npcWith([row('shop', null, custom), row('yes', 'Sold.', inAsked)], ['Asked'])],
    [
      'a state that an action sets',
      npcWith([row('wood', null, collecting('Asked')), row('yes', 'Ok.', inAsked)], ['Asked']),
    ],
    ['rows that an import left out', { ...npcWith([row('job', '#buy')], ['Asked']), leftOut: ['addSeller(npc);'] }],
    ['a catch-all beside a goodbye', asking(row('', 'Eh?', inAsked), row('bye', 'Bye.', { ...inAsked, next: IDLE }))],
    [
      'keywords in another form or in a row',
      npcWith([row(['sword', 'buy'], '#Swords! #buy a #cat, #/help, #example.org')]),
    ],
    ['a name that a server may know', npcWith([row('gold'), row('gold bar'), row('north reef')])],
    ['a row that reads the number', npcWith([row('1', 'Ok.', { condition: 'line_has_number(1, 9)' })])],
    ['brackets that are no placeholder', npcWith([row('job', '[coughs]')])],
  ])('%s', (_name, npc) => expect(problemsOf(npc)).toEqual([]));
});

describe('a fix removes its problem:', () => {
  test.each([
    ['unanswered-keyword', 'Add a reply', npcWith([row('lamp', 'It drinks #wicks.')])],
    ['unanswered-keyword', 'Add a reply', asking(row('yes', 'Ask for a #riddle.', inAsked))],
    ['hidden-goodbye', 'Add goodbye here', asking(row('', 'Eh?', inAsked))],
    ['dead-end', 'Add goodbye', withoutGoodbye(asking(row('yes', 'Ok.', { ...inAsked, next: 'Attending' })))],
    ['digit-trigger', 'Use |EXACT|42', npcWith([row(['42', '43'])])],
    ['cut-trigger', 'Use “tower”', npcWith([row('the tower')])],
    ['cut-trigger', 'Use “buy”', npcWith([row('buy cheese')])],
    ['dead-trigger', 'Use “|JOKER|sea*”', npcWith([row('sea*')])],
    ['literal-placeholder', 'Use say()', npcWith([row('job', 'Hello, "[name]".')])],
    ['no-next-state', 'Stay in Attending', npcWith([row('job', 'Yes.', { next: null })])],
    ['no-next-state', 'Go to Attending', npcWith([row('job', 'Yes.', { state: ANY })])],
    ['unknown-state', 'Stay in Attending', npcWith([row('job', 'Yes.', { next: 'Deleted' })])],
    ['unknown-state', 'Remove the row', npcWith([row('job', 'Yes.', { state: 'Deleted', next: IDLE })])],
    ['placement', 'Use 20', produce(npcWith([]), (draft) => void (draft.placement.x = -1))],
  ])('%s, by %s', (code, label, npc) => {
    const problems = problemsOf(npc);
    expect(problems.map((problem) => [problem.code, problem.fix?.label])).toEqual([[`npc/${code}`, label]]);
    const fixed = produce(libraryOf(npc), (draft) => problems[0].fix.apply(draft));
    expect(problemsOf(fixed.documents[npc.id])).toEqual([]);
  });
});

test.each([
  ['unreachable', npcWith([row('yes', 'Ok.', inAsked)], ['Asked'])],
  ['unreachable', { ...npcWith([]), transitions: [] }],
  ['dead-end', asking()],
  ['hidden-goodbye', asking(row('|JOKER|*', 'Eh?', inAsked))],
  ['tie', npcWith([when('quest_active("a")'), when('quest_active("b")')])],
  ['tie', npcWith([when('level_above(1)', { secondary: true }), row('job')])],
  ['tie', npcWith([row('|JOKER|sea*'), row('seagull')].reverse())],
  ['duplicate', npcWith([row(PHRASES.JOB), row(['lamp', 'work'])])],
  ['duplicate', npcWith([row('job'), row('job', 'No.', { actions: ['give_xp(1)'] })])],
  ['cut-trigger', npcWith([row('and', 'Eh?', { next: IDLE })])],
  ['dead-trigger', npcWith([row('|EXCAT|job')])],
  ['dead-trigger', npcWith([row('|TYPE|job')])],
  ['bad-trigger', npcWith([row('|JOKER|what(*')])],
  ['bad-trigger', npcWith([row('|EXACT|ICASE')])],
  ['no-trigger', npcWith([row([])])],
  ['unknown-state', npcWith([row('wood', null, collecting('Nowhere'))])],
  ['state-name', produce(npcWith([row('job')]), (draft) => void (draft.states.Attending.name = 'IDLE'))],
  ['name', { ...npcWith([]), name: ' ' }],
  ['expression/wrong-engine', npcWith([when('$paid')])],
])('finds %s (%#)', (code, npc) => expect(codesOf(npc)).toEqual([code]));

test('a tie names a player for whom it happens, at the later row', () => {
  const rows = [when('quest_is("lamp", "lit")'), when('has_item("oil", 3)')];
  const npc = npcWith(rows);
  const [{ message, place }] = problemsOf(npc);
  expect(message).toContain('a player with quest lamp at “lit” and 3 oil says “job”');
  expect(place).toEqual({ document: npc.id, card: 'Attending', row: rows[1].id });
  const player = { quests: { lamp: 'lit' }, items: { oil: 3 } };
  expect(talk(libraryOf(npc), npc, ['hi', 'job'], { player })[1].speech.candidates).toEqual([1, 2]);
});

test('the engine has 31 states', () => {
  const withStates = (count) =>
    npcWith(
      [row('shop', null, custom)],
      Array.from({ length: count - 3 }, (_, index) => `S${index}`),
    );
  expect(codesOf(withStates(31))).toEqual([]);
  expect(codesOf(withStates(32))).toEqual(['too-many-states']);
});

test('two NPCs cannot have one name in any case', () => {
  const npcs = [npcWith([]), { ...npcWith([]), name: 'IDA' }];
  expect(checkNpc(npcs[1], libraryOf(npcs))).toMatchObject([{ code: 'npc/name', severity: 'error' }]);
});

test('the NPCs of a real server raise no error, and few warnings', ({ skip }) => {
  const npcs = corpusNpcs(skip);
  const items = { complete: false, entries: JSON.parse(readCorpus('items.json', skip)) };
  const check = (library) => npcs.flatMap((npc) => checkNpc(npc, library));
  const problems = check(libraryOf(npcs, { items, words: readCorpus('words.txt', skip) }));
  expect([...problems, ...check(libraryOf(npcs))].filter(isError)).toEqual([]);
  const counts = {};
  for (const { code } of problems) counts[code] = (counts[code] ?? 0) + 1;
  expect(counts).toEqual({ 'npc/unanswered-keyword': 7, 'npc/tie': 6, 'npc/hidden-goodbye': 1 });
}, 60_000);
