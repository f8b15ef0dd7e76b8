import { produce } from 'immer';
import { expect, test } from 'vitest';
import { newSchema } from '../build.ts';
import { LEVELS } from '../engine/detail.ts';
import { differencesOf } from '../engine/differences.ts';
import { overWire } from '../engine/object-reader.ts';
import { writeObject } from '../engine/object-writer.ts';
import { dump } from '../engine/testing/recorded-objects.ts';
import { readSchema, writeSchema } from '../file.ts';
import { classesFrom } from '../model.ts';
import { buildSandbox } from './build.ts';
import { SandboxEditor } from './edits.ts';
import { liveObject, remarkOnObject, remarkOnPart, remarkOnValue } from './live.ts';
import { spotsOf } from './model.ts';
import { namesOf } from './names.ts';
import { reportTurn } from './views.ts';

const attribute = (name, type, ...flags) => ({ kind: 'ATTRIBUTE', name, type, flags });
const slot = (name, capacity) => ({ kind: 'RPSLOT', name, capacity, flags: [] });
const classes = classesFrom([
  {
    name: 'item',
    parent: null,
    definitions: [attribute('name', 'STRING'), attribute('worth', 'INT', 'PRIVATE'), slot('content', -1)],
  },
  {
    name: 'hero',
    parent: null,
    definitions: [
      attribute('hp', 'SHORT'),
      attribute('tags', 'MAP'),
      slot('bag', 2),
      slot('hand', 1),
      { kind: 'RPLINK', name: 'pet', flags: [] },
    ],
  },
]);
const names = namesOf(classes, false);
const item = (name) => ({ class: 'item', values: { name, worth: '300' } });
const start = buildSandbox(classes, [
  { class: 'hero', values: { hp: '300' }, maps: { tags: { a: '1' } }, slots: { bag: [item('axe'), item('bow')] } },
  item('cap'),
]);
const [hero, axe, bow, tags, cap] = spotsOf(start.objects).map(({ object }) => object.id);
const edited = (change, from = start) => produce(from, (draft) => void change(new SandboxEditor(draft, names)));
const liveHero = (sandbox, by = names) => liveObject({ object: sandbox.objects[0] }, by);
const turn = (sandbox, level) => reportTurn(sandbox, sandbox.objects[0], level, names);
const namesAfter = (change) =>
  namesOf(
    produce(classes, (draft) => void change(draft)),
    false,
  );

test('the engine’s refusals hold', () => {
  const refusals = {
    SlotIsFullException: (editor) => editor.putInSlot(cap, hero, 'bag'),
    StackOverflowError: (editor) => editor.putInSlot(hero, axe, 'content'),
    IllegalArgumentException: (editor) => editor.put(hero, 'hp', '40000'),
  };
  for (const [exception, change] of Object.entries(refusals))
    expect(() => edited(change)).toThrow(expect.objectContaining({ exception }));
  expect(() => edited((editor) => editor.put(tags, 'id', '1'))).toThrow('cannot have the key');
});

test('a saved turn has the differences of the same calls on the engine’s objects', () => {
  const sandbox = edited((editor) => {
    editor.putInSlot(axe, hero, 'hand');
    editor.putInSlot(cap, bow, 'content');
    editor.remove(bow, 'name');
    editor.put(hero, 'hp', '7');
    editor.put(tags, '__proto__', 'x');
    editor.remove(tags, 'a');
  });
  const text = writeSchema({ ...newSchema('Game', classes), sandbox });
  const reloaded = readSchema({ path: 'game.json', text }).sandbox;
  expect(reloaded).toEqual(sandbox);

  const direct = liveHero(start);
  const bag = direct.slots.get('bag');
  direct.slots.get('hand').add(bag.remove(0));
  bag
    .get(1)
    .slots.get('content')
    .add(liveObject({ object: start.objects[1] }, names));
  bag.get(1).remove('name');
  direct.put('hp', '7');
  direct.putKey('tags', '__proto__', 'x');
  direct.removeKey('tags', 'a');
  for (const half of ['added', 'deleted'])
    expect(dump(differencesOf(liveHero(reloaded))[half])).toEqual(dump(differencesOf(direct)[half]));
  for (const level of LEVELS)
    expect(writeObject(liveHero(reloaded), level).bytes).toEqual(writeObject(direct, level).bytes);
  expect(turn(reloaded, 'PRIVATE').drift).toEqual([]);
  expect(
    turn(
      edited((editor) => editor.endTurn(), reloaded),
      'PRIVATE',
    ).differences.added.isEmpty,
  ).toBe(true);
});

test('removing a private value deletes the object for other players only', () => {
  const sandbox = edited((editor) => editor.remove(axe, 'worth'));
  expect(turn(sandbox, 'NORMAL').drift).toEqual([expect.stringContaining('deletes bag › item #0')]);
  expect(turn(sandbox, 'PRIVATE').drift).toEqual([]);
});

test('linking an object that has changed breaks the turn', () => {
  const linked = edited((editor) => editor.link(cap, hero, 'pet'));
  expect(turn(linked, 'NORMAL').drift).toEqual([]);
  expect(() =>
    turn(
      edited((editor) => editor.put(cap, 'name', 'hat'), linked),
      'NORMAL',
    ),
  ).toThrow('added twice');
});

test('values follow a rename', () => {
  const renamed = namesAfter(([, each]) => {
    each.name = 'player';
    each.definitions[0].name = '__proto__';
  });
  const received = overWire(liveHero(start, renamed), 'NORMAL', renamed.list);
  expect([received.rpClass.name, received.values.get('__proto__')]).toEqual(['player', '300']);
});

test('what no longer fits the schema is remarked on', () => {
  const [spot, inner] = spotsOf(start.objects);
  const narrowed = namesAfter(([, each]) => (each.definitions[0].type = 'BYTE'));
  expect(remarkOnValue(spot, 'hp', '300', narrowed).text).toContain('-128 to 127');
  expect(liveHero(start, narrowed).values.has('hp')).toBe(false);
  const without = namesAfter(([, each]) => each.definitions.shift());
  expect(() => writeObject(liveHero(start, without), 'NORMAL')).toThrow('no attribute “hp”');
  const smaller = namesAfter(([, each]) => (each.definitions[2].capacity = 1));
  expect(remarkOnPart(spot, spot.object.parts[0], smaller).text).toContain('never finds it full');
  expect(liveHero(start, smaller).contents).toHaveLength(2);
  expect(
    remarkOnObject(
      inner,
      namesAfter((all) => all.shift()),
    ).text,
  ).toContain('no class “item”');
});

test('nesting stops while the file can still be read', () => {
  const sandbox = structuredClone(start);
  const editor = new SandboxEditor(sandbox, names);
  const nest = (owner) => {
    const inner = editor.create(classes[0]);
    editor.putInSlot(inner, owner, 'content');
    editor.endTurn();
    nest(inner);
  };
  expect(() => nest(cap)).toThrow('at most');
  const text = writeSchema({ ...newSchema('Game', classes), sandbox });
  expect(readSchema({ path: 'game.json', text }).sandbox).toEqual(sandbox);
});

test('removing a slot of a held object deletes the object for its owner too', () => {
  const sandbox = edited((editor) => editor.removePart(axe, 0));
  expect(turn(sandbox, 'PRIVATE').drift).toEqual([expect.stringContaining('deletes bag › item #0')]);
});

test('a bag that is filled before it is put away repeats ids, and only the first can be taken out', () => {
  let second;
  const sandbox = edited((editor) => {
    const [outer, first] = [editor.create(classes[0]), editor.create(classes[0])];
    editor.putInSlot(editor.create(classes[0]), cap, 'content');
    editor.putInSlot(first, cap, 'content');
    editor.putInSlot(cap, outer, 'content');
    editor.putInSlot((second = editor.create(classes[0])), cap, 'content');
  });
  const spot = spotsOf(sandbox.objects).find(({ object }) => object.id === second);
  expect(remarkOnObject(spot, names).text).toContain('The id 1 is in this slot twice');
  expect(() => edited((editor) => editor.takeOut(second), sandbox)).toThrow('removes by id');
});
