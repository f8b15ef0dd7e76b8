import { produce } from 'immer';
import { expect, test } from 'vitest';
import { renameArgument } from '../edits.ts';
import { commandOf, libraryOf } from '../testing/commands.ts';
import { checkCommand } from './index.ts';

const whole = (name, keys) => ({ name, type: 'whole', ...keys });
const codesOf = (library) =>
  Object.values(library.documents).flatMap((command) => checkCommand(command, library).map(({ code }) => code));

test.each([
  ['upper-case', { word: 'Tele' }],
  ['upper-case', { aliases: ['É'] }],
  ['untypable', { word: 'go home' }],
  ['untypable', { word: '::home' }],
  ['untypable', { aliases: [''] }],
  ['repeated-alias', { aliases: ['test'] }],
  ['required-after-optional', { arguments: [whole('a', { fallback: 1 }), whole('b', { most: -3 })] }],
  ['rest-not-last', { arguments: [{ name: 'a', type: 'rest' }, whole('b')] }],
  ['empty-range', { arguments: [whole('a', { least: 5, most: 1 })] }],
  ['default-out-of-range', { arguments: [whole('a', { least: 5, fallback: 1 })] }],
  ['open-to-all', { actions: ['give_item(995)'] }],
  ['open-to-all', { actions: ['teleport(1, 2)'] }],
  ['open-to-all', { actions: ['give_skill_xp("magic", 5)'] }],
  ['open-to-all', { java: { imports: [], members: '', body: 'p.getInventory().addItem(1, 1);' } }],
  ['negative-amount', { arguments: [whole('a')], actions: ['take_item(995, $a)'] }],
])('%s is found in %j, and its fix cures it', (code, keys) => {
  const command = commandOf('Test', keys);
  const library = libraryOf(command);
  expect(codesOf(library)).toEqual([`command/${code}`]);
  expect(codesOf(produce(library, (draft) => void checkCommand(command, library)[0].fix.apply(draft)))).toEqual([]);
});

test.each([
  ['command/untypable', { word: '' }],
  ['command/argument-name', { arguments: [whole('2nd')] }],
  ['command/argument-name', { arguments: [whole('a'), whole('a')] }],
  ['command/never-equal', { arguments: [{ name: 'a', type: 'word' }], condition: '$a == "Home"' }],
  ['command/does-nothing', { actions: [] }],
  ['expression/wrong-engine', { actions: ['close_chatbox()'] }],
  ['expression/computed-variable', { arguments: [whole('a')], actions: ['$a = 1'] }],
])('%s is found in %j', (code, keys) => expect(codesOf(libraryOf(commandOf('Test', keys)))).toEqual([code]));

test.each([
  [{ word: 'tp' }, { word: 'tp' }],
  [{ word: 'tp' }, { aliases: ['tp'] }],
  [{ aliases: ['tp'] }, { aliases: ['go', 'tp'] }],
])('%j and %j collide, and both are told', (one, other) => {
  expect(codesOf(libraryOf(commandOf('One', one), commandOf('Other', other)))).toEqual([
    'command/collision',
    'command/collision',
  ]);
});

test('a renamed argument takes its uses along, and leaves texts alone', () => {
  const command = commandOf('Test', { arguments: [whole('a')], condition: '$a > 1', actions: ['message("$a" + $a)'] });
  renameArgument(command, 'argument0', 'amount');
  expect([command.condition, ...command.actions]).toEqual(['$amount > 1', 'message("$a" + $amount)']);
});
