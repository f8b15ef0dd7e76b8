import { expect, test } from 'vitest';
import { callsOf } from '../../../../world/catalogue/index.ts';
import type { Variable } from '../../../../world/world.ts';
import { type EventSheet, isEventSheet } from '../../model.ts';
import { event, frame, libraryOf, on, resource, timer } from '../../testing/libraries.ts';
import { javaCalls } from './calls.ts';
import { write } from './write.ts';

function exported(sheets: Partial<EventSheet>[], variables: Variable[] = [], name = 'my.plugin') {
  const library = libraryOf(sheets, variables);
  const { files, diagnostics } = write(Object.values(library.documents).filter(isEventSheet), {
    library,
    settings: { package: name },
  });
  const code = (type: string) => files.find(({ path }) => path.endsWith(`/${type}.java`))?.text ?? '';
  return { files, code, diagnostics, codes: diagnostics.map((each) => each.code) };
}

const doing = (...actions: string[]) => ({ events: [event('Go', { a: 'whole' })], handlers: [on('Go', ...actions)] });

test('every call of the engine is mapped, and no other', () => {
  const mapped = Object.keys(javaCalls({ post: String, timer: String, frame: String, resource: String }));
  expect(mapped.sort()).toEqual(
    callsOf('aristotle')
      .map(({ name }) => name)
      .sort(),
  );
});

test('the handlers of all sheets share one method, in the order of play', () => {
  const { files, code } = exported([
    { name: 'B', ...doing('message("second")') },
    { name: 'A', handlers: [on('Go', 'message("first")')] },
  ]);
  expect(files[0]?.path).toBe('my/plugin/Controller.java');
  expect(code('Controller').match(/\(Events\.Go event\)/g)).toHaveLength(1);
  expect(code('Controller')).toMatch(/"first"[^]*"second"/);
});

test('the interface has only what is used', () => {
  const { code } = exported([doing('message(quest_state("host().send(")) ', 'clear_quest("q")')]);
  expect(code('Host').match(/\w+(?=\(Object)/g)).toEqual(['message', 'quest', 'setQuest']);
  expect(code('Host')).not.toContain('RSFrame');
});

test('only a handler of one of the game’s events needs the game', () => {
  const needsGame = (sheet: Partial<EventSheet>) =>
    exported([sheet]).files.some(({ text }) => text?.includes('ver637'));
  expect(needsGame(doing('post_event("SkillLevelUpEvent", 1, 2)'))).toBe(false);
  expect(needsGame({ handlers: [on('SkillLevelUpEvent', 'message("" + $newLevel)')] })).toBe(true);
});

test('a timer has its count and its stop condition, and the engine’s restart is never called', () => {
  const { files, code } = exported([
    { timers: [timer('Bell', { delay: 5, count: 3, stopIf: 'has_item(1)' }, 'restart_timer("Bell")')] },
  ]);
  expect(code('Timers')).toContain('count >= 3 || host().itemCount(player, 1) >= 1');
  expect(files.map(({ text }) => text).join('')).not.toContain('restart(');
});

test('a run of bit fields shares one bit access', () => {
  const frames = [frame('F', {}, ['writeBits', '1', 3], ['writeBits', '2', 4], ['writeByte', '7'])];
  expect(exported([{ frames }]).code('Frames').replace(/\s+/g, ' ')).toContain(
    'beginBitAccess(); writeBits(3, 1); writeBits(4, 2); finishBitAccess(); writeByte(7);',
  );
});

test('a computed variable brings in those that it reads, and sees no fields', () => {
  const variables: Variable[] = [
    { name: 'twice', type: 'number', formula: '$a * 2' },
    { name: 'a', type: 'number', initial: 1 },
    { name: 'unused', type: 'number', initial: 1 },
  ];
  const code = exported([doing('teleport($twice, $a)')], variables).code('Variables');
  expect(code).toContain('return Variables.getA(player) * 2.0;');
  expect(code).toContain('static double getA(');
  expect(code).not.toContain('unused');
});

test('numbers that are joined to a text are not added', () => {
  expect(exported([doing('message($a + ($a + "x"))')]).code('Controller')).toContain('"" + a + a + "x"');
});

test('names give way to Java’s, ours and each other, and all is ASCII', () => {
  const fields = { class: 'whole', player: 'text', hashCode: 'whole', 日: 'boolean' } as const;
  const { files, code } = exported([{ events: [event('String', fields), event('été'), event('ETE'), event('日本')] }]);
  expect(code('Events')).toContain(
    'String2(Object player, int classValue, String player2, int hashCode2, boolean value)',
  );
  expect(code('Events').match(/(?<=record )\w+/g)).toEqual(['String2', 'Ete', 'ETE2', 'Event', 'LoggedOut']);
  expect(files.map(({ text }) => text).join('')).toMatch(/^[\n -~]*$/);
});

test('broken content is reported with its place, and fails only where it is reached', () => {
  const sheet = {
    ...doing('message(', 'start_timer("None")', 'post_event("Go")', '$a = 1'),
    frames: [frame('F', {}, ['writeBits', '1', 40])],
    resources: [resource('R', 'r.txt', 'None')],
  };
  const { code, codes, diagnostics } = exported([sheet]);
  expect(codes).toEqual(Array(6).fill('aristotle-java/unwritable'));
  expect(diagnostics.at(-1)?.place.card).toBe(sheet.handlers[0]?.id);
  expect(code('Controller')).toContain('broken("message(");');
});

test.each(['', 'my.class', 'java.game', '../up'])('“%s” is refused as the package', (name) => {
  const { files, codes } = exported([{}], [], name);
  expect(codes).toEqual(['aristotle-java/package']);
  expect(files[0]?.path).toBe('plugins/questwright/Controller.java');
});

test('a sheet that was not chosen is in the plugin, with a warning', () => {
  const { files, diagnostics } = write([], { library: libraryOf([doing('message("here")')]), settings: {} });
  expect(files[0]?.text).toContain('"here"');
  expect(diagnostics).toMatchObject([{ code: 'aristotle-java/all-sheets', severity: 'warning' }]);
});
