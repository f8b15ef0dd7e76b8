import { describe, expect, test } from 'vitest';
import { hostKeyOf, mayDoAnything } from '../../custom.ts';
import { checkAction, checkExpression } from '../../expression/check.ts';
import { holds, perform } from '../../expression/evaluate.ts';
import { parseExpression } from '../../expression/parse.ts';
import { wordAction, wordCondition } from '../../expression/wording.ts';
import { NEW_PLAYER, patchPlayer, readPlayerPatch } from '../../player.ts';
import { Situation, START_OF_TIME } from '../../situation.ts';
import { EMPTY_WORLD } from '../../world.ts';

const entries = [
  { name: 'dagger', stacks: false },
  { name: 'coins', id: 995 },
];
const world = { ...EMPTY_WORLD, items: { complete: false, entries } };
const scope = { world, engine: 'stendhal', place: {} };
const ago = (minutes) => String(START_OF_TIME - minutes * 60_000);

function turn(keys = {}, heard = {}) {
  const player = patchPlayer(NEW_PLAYER, readPlayerPatch(keys, world), world);
  const situation = new Situation(world, { player, seed: 1, now: START_OF_TIME });
  const did = { said: [], state: undefined };
  const say = (text) => did.said.push(text);
  situation.talk = { npcName: 'Ida', line: '', numbers: [], say, enter: (state) => (did.state = state), ...heard };
  return { situation, did };
}

function after(keys, ...actions) {
  const { situation, did } = turn(keys);
  for (const action of actions) perform(action, situation);
  return { ...situation.player, ...did };
}

test.each([
  ['quest_not_started("q")', 'rejected;2', true],
  ['quest_active("q")', '', true],
  ['quest_active("q")', 'done;1', false],
  ['quest_is_not("other", "")', 'a', true],
  ['quest_part_is("q", 5, "")', 'a', true],
  ['quest_part_is("q", -1, "a;b")', 'a;b', true],
  ['quest_part_above("q", 1, -1)', 'a;x', true],
  ['quest_part_above("q", 1, -1)', 'a;;', false],
  ['time_passed("q", 60, 1)', `done;${ago(60)}`, true],
  ['time_passed("q", 60, 1)', `done;${ago(59)}`, false],
  ['time_passed("q", 60)', 'done', true],
  ['has_requested_item("q", 1)', 'start;wood=3', true],
  ['has_requested_item("q")', 'wood=4', false],
  ['kills_done("q", 1)', 'start;rat,1,3,1,0', true],
  ['kills_done("q", 1)', 'start;rat,4,0,1,0', false],
  ['kills_done("q", 1)', 'start', false],
  ['kills_reach("q", 0, 4)', 'rat,0,0,1,0', true],
  ['has_tagged_item("wood", "IDA") and age_above(9)', '', true],
  ['all_of() and not any_of()', '', true],
])('%s with the slot “%s” is %s', (source, q, expected) => {
  const keys = {
    quests: { q },
    items: { wood: 3 },
    itemTags: { wood: 'Ida' },
    age: 10,
    soloKills: { rat: 4 },
    sharedKills: { rat: 1 },
  };
  expect(holds(source, turn(keys).situation)).toBe(expected);
});

test.each([
  ['line_has_number(1, 5)', { numbers: [5] }, true],
  ['line_has_number()', { numbers: [1, 2] }, false],
  ['line_has_error()', { error: 'negative amount: -1' }, true],
  ['player_emotes(" hugs")', { line: '!me hugs IDA' }, true],
  ['player_emotes("hugs")', { line: '!me hugs Ned' }, false],
])('%s on the line %j is %s', (source, heard, expected) => {
  expect(holds(source, turn({}, heard).situation)).toBe(expected);
});

describe('actions', () => {
  test.each([
    ['set_quest_part("q", 3, "x")', 'a;b;;', { q: 'a;b;;x' }],
    ['clear_quest_part("q", 0)', 'a;b', { q: ';b' }],
    ['add_to_quest("q", 2, 1)', 'a;b', { q: 'a;2' }],
    ['note_time("q", 1)', 'done', { q: `done;${ago(0)}` }],
    ['note_future_time("q", 5, 5)', '', { q: ago(-5) }],
    ['set_quest("fair_[year]_[seasonyear]", "x")', '', { q: '', fair_26_25: 'x' }],
    ['request_many_kills("q", 1, {"wolf": [1, 2], "rat": [0, 3]})', 's', { q: 's;wolf,1,2,0,0,rat,0,3,4,0' }],
    ['request_random_item("q", {"wood": 2}, "", 1)', 's', { q: 's;wood=2' }],
  ])('%s changes the slot “%s”', (source, q, quests) => {
    expect(after({ quests: { q }, soloKills: { rat: 4 } }, source).quests).toEqual(quests);
  });

  test.each([
    ['say("[name]: [quest.q:1][what] at [daylightphase]]")', 'a;b', 'Tester: b at day'],
    ['emote_around(" pats ", "gently")', '', '!me pats Tester gently'],
    ['say_time_left("q", 150, "Wait")', ago(0), 'Wait about 2 and a half hours.'],
    ['say_time_left("q", 65, "Wait")', ago(0), 'Wait just over 1 hour.'],
    ['say_time_left_and("q", 2700, "Wait", "Shoo!")', ago(0), 'Wait just under 2 days. Shoo!'],
    ['say_missing_items("q", "[items]?")', 'wood=2;onion=1;knife=2', "2 #knives, an #onion, and 2 #'pieces of wood'?"],
    [
      'say_requested_item("q", "[item], [the item]")',
      'leather legs',
      'a pair of leather legs, the pair of leather legs',
    ],
  ])('%s speaks', (source, q, said) => {
    expect(after({ quests: { q } }, source).said).toEqual([said]);
  });

  test('every change of xp works the level out again', () => {
    const levels = [49, 50, 1699, 1700, 2e9].map((xp) => after({ level: 9 }, `give_xp(${xp})`).level);
    expect(levels).toEqual([0, 1, 5, 6, 585]);
    expect(after({ level: 9 }, 'give_xp(0)').level).toBe(9);
  });

  test('an item that does not stack is given once, and too few are not taken', () => {
    const actions = [
      'equip_item("dagger", 3)',
      'equip_item("wood", 3)',
      'drop_item("wood", 4)',
      'equip_random_amount("oil", 7, 9, 5)',
    ];
    expect(after({}, ...actions).items).toEqual({ dagger: 1, wood: 3, oil: 5 });
  });

  test('a tag goes with the last item that has it', () => {
    const keys = { items: { note: 1 }, itemTags: { note: 'Ida' } };
    expect(after(keys, 'drop_tagged_item("note", "ida")').items).toEqual({ note: 1 });
    expect(after(keys, 'drop_tagged_item("note", "Ida")', 'equip_item("note")').itemTags).toEqual({});
  });

  test('a list is collected piece by piece', () => {
    const collect = 'collect_item("wood", "q", "More?", "Not that.", give_xp(50), "Thanked")';
    const run = (q, wood) => after({ quests: { q }, items: { wood } }, collect);
    expect(run('wood=3;oil=1', 2)).toMatchObject({ quests: { q: 'oil=1;wood=1' }, said: ['More?'], xp: 0 });
    expect(run('wood=1', 2)).toMatchObject({ quests: { q: '' }, items: { wood: 1 }, xp: 50, state: 'Thanked' });
    expect(run('wood=1', 0).said).toEqual(["You don't have a piece of wood with you!"]);
    expect(run('oil=1', 2).said).toEqual(['Not that.']);
    expect(() => run('wood=x', 2)).toThrow('not a whole number');
  });
});

describe('code that play cannot run', () => {
  test.each([
    ['engine_test("KilledCondition", ["rat"], 2)', 'KilledCondition(["rat"], 2)'],
    ['java_test("(p, s, n) -> true")', '(p, s, n) -> true'],
    ['custom_test("Ida$1", "new X() {}")', 'Ida$1'],
  ])('%s is false until the host answers %s', (source, key) => {
    expect(hostKeyOf(parseExpression(source).tree)).toBe(key);
    expect([{}, { [key]: true }].map((host) => holds(source, turn({ host }).situation))).toEqual([false, true]);
  });

  test('may do anything, however deep it sits', () => {
    const actions = [
      'goodbye()',
      'in_order(say("a"))',
      'in_order(lua_do("f"))',
      'engine_do("JailAction")',
      'what()',
      'say(',
    ];
    expect(actions.map(mayDoAnything)).toEqual([false, false, true, true, true, true]);
  });
});

test.each([
  ['$met', 'it has no variables'],
  ['always() xor always()', 'no xor'],
  ['quest_state("q") == "a"', 'it has no comparisons'],
  ['level_above(1 + 1)', 'must be written out'],
  ['chance(5)', 'Stendhal does not have chance'],
  ['has_item(4151)', 'has no name for 4151'],
  ['has_item("Dagger")', 'spells “Dagger” as “dagger”'],
  ['all_of(say("a"))', 'is an action'],
  ['engine_test("AdminCondition", [1 + 1])', 'no arithmetic'],
])('the condition %s is told: %s', (source, words) => {
  expect(checkExpression(source, 'boolean', scope).map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ]);
});

test.each([
  ['$met = true', 'it has no variables'],
  ['in_order(always())', 'does nothing as an action'],
  ['in_order(equip_item("dagger", 2))', 'gets only one'],
  ['request_many_kills("q", 1, {"rat": 2})', 'must look like'],
  ['request_random_item("q", {}, "")', 'are missing'],
])('the action %s is told: %s', (source, words) => {
  expect(checkAction(source, scope).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test('calls read as plain words', () => {
  expect(wordCondition('quest_not_started("lamp") and trigger_is("a", "b")', world)).toBe(
    'quest lamp not started and trigger is a / b',
  );
  expect(wordAction('in_order(give_xp(200), take_karma(2.5), note_time("lamp", 1))', world)).toBe(
    'xp +200, karma -2.5, quest lamp[1] = now',
  );
});
