import { readFileSync } from 'node:fs';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { readBatch } from '../project/import.ts';
import { emptyProject } from '../project/project.ts';
import { sampleProject } from '../project/sample/index.ts';
import { bundleOf, DAMAGES } from '../project/testing/bundles.ts';
import { loadBundle } from './runtime.ts';
import { GULLHAVEN_ROUTE } from './testing/gullhaven.ts';

const sample = sampleProject();
const bytes = await bundleOf(sample);
const bundle = loadBundle(bytes);
const stored = (session) => JSON.parse(JSON.stringify(session.save()));
const named = (project, name) => Object.values(project.documents).find((document) => document.name === name);
const edited = async (change, options) =>
  loadBundle(await bundleOf(produce(sample, (draft) => void change(draft))), options);

test('the sample bundle of format 1 opens whole and plays, and a game saved on it resumes', async () => {
  const fixture = (name) => readFileSync(new URL(`../../fixtures/bundles/${name}`, import.meta.url));
  const old = fixture('format-1.zip');
  const { refused, documents } = await readBatch([{ path: 'old.zip', bytes: old }], emptyProject(''));
  expect([refused, documents.length]).toEqual([[], 8]);

  const { lines, saved } = JSON.parse(fixture('format-1.play.json'));
  const session = loadBundle(old).start();
  for (const line of lines) expect(session.send(line).refusal).toBeUndefined();
  for (const player of [session, loadBundle(old).resume(saved)])
    expect(player.send('/wait 60000').player.quests.lamp).toBe('done');
});

test('players are apart, and a game saved and resumed at every step is the same game', () => {
  const [steady, idle] = [bundle.start(), bundle.start()];
  let saved = stored(bundle.start());
  for (const line of GULLHAVEN_ROUTE) {
    const resumed = bundle.resume(saved);
    expect(resumed.send(line)).toEqual(steady.send(line));
    saved = stored(resumed);
  }
  expect([saved.player.quests.lamp, idle.save()]).toEqual(['done', bundle.start().save()]);
});

test('typed inputs do what their lines do', () => {
  const [typed, lines] = [bundle.start(), bundle.start()];
  for (const [input, line] of [
    [{ type: 'set', player: { level: 3 } }, '/set {"level": 3}'],
    [{ type: 'command', line: '::ferry' }, '::ferry'],
    ...Array(2).fill([{ type: 'continue' }, '']),
    [{ type: 'option', number: 1 }, '1'],
    [{ type: 'talk', name: 'Keeper Orla' }, '/talk Keeper Orla'],
    [{ type: 'say', line: 'hi' }, 'hi'],
    [{ type: 'walk' }, '/walk'],
    [{ type: 'event', name: 'Dusk', fields: { day: 2 } }, '/event Dusk {"day": 2}'],
    [{ type: 'wait', milliseconds: 5 }, '/wait 5'],
  ])
    expect(typed.send(input)).toStrictEqual({ ...lines.send(line) });
});

test.for([
  null,
  {},
  { type: 'wait', milliseconds: -1 },
  { type: 'wait', milliseconds: NaN },
  { type: 'option' },
  { type: 'command', line: '/set {}' },
  { type: 'set', player: { level: 'x' } },
])('%j is refused, and changes nothing', (input) => {
  const session = bundle.start();
  expect(session.send(input).refusal).toBeTypeOf('string');
  expect(session.save()).toEqual(bundle.start().save());
});

test('it says when the next timer is due', () => {
  const session = bundle.start({ now: 0 });
  expect(session.nextTimerIn()).toBeUndefined();
  session.send('/event Arrived');
  const due = session.nextTimerIn();
  expect(session.send({ type: 'wait', milliseconds: due - 1 }).kind).toBe('end');
  expect(session.nextTimerIn()).toBe(1);
  expect(session.send({ type: 'wait', milliseconds: 1 }).kind).toBe('messages');
});

test('calls reach the host of the right player, even from within another’s', async () => {
  const asking = await edited((draft) =>
    Object.assign(named(draft, 'Ferry'), {
      condition: 'server_test("a") and server_test("b")',
      actions: ['server_do("pay")'],
    }),
  );
  const calls = [];
  const hostOf = (who, meanwhile) => ({
    ask: (code, { name }) => (calls.push(`${who} ${name} ${code}`), code === 'a' && meanwhile?.(), true),
    effect: ({ code }, { name }) => calls.push(`${who} ${name} ${code}`),
  });
  const ben = asking.start({ player: { name: 'Ben' } }, hostOf(2));
  asking
    .start(
      { player: { name: 'Ann' } },
      hostOf(1, () => ben.send('::ferry')),
    )
    .send('::ferry');
  expect(calls).toEqual(['1 Ann a', '2 Ben a', '2 Ben b', '2 Ben pay', '1 Ann b', '1 Ann pay']);
});

test('whole lines are neither split nor paged', async () => {
  const text = 'A long line. '.repeat(40);
  const lengthen = (draft) => {
    const { cards, entries } = named(draft, 'Ferryman');
    cards[entries[0].card].statements.find(({ type }) => type === 'line').text = text;
  };
  const session = (await edited(lengthen, { wholeLines: true })).start();
  expect(session.send('::ferry')).toMatchObject({ kind: 'npc', speaker: 'Ferryman', lines: [text], packets: [] });
  expect(session.send('').kind).toBe('player');
});

test('a game resumes at any step on a bundle whose content has changed', async () => {
  const emptied = await edited((draft) => {
    draft.documents = {};
    draft.variables = draft.variables.map(({ name }) => ({ name, type: 'text', initial: 'new' }));
  });
  const hollowed = await edited((draft) => {
    for (const { cards = {}, transitions = [] } of Object.values(draft.documents)) {
      for (const card of Object.values(cards))
        Object.assign(card, { statements: [], exit: { type: 'go', link: { type: 'none' } } });
      transitions.length = 0;
    }
  });
  const session = bundle.start();
  for (const line of GULLHAVEN_ROUTE) {
    const { player } = session.send(line);
    const resumed = emptied.resume(stored(session));
    expect([resumed.look().kind, resumed.nextTimerIn()]).toEqual(['end', undefined]);
    expect(new Set(Object.values(resumed.look().player.variables))).toEqual(new Set(['new']));
    for (const next of ['', '1', 'hi'])
      expect(hollowed.resume(stored(session)).send(next).player.items).toEqual(player.items);
  }
});

test('a damaged or newer saved game is refused', () => {
  const saved = bundle.start().save();
  expect(() => bundle.resume({ ...saved, format: 2 })).toThrow('newer');
  expect(() => bundle.resume({ ...saved, progress: { seed: 1 } })).toThrow('progress.now is missing');
  expect(() => bundle.resume(null)).toThrow('damaged');
});

test.for(DAMAGES)('it refuses %s', ([, damage, reason]) => expect(() => loadBundle(damage(bytes))).toThrow(reason));
