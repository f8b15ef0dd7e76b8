import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NEW_PLAYER, patchPlayer, readPlayerPatch } from '../player.ts';
import { Situation } from '../situation.ts';
import { EMPTY_WORLD } from '../world.ts';
import { checkAction, checkExpression, checkVariables } from './check.ts';
import { fillIn, perform, valueOf } from './evaluate.ts';
import { parseAction, parseExpression, parseTemplate } from './parse.ts';
import { print, printTemplate } from './print.ts';
import { wordAction, wordCondition } from './wording.ts';

const world = {
  ...EMPTY_WORLD,
  items: { complete: true, entries: [{ id: 995, name: 'coins' }] },
  variables: [
    { name: 'n', type: 'number', initial: 3 },
    { name: 'met', type: 'boolean', initial: false },
    { name: '__proto__', type: 'text', initial: 'odd' },
    { name: 'rich', type: 'boolean', formula: '$n > 10' },
  ],
};
const situation = () => new Situation(world, { player: NEW_PLAYER, seed: 1, now: 0 });
const scope = { world, engine: 'ruse', place: {} };
const seeded = { seed: 7, numRuns: 500 };

test.each([
  ['1 + 2 * 3 - 4', 3],
  ['-$n % 2', -1],
  ['$n / 0', 0],
  ['"a" + 1.5 + true', 'a1.5True'],
  ['$n gte 3 && !$met', true],
  ['true or true and false', false],
  ['true xor $n is 3', false],
  ['$rich', false],
  ['$__proto__', 'odd'],
  ['skill_level("cooking")', 1],
  ['server_test("player.isMember")', false],
])('%s is %s', (source, value) => {
  expect(valueOf(source, situation())).toBe(value);
});

test('actions change the player, and an item is one pile by id or by name', () => {
  const game = situation();
  const actions = [
    'give_item(995, 10)',
    'take_item("Coins", 4)',
    'set $n to $n * 4',
    '$__proto__ += "!"',
    'give_skill_xp("cooking", 83)',
  ];
  for (const action of actions) perform(action, game);
  expect(game.player.items).toEqual({ 995: 6 });
  expect(fillIn('{$rich} {$__proto__} {skill_level("cooking")} {0.1 + 0.2} \\{x}', game)).toBe('True odd! 2 0.3 {x}');
  expect(NEW_PLAYER.items).toEqual({});
});

describe('writing and reading back', () => {
  const name = fc.constantFrom('a', 'é_1');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.record({
        type: fc.constant('literal'),
        value: fc.oneof(fc.integer(), fc.boolean(), fc.string(), fc.constant(0.25)),
      }),
      fc.record({ type: fc.constant('variable'), name }),
      fc.record({ type: fc.constantFrom('not', 'negate'), operand: tie('tree') }),
      fc.record({
        type: fc.constantFrom('and', 'or'),
        operands: fc.array(tie('tree'), { minLength: 2, maxLength: 3 }),
      }),
      fc.record({
        type: fc.constant('binary'),
        operator: fc.constantFrom('-', '*', '<', '==', 'xor'),
        left: tie('tree'),
        right: tie('tree'),
      }),
      fc.record({ type: fc.constant('null') }),
      fc.record({ type: fc.constant('list'), items: fc.array(tie('tree'), { maxLength: 2 }) }),
      fc.record({ type: fc.constant('map'), entries: fc.array(fc.tuple(fc.string(), tie('tree')), { maxLength: 2 }) }),
      fc.record({ type: fc.constant('call'), name, args: fc.array(tie('tree'), { maxLength: 2 }) }),
    ),
  }));
  const awkward = fc.string({ unit: fc.constantFrom(...'{}\\"$(),a 1=\n'), minLength: 1 });

  test('keeps the shape of every tree', () => {
    fc.assert(
      fc.property(tree, (node) => void expect(parseExpression(print(node)).tree).toEqual(node)),
      seeded,
    );
  });

  test('keeps every text around a value', () => {
    fc.assert(
      fc.property(
        fc.tuple(awkward, tree, awkward),
        (parts) => void expect(parseTemplate(printTemplate(parts)).tree).toEqual(parts),
      ),
      seeded,
    );
  });

  test('any text gives a tree or a message', () => {
    const parsers = [parseExpression, parseAction, parseTemplate];
    fc.assert(
      fc.property(awkward, (text) =>
        parsers.map((parse) => parse(text)).every(({ tree, error }) => Boolean(tree ?? error)),
      ),
      seeded,
    );
    for (const deep of ['('.repeat(5000), '1+'.repeat(5000), 'not '.repeat(5000)])
      expect(parseExpression(deep).error).toContain('limit of 200');
  });
});

test.each([
  ['$n = 3', 'write == in place of ='],
  ['has_item(995', 'Expected a comma or a closing ) at the end'],
  ['met', 'Write $met for a variable'],
  ['$mett', 'Did you mean $met?'],
  ['has_itme(995)', 'Did you mean has_item?'],
  ['has_item(4151)', 'The server has no item 4151'],
  ['has_item(995, 0.5)', 'must be a whole number from 1'],
  ['has_item(995, 1, 2)', 'takes 2 arguments'],
  ['$n and $met', '$n is a number, where true or false is needed'],
  ['$n == "3"', '"3" is text, where a number is needed'],
  ['animate(1)', 'is an action'],
  ['[true]', 'can only be an argument'],
  ['quest_active("lamp")', 'Ruse does not have quest_active'],
  ['skill_level("juggling") > 1', 'must be one of'],
])('the condition %s is told: %s', (source, words) => {
  expect(checkExpression(source, 'boolean', scope).map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ]);
});

test.each([
  ['$rich = true', 'cannot be set'],
  ['$met = 1', 'where true or false is needed'],
  ['has_item(995)', 'does nothing as an action'],
  ['teleport(1)', 'The y of teleport is missing'],
])('the action %s is told: %s', (source, words) => {
  expect(checkAction(source, scope).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test('a variable computed from itself is found', () => {
  const variables = ['a', 'b'].map((name) => ({ name, type: 'number', formula: name === 'a' ? '$b + 1' : '$a' }));
  expect(checkVariables({ ...world, variables }, {}).map(({ code }) => code)).toEqual(
    Array(2).fill('expression/computed-variable'),
  );
});

test('conditions and actions read as plain words', () => {
  expect(wordCondition('has_item(995, 10) and not $met', world)).toBe('has 10 coins and not $met');
  expect(wordAction('set_quest("lamp", "done")', world)).toBe('quest lamp = done');
});

test('a player file merges key by key, and a wrong key is named', () => {
  const patch = readPlayerPatch({ items: { coins: 5 }, quests: { lamp: null } }, world);
  const player = patchPlayer({ ...NEW_PLAYER, quests: { lamp: 'asked', oil: 'done' } }, patch, world);
  expect([player.items, player.quests]).toEqual([{ 995: 5 }, { oil: 'done' }]);
  expect(() => readPlayerPatch({ variables: { met: 1 } }, world)).toThrow('“variables.met” must be true or false');
  expect(() => readPlayerPatch({ gold: 1 }, world)).toThrow('A player has no “gold”');
});
