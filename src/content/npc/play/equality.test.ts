import { expect, test } from 'vitest';
import { EMPTY_WORLD } from '../../../world/world.ts';
import { equalityKey } from './equality.ts';

const world = { ...EMPTY_WORLD, items: { complete: false, entries: [{ name: 'wood', id: 7 }] } };

test.each([
  ['has_item("wood")', 'has_item(7, 1)', true],
  ['quest_is("q", "a")', 'quest_part_is("q", -1, "a")', true],
  ['quest_is("q", "a")', 'quest_part_is("q", 0, "a")', false],
  ['quest_not_done("q")', 'not quest_done("q")', false],
  ['true and false', 'all_of(always(), false)', true],
  ['true and true and false', '(true and true) and false', false],
  ['always()', 'all_of(always())', false],
  ['trigger_is("Yes")', 'trigger_is("yes")', true],
  ['trigger_is("|EXACT|yes")', 'trigger_is("yes")', false],
  ['engine_test("AdminCondition", 5)', 'engine_test("AdminCondition",5)', true],
  [['say("a")', 'give_xp(1)'], ['in_order(say("a"), give_xp(1))'], true],
  [['say("a")'], ['in_order(say("a"))'], false],
  [['add_karma(-1)'], ['take_karma(1)'], false],
  [['emote("waves ", false)'], ['emote_around("waves", "twice")'], true],
  [['say_time_left("q", 5, "a")'], ['say_time_left_and("q", 5, "a", "b")'], true],
  [['request_kills("q", 1, "rat", 0, 2)'], ['request_many_kills("q", 1, {"rat": [0, 2]})'], true],
  [['request_random_item("q", {"a": 1, "b": 2}, "")'], ['request_random_item("q", {"b": 2, "a": 1}, "")'], true],
])('%j and %j are equal: %s', (left, right, expected) => {
  const keys = [left, right].map((source) => equalityKey(source, world));
  expect(keys).not.toContain(undefined);
  expect(keys[0] === keys[1]).toBe(expected);
});

test('nothing has an empty key, and custom code has none', () => {
  expect([undefined, '', []].map((source) => equalityKey(source, world))).toEqual(['', '', '']);
  for (const source of ['not custom_test("A$1")', 'has_item(', ['goodbye()'], ['say("a")', 'java_do("x")']]) {
    expect(equalityKey(source, world)).toBeUndefined();
  }
});
