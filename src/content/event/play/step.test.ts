import { describe, expect, test } from 'vitest';
import type { Effect } from '../../../world/effects.ts';
import { NEW_PLAYER } from '../../../world/player.ts';
import type { Library } from '../../library.ts';
import type { EventSheet, Timer } from '../model.ts';
import { event, frame, libraryOf, on, resource, timer } from '../testing/libraries.ts';
import { type EventTurn, runEvents } from './step.ts';

const START = { player: NEW_PLAYER, seed: 1, now: 0 };
const GO: Effect = { type: 'event', name: 'Go', values: [] };

const withGo = (...sheets: Partial<EventSheet>[]) =>
  libraryOf([{ events: [event('Go')] }, ...sheets], [{ name: 'seen', type: 'boolean', initial: false }]);
const go = (library: Library, until = 1000) => runEvents(library, START, [], [GO], until);
const said = ({ effects }: EventTurn) => effects.flatMap((effect) => (effect.type === 'message' ? [effect.text] : []));

describe('a timer', () => {
  const START_IT = 'start_timer("T")';
  const POST = 'post_event("Fired", $count)';
  const when = (condition: string, ...actions: string[]) => ({ ...on('Fired', ...actions), condition });
  const restartAt250 = { timers: [timer('Later', { delay: 250, count: 1 }, 'restart_timer("T")')] };

  /** As `count@ms`. */
  function firings(changes: Partial<Timer>, first: string[] = [], more: Partial<EventSheet> = {}) {
    const watched = { ...timer('T', { delay: 100 }), ...changes };
    watched.actions = ['message("" + $count)', POST, ...watched.actions];
    const events = [event('Fired', { n: 'whole' })];
    const turn = go(withGo({ events, timers: [watched], handlers: [on('Go', START_IT, ...first)] }, more));
    const times = turn.ran.filter(({ card }) => card === watched.id);
    return times.map(({ now }, index) => `${said(turn)[index]}@${now}`).join(' ');
  }

  test('waits first, counts from 1 and fires as often as its count', () => {
    expect(firings({ count: 3 })).toBe('1@100 2@200 3@300');
  });

  test('with no delay fires all at once', () => {
    expect(firings({ delay: 0, count: 3 })).toBe('1@0 2@0 3@0');
  });

  test('finishes the firing that stops it', () => {
    expect(firings({}, [], { handlers: [when('$n == 3', 'stop_timer("T")')] })).toBe('1@100 2@200 3@300');
    const timers = [timer('T', { delay: 1 }, 'stop_timer("T")', 'message("rest")')];
    expect(said(go(withGo({ timers, handlers: [on('Go', START_IT)] })))).toEqual(['rest']);
  });

  test('uses a delay that is set in a firing for the next wait', () => {
    expect(firings({ count: 3, actions: ['set_timer_delay("T", 300)'] })).toBe('1@100 2@400 3@700');
  });

  test('keeps the pending time when its delay is set from outside', () => {
    expect(firings({ count: 2 }, ['set_timer_delay("T", 300)'])).toBe('1@100 2@400');
  });

  test('makes up missed firings, and keeps its rate', () => {
    const library = withGo({ timers: [timer('T', { delay: 100, count: 5 })], handlers: [on('Go', START_IT)] });
    const late = runEvents(library, { ...START, now: 450 }, go(library, 100).timers, [], 1000);
    expect(late.ran.map(({ now }) => now)).toEqual([450, 450, 450, 500]);
  });

  test('ends at its count or its stop condition, whichever comes first', () => {
    expect(firings({ count: 5, stopIf: '$count >= 2' })).toBe('1@100 2@200');
    expect(firings({ count: 1, stopIf: '$count >= 2' })).toBe('1@100');
  });

  test('fires once a period when started twice', () => {
    expect(firings({ count: 2 }, [START_IT])).toBe('1@100 2@200');
  });

  test('never fires when its stop condition is true already', () => {
    expect(firings({ stopIf: 'true' })).toBe('');
  });

  test('keeps its stop condition when restarted', () => {
    expect(firings({ count: 3 }, ['start_timer("Later")'], restartAt250)).toBe('1@100 2@200 1@350 2@450 3@550');
  });

  test('waits twice when restarted in its own firing', () => {
    const handlers = [when('$n == 2 and not $seen', '$seen = true', 'restart_timer("T")')];
    expect(firings({ count: 2 }, [], { handlers })).toBe('1@100 2@200 1@400 2@500');
  });

  test('is not restarted once it has stopped', () => {
    expect(firings({ count: 1 }, ['start_timer("Later")'], restartAt250)).toBe('1@100');
  });

  test('does not retry a failed action', () => {
    expect(firings({ count: 4, actions: ['$missing = 1'] })).toBe('1@100 2@200 3@300 4@400');
  });

  test('is stopped by a stop condition that fails', () => {
    expect(firings({ stopIf: '$count > 1 and $missing' })).toBe('1@100 2@200');
  });
});

describe('posting', () => {
  test('runs the handlers at once, by the names of their sheets, each with its own fields', () => {
    const events = [event('Inner', { n: 'whole' })];
    const library = withGo(
      {
        name: 'B',
        events,
        handlers: [on('Go', 'post_event("Inner", 2.9)', 'message("after")'), on('Inner', 'message("B" + $n)')],
      },
      {
        name: 'A',
        handlers: [on('Inner', 'message("A" + $n)'), { ...on('Inner', 'message("no")'), condition: '$n > 2' }],
      },
    );
    expect(said(go(library))).toEqual(['A2', 'B2', 'after']);
  });

  test('ends only the handler in which an action fails', () => {
    const failing = on('Inner', 'send_frame("None")', 'message("no")');
    const handlers = [on('Go', 'post_event("Inner")', 'message("poster")'), failing, on('Inner', 'message("next")')];
    const turn = go(withGo({ events: [event('Inner')], handlers }));
    expect(said(turn)).toEqual(['next', 'poster']);
    expect(turn.faults).toMatchObject([{ message: 'There is no frame named “None”.', place: { card: failing.id } }]);
  });
});

test('a frame is sent with its header', () => {
  const frames = [frame('F', { n: 'whole' }, ['writeShort', '$n + 1'])];
  const { effects } = go(withGo({ frames, handlers: [on('Go', 'send_frame("F", 257)')] }));
  expect(effects.at(-1)).toEqual({ type: 'bytes', frame: 'F', bytes: [9, 2, 1, 2] });
});

test('a resource posts its event after the actions that load it, with the host’s file or else the sample', () => {
  const library = withGo({
    events: [event('Loaded', { size: 'whole', text: 'text' })],
    resources: [resource('News', 'news.txt', 'Loaded', 'sample')],
    handlers: [on('Go', 'load_resource("News")', 'message("first")'), on('Loaded', 'message($text + $size)')],
  });
  expect(said(go(library))).toEqual(['first', 'sample0']);
  expect(said(go({ ...library, host: { ask: () => undefined, read: (path) => path } }))).toEqual([
    'first',
    'news.txt0',
  ]);
});

test.each([
  ['200 deep', { handlers: [on('Go', 'post_event("Go")', 'post_event("Go")')] }],
  ['no time passing', { handlers: [on('Go', 'start_timer("T")')], timers: [timer('T', { delay: 0 })] }],
  ['no time passing', { handlers: [on('Go', 'load_resource("R")')], resources: [resource('R', 'r', 'Go')] }],
  ['in one wait', { handlers: [on('Go', 'start_timer("T")')], timers: [timer('T', { delay: 1 })] }],
])('content that runs away is stopped: %s', { timeout: 60_000 }, (words, sheet) => {
  const { faults, timers } = go(withGo(sheet), 1e9);
  expect(faults).toHaveLength(1);
  expect(faults[0]?.message).toContain(words);
  expect(timers).toEqual([]);
});
