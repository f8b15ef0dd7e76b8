import { describe, expect, test } from 'vitest';
import { newCommand } from '../../content/command/build.ts';
import { newSheet } from '../../content/event/build.ts';
import { newNpc, newState, newTransition } from '../../content/npc/build.ts';
import { ANY, IDLE } from '../../content/npc/model.ts';
import { documentsOf } from '../../project/project.ts';
import { sampleProject } from '../../project/sample/index.ts';
import { linesOf } from '../typed-route.ts';
import { explore } from './explore.ts';
import { routeTo } from './route-to.ts';
import { projectOf, replay, sketch } from './testing/projects.ts';

const VARIABLES = { x: false, n: 0 };
const dialogue = (cards) => projectOf([sketch('Test', cards)], VARIABLES);

/** An NPC that greets, listens to the given rows, and says goodbye. */
function npc(rows, { hasGoodbye = true } = {}) {
  const state = newState('Attending');
  const all = [
    newTransition(IDLE, ['hi'], 'Hello.', { next: state.id }),
    ...rows.map(([word, condition, ...actions]) =>
      newTransition(state.id, [word], word, { ...(condition && { condition }), actions }),
    ),
    ...(hasGoodbye ? [newTransition(ANY, ['bye'], 'Bye.', { next: IDLE })] : []),
  ];
  return projectOf([newNpc('Tam', [state], all)]);
}

function codesOf(project) {
  const { isComplete, findings } = explore(project);
  expect(isComplete).toBe(true);
  for (const { route } of findings) if (route) replay(route, project);
  return [...new Set(findings.map(({ code }) => code.replace('explore/', '')))];
}

test('Gullhaven is explored completely, with no finding', () => {
  expect(explore(sampleProject())).toMatchObject({ isComplete: true, findings: [], unsure: [] });
});

const QUEST = ['task', 'quest_not_started("q")', 'set_quest("q", "start")'];

// Each row makes a project with the fault when it is given true, and its sound twin otherwise.
describe.for([
  ['unreachable', 'a variable is never set', (bad) => dialogue({ a: ['Hi', 'Secret if $x', `!$x = ${!bad}`] })],
  [
    'unreachable',
    'a counter stops short',
    (bad) => dialogue({ a: [`!$n += 1 if $n < ${bad ? 2 : 3}`, 'Third if $n >= 3'] }),
  ],
  [
    'unreachable',
    'a gift rules it out',
    (bad) =>
      dialogue({
        a: [`!give_item(1, ${bad ? 2 : 1}) if not $x`, 'Poor if not has_item(1, 2) and not $x', '!$x = true'],
      }),
  ],
  ['unreachable', 'no die shows it', (bad) => dialogue({ a: [`Rare if dice(100) == ${bad ? 101 : 57}`] })],
  ['unreachable', 'no level fits', (bad) => npc([['train', `level_above(9) and level_below(${bad ? 10 : 11})`]])],
  [
    'trap',
    'the way out is never offered',
    (bad) => dialogue({ a: ['Hi', '* b', `* end if ${bad ? '$n < 0' : '$n >= 2'}`], b: ['!$n += 1', '> a'] }),
  ],
  [
    'trap',
    'only the rich may leave',
    (bad) =>
      dialogue({
        a: ['* b', '* end if has_item(1, 5)'],
        b: [bad ? 'Pay up' : '!give_item(1) if not has_item(1, 5)', '> a'],
      }),
  ],
  ['trap', 'an NPC has no goodbye', (bad) => npc([['job']], { hasGoodbye: !bad })],
  [
    'empty-menu',
    'its options are used up',
    (bad) => dialogue({ a: ['* b if not $x', ...(bad ? [] : ['> end'])], b: ['!$x = true'] }),
  ],
  [
    'endless-loop',
    'a count never ends',
    (bad) => dialogue({ a: ['Hi', '> b'], b: [`!$n += ${bad ? 0 : 1}`, '? b if $n < 5'] }),
  ],
  [
    'quest-stuck',
    'one choice spoils it',
    (bad) =>
      dialogue({
        a: [
          '* take if not quest_started("q")',
          '* spoil if quest_is("q", "go")',
          '* finish if quest_is("q", "go") and not $x',
          '* end',
        ],
        take: ['!set_quest("q", "go")'],
        spoil: [bad ? '!$x = true' : '!$x = not $x'],
        finish: ['!set_quest("q", "done")'],
      }),
  ],
  [
    'quest-stuck',
    'nothing finishes it',
    (bad) => npc([QUEST, ['ready', 'quest_active("q")', `set_quest("q", "${bad ? 'dnoe' : 'done'}")`]]),
  ],
  [
    'repeat-reward',
    'nothing remembers it',
    (bad) => dialogue({ a: ['!give_item(1, 5) if not $x', `!$x = ${!bad}`, 'Hi'] }),
  ],
  [
    'repeat-reward',
    'the proof is not taken',
    (bad) => npc([['pelt', 'has_item("pelt")', 'give_xp(50)', ...(bad ? [] : ['drop_item("pelt")'])]]),
  ],
  [
    'repeat-reward',
    'it is no top-up',
    (bad) => dialogue({ a: [`!give_item(1) if ${bad ? '' : 'not '}has_item(1)`, 'Hi'] }),
  ],
  [
    'repeat-reward',
    'the time is not noted',
    (bad) =>
      npc([
        ['gift', 'time_passed("t", 1440)', 'equip_item("pie")', ...(bad ? [] : ['note_time("t")'])],
        ['again', bad ? '' : 'not time_passed("t", 1440)'],
      ]),
  ],
])('%s, where %s', ([code, , make]) => {
  test('is found', () => expect(codesOf(make(true))).toContain(code));
  test('has a sound twin', () => expect(codesOf(make(false))).toEqual([]));
});

const lastRow = (project) => {
  const [{ id: document, cards, transitions }] = documentsOf(project).filter(
    ({ kind }) => kind === 'dialogue' || kind === 'npc',
  );
  if (transitions) return { document, card: transitions.at(-2).state, row: transitions.at(-2).id };
  const card = Object.values(cards).at(-1);
  return { document, card: card.id, row: card.statements.at(-1).id };
};

describe('a route', () => {
  const routeOf = (project) => {
    const { route } = routeTo(project, lastRow(project));
    const { screen } = replay(route, project).at(-1);
    expect(screen.fired ?? screen.at.row).toBe(lastRow(project).row);
    return linesOf(route, project);
  };

  test('brings enough for both of two payments', () => {
    const project = dialogue({
      a: ['Hi', '? b if has_item(1, 10)'],
      b: ['!take_item(1, 10)', 'Again? if has_item(1, 10)'],
    });
    expect(routeOf(project)).toEqual(['/set {"items":{"1":20}}', '/talk Test', '']);
  });

  test('turns pages, rolls, and undoes the talk that play begins by itself', () => {
    const project = dialogue({
      a: ['!$n += 1', ...Array(6).fill('* end'), '* b'],
      b: ['Lucky if $n == 1 and chance(1)'],
    });
    expect(routeOf(project)).toEqual(['/restart', '/talk Test', '/roll 0', '5', '3']);
  });

  test('waits, and kills', () => {
    const project = npc([
      [
        'task',
        'quest_not_started("q")',
        'set_quest("q", "start")',
        'request_kills("q", 1, "rat", 1, 2)',
        'note_time("q", 2)',
      ],
      ['ready', 'quest_active("q") and kills_done("q", 1) and time_passed("q", 60, 2)', 'set_quest("q", "done")'],
    ]);
    expect(routeOf(project)).toEqual(
      expect.arrayContaining(['/wait 3600000', '/set {"soloKills":{"rat":1},"sharedKills":{"rat":2}}']),
    );
  });

  test('runs commands and timers', () => {
    const sheet = {
      ...newSheet('Bell'),
      events: [{ id: 'e', name: 'Rung', fields: [{ id: 'f', name: 'times', type: 'whole' }] }],
      handlers: [{ id: 'h', event: 'Rung', condition: '$times == 7', actions: ['start_timer("Echo")'] }],
      timers: [{ id: 't', name: 'Echo', delay: 500, actions: ['$x = $count >= 2'] }],
    };
    const ring = {
      ...newCommand('Ring'),
      arguments: [{ id: 'a', name: 'count', type: 'whole' }],
      actions: ['post_event("Rung", $count)'],
    };
    const project = projectOf([sheet, ring, sketch('Test', { a: ['Echo if $x'] })], VARIABLES);
    expect(routeOf(project)).toEqual(['::ring 7', '/wait 500', '/wait 500', '/talk Test']);
  });

  test('sets what is marked as set by the server, and nothing else', () => {
    const project = dialogue({ a: ['Welcome if $n > 40 and quest_done("guild")'] });
    expect(routeTo(project, lastRow(project)).obstacle.message).toContain('$n > 40 and quest guild done');
    const marked = {
      ...project,
      serverSlots: ['guild'],
      variables: project.variables.map((each) => ({ ...each, isSetByServer: true })),
    };
    expect(routeOf(marked)).toEqual(['/set {"variables":{"n":41},"quests":{"guild":"done"}}', '/talk Test']);
  });

  test.for([
    [{ a: ['* b if $x', '* end'], b: ['> c'], c: ['Hi'] }, '“$x” never holds'],
    [{ a: ['? end if not $x', '> b'], b: ['Hi'] }, '“not $x” always holds first'],
    [{ a: ['Hi'], b: ['Hi'] }, 'Nothing leads here'],
  ])('that does not exist is explained, case %#', ([cards, words]) => {
    const project = dialogue(cards);
    expect(routeTo(project, lastRow(project)).obstacle.message).toContain(words);
  });
});

test('when the budget ends first it says so, calls nothing unreachable, and keeps what is certain', () => {
  const endless = sketch('Endless', {
    a: ['* up', '* down', '* end', '* never if $n * $n < 0'],
    up: ['!$n += 1'],
    down: ['!$n -= 1'],
    never: ['No'],
  });
  const trap = sketch('Trap', { a: ['Hi', '> a'] });
  const { isComplete, findings } = explore(projectOf([endless, trap], VARIABLES), { budget: 2000 });
  expect([isComplete, findings.map(({ code }) => code)]).toEqual([false, ['explore/trap']]);
});

test('custom code makes it unsure, and not alarmed', () => {
  const project = npc([QUEST, ['ready', '', 'engine_do("FinishQuestAction")']]);
  expect(explore(project)).toMatchObject({ findings: [], unsure: Object.keys(project.documents) });
});

describe('50 quests of 20 cards, each with its own slot and variables', () => {
  const numbers = Array.from({ length: 50 }, (_, index) => index);
  const variables = Object.fromEntries(
    numbers.flatMap((n) => [
      [`a${n}`, false],
      [`b${n}`, 0],
    ]),
  );
  const questCards = (n, exit) => ({
    [`start${n}`]: ['Hi', `? thanks${n} if quest_done("q${n}")`, `? ask${n} if quest_started("q${n}")`, `> talk${n}_0`],
    ...Object.fromEntries(
      numbers
        .slice(0, 14)
        .map((step) => [
          `talk${n}_${step}`,
          ['Well', `* ${step < 13 ? `talk${n}_${step + 1}` : `accept${n}`}`, `* ${exit}`],
        ]),
    ),
    [`accept${n}`]: [`!set_quest("q${n}", "go")`, 'Good', `> ${exit}`],
    [`ask${n}`]: [`* hint${n}`, `* finish${n} if $a${n} and $b${n} > 2 and has_item(995, 5)`, `* ${exit}`],
    [`hint${n}`]: [`!$a${n} = true`, `!$b${n} += 1`, 'Look north', `> ask${n}`],
    [`finish${n}`]: ['!take_item(995, 5)', '!give_item(1)', `!set_quest("q${n}", "done")`, 'Thanks', `> ${exit}`],
    [`thanks${n}`]: ['Thanks again', `> ${exit}`],
  });
  const together = (exit) => Object.assign({}, ...numbers.map((n) => questCards(n, exit)));

  test.for([
    ['in their own dialogues', () => numbers.map((n) => sketch(`Quest ${n}`, questCards(n, 'end')))],
    [
      'as entries of one dialogue',
      () => [
        sketch(
          'All',
          together('end'),
          numbers.slice(1).map((n) => `start${n}`),
        ),
      ],
    ],
    [
      'behind one menu',
      () => [
        sketch('All', {
          hub: ['Hi', ...numbers.map((n) => `* start${n} if $b${n} >= 0`), '* end'],
          ...together('hub'),
        }),
      ],
    ],
  ])('are explored completely %s', ([, documents]) => {
    const { isComplete, findings, states } = explore(projectOf(documents(), variables));
    expect([isComplete, findings]).toEqual([true, []]);
    expect(states).toBeLessThan(20_000);
  });
});
