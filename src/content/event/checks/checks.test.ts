import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { NEW_PLAYER } from '../../../world/player.ts';
import { runEvents } from '../play/step.ts';
import { aFrame, aHandler, anEvent, aTimer, libraryOf } from '../testing/sheets.ts';
import { checkSheet } from './index.ts';

const problemsIn = (library) => Object.values(library.documents).flatMap((sheet) => checkSheet(sheet, library));
const codes = (...sheets) => problemsIn(libraryOf(...sheets)).map(({ code }) => code.replace('events/', ''));
const events = [anEvent('A'), anEvent('B')];
const [postA, postB, startT] = ['post_event("A")', 'post_event("B")', 'start_timer("T")'];
const text = (length) => `"${'x'.repeat(length)}"`;
const resource = (event, path = 'a.txt') => ({ id: 'r', name: 'R', path, event });

describe('loops', () => {
  test('a round through two sheets is one error that names the way', () => {
    const library = libraryOf({ events, handlers: [aHandler('A', [postB])] }, { handlers: [aHandler('B', [postA])] });
    expect(problemsIn(library)).toMatchObject([
      { code: 'events/endless-loop', message: expect.stringContaining('A → B → A') },
    ]);
    expect(problemsIn(produce(library, ({ documents }) => void documents.s1.handlers.pop()))).toEqual([]);
  });

  test.each([
    [undefined, ['endless-loop']],
    ['1 < 2', ['endless-loop']],
    ['chance(50)', ['possible-loop']],
    ['false', []],
  ])('an event that posts itself if %s', (condition, expected) => {
    expect(codes({ events, handlers: [aHandler('A', [postA], condition)] })).toEqual(expected);
  });

  test('a certain round is found inside an uncertain one', () => {
    expect(codes({ events, handlers: [aHandler('A', [postB], 'chance(5)'), aHandler('B', [postA, postB])] })).toEqual([
      'endless-loop',
    ]);
  });

  test('a resource carries a round', () => {
    expect(codes({ events, handlers: [aHandler('A', ['load_resource("R")'])], resources: [resource('A')] })).toEqual([
      'endless-loop',
    ]);
  });

  test.each([
    [{ count: 1, actions: [postA] }, ['endless-loop']],
    [{ count: 1, delay: 1, actions: [postA] }, []],
    [{ count: 2, actions: ['restart_timer("T")'] }, ['endless-loop']],
    [{ stopIf: 'chance(50)', actions: [postA] }, ['possible-loop']],
    [{}, ['endless-timer']],
    [{ stopIf: 'false' }, ['endless-timer']],
    [{ delay: 600 }, []],
    [{ count: 3 }, []],
    [{ count: 0 }, ['never-fires']],
    [{ stopIf: '$count >= 3' }, []],
    [{ actions: ['stop_timer("T")'] }, []],
    [{ actions: ['set_timer_delay("T", 50)'] }, []],
    [{ stopIf: 'quest_done("q")', actions: ['message("Hi")'] }, ['timer-may-spin']],
    [{ stopIf: 'quest_done("q")', actions: ['set_quest("q", "done")'] }, []],
  ])('a timer with %j', (keys, expected) => {
    expect(codes({ events, handlers: [aHandler('A', [startT])], timers: [aTimer('T', keys)] })).toEqual(expected);
  });

  test('with no conditions, there is an error exactly when play runs away', () => {
    const calls = [postA, postB, startT, 'start_timer("U")', 'load_resource("R")'];
    const actions = fc.array(fc.constantFrom(...calls), { maxLength: 1 });
    const timer = fc.record({ actions, delay: fc.constantFrom(0, 5), count: fc.constantFrom(1, 2) });
    const asked = [
      ...['A', 'B'].map((name) => ({ type: 'event', name, values: [] })),
      ...['T', 'U'].map((name) => ({ type: 'timer', does: 'start', name })),
    ];
    const agrees = (a, b, t, u) => {
      const handlers = [aHandler('A', a), aHandler('B', b)];
      const library = libraryOf({
        events,
        handlers,
        timers: [aTimer('T', t), aTimer('U', u)],
        resources: [resource('B')],
      });
      const { faults } = runEvents(library, { player: NEW_PLAYER, seed: 1, now: 0 }, [], asked);
      expect(problemsIn(library).some(({ severity }) => severity === 'error')).toBe(faults.length > 0);
    };
    fc.assert(fc.property(actions, actions, timer, timer, agrees), { seed: 6, numRuns: 40 });
  });
});

describe('frames', () => {
  test.each([
    [[['writeRSString', text(254)]], []],
    [[['writeRSString', text(255)]], ['payload-too-long']],
    [[['writeGJString', `"${'é'.repeat(127)}"`]], ['payload-too-long']],
    [[['writeRSString', `${text(255)} + player_name()`]], ['payload-too-long']],
    [[['writeRSString', `${text(240)} + player_name()`]], ['payload-may-overflow']],
    [[['writeRSString', '"Hello " + player_name()']], []],
    [
      [
        ['writeRSString', text(253)],
        ['writeSmart', 'dice(300)'],
      ],
      ['payload-may-overflow'],
    ],
    [
      [
        ['writeRSString', text(253)],
        ['writeBits', '1', 3],
        ['writeBits', '1', 5],
      ],
      [],
    ],
    [
      [
        ['writeByte', '255'],
        ['writeByte', '-128'],
        ['writeFloat', '0.5'],
      ],
      [],
    ],
    [[['writeByte', '200 + 56']], ['truncated']],
    [[['writeShort', '1.5']], ['truncated']],
    [[['writeSmart', '-1']], ['truncated']],
    [[['writeInt', '4294967295']], ['truncated']],
    [[['writeBits', '8', 3]], ['truncated']],
    [[['writeBits', 'dice(2)', 33]], ['bad-value']],
    [[['writeBytes', '"0a f"']], ['bad-value']],
    [[['writeLong', '"9223372036854775808"']], ['bad-value']],
    [[['writeByte', '"a"']], ['expression/type']],
  ])('fields, case %#', (fields, expected) => {
    expect(codes({ frames: [aFrame(fields)] })).toEqual(expected);
  });

  test('only a frame with a header has an opcode', () => {
    expect(codes({ frames: [aFrame([], {}, { opcode: 256 })] })).toEqual(['opcode']);
    expect(codes({ frames: [aFrame([], {}, { opcode: -1, header: 'raw' })] })).toEqual([]);
  });

  test('the values of an action count', () => {
    const frames = [
      aFrame(
        [
          ['writeRSString', '$said'],
          ['writeByte', '$n'],
        ],
        { said: 'text', n: 'whole' },
      ),
    ];
    const sending = (values) => codes({ events, frames, handlers: [aHandler('A', [`send_frame("F", ${values})`])] });
    expect(sending(`${text(253)}, 1`)).toEqual([]);
    expect(sending(`${text(254)} + player_name(), 1`)).toEqual(['payload-too-long']);
    expect(sending('"", 300')).toEqual(['truncated']);
  });
});

test.each([
  [{ handlers: [aHandler('LoginEvent', [], '$lobby')] }, ['displaces-game']],
  [{ handlers: [aHandler('PlayerUseItemEvent', [])] }, ['never-posted']],
  [{ handlers: [aHandler('SkillLevelUpEvent', [], '$newLevel > 5')] }, []],
  [{ handlers: [aHandler('Gone', [], '$field')] }, ['unknown-event']],
  [{ events, handlers: [aHandler('A', [], '$field')] }, ['expression/undeclared-variable']],
  [{ resources: [resource('LoginEvent', '')] }, ['posts-game-event', 'no-path']],
  [{ events: [anEvent('A', { '1st': 'text' })] }, ['field-name']],
])('names, case %#', (sheet, expected) => {
  expect(codes(sheet)).toEqual(expected);
});

test.each([
  [[{ events: [anEvent('')] }]],
  [[{ events: [anEvent('LoginEvent')] }]],
  [[{ frames: [aFrame([])] }, { frames: [aFrame([])] }]],
  [[{ events: [anEvent('Dusk')], handlers: [aHandler('Dusc', [])] }]],
  [[{ timers: [aTimer('T', {})] }]],
  [[{ frames: [aFrame([['writeRSString', text(300)]])] }]],
])('a fix mends its problem, case %#', (sheets) => {
  const library = libraryOf(...sheets);
  const problems = problemsIn(library);
  expect(problems).toHaveLength(1);
  expect(problemsIn(produce(library, (draft) => void problems[0].fix.apply(draft)))).toEqual([]);
});
