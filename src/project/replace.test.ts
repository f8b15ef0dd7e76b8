import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCard, newDialogue, newLine } from '../content/dialogue/build.ts';
import { hooksKind } from '../content/hooks/kind.ts';
import { newNpc, newTransition } from '../content/npc/build.ts';
import { findText } from '../core/text-search.ts';
import { parseAction, parseTemplate } from '../world/expression/parse.ts';
import { documentsOf, emptyProject, withDocument } from './project.ts';
import { findMatches, withReplacements } from './replace.ts';

function replacing(document, text, replacement, isTicked = () => true) {
  const project = withDocument(emptyProject(''), document);
  const matches = findMatches(project, { text }, replacement);
  const [result] = documentsOf(withReplacements(project, matches.filter(isTicked), replacement));
  return { result, refused: matches.filter(({ refusal }) => refusal).length };
}
const saying = (text, actions = []) => newDialogue('D', [newCard('oil', [newLine({ kind: 'npc' }, text, actions)])]);
const lineOf = ({ result }) => Object.values(result.cards)[0].statements[0];

test.each([
  ['oil', {}, 'Oil boils', [0, 5]],
  ['oil', { matchCase: true }, 'Oil boils', [5]],
  ['кот', { wholeWord: true }, 'Кот, котёл', [0]],
  ['猫', { wholeWord: true }, '猫が好き', [0]],
  ['a a', { wholeWord: true }, 'ba a a', [3]],
  ['café', {}, 'cafe\u0301', [0]],
  ['cafe', {}, 'cafe\u0301', []],
  ['a.(', {}, 'ab( a.(', [4]],
])('finds %s with %j in %s', (text, options, within, starts) => {
  expect(findText({ text, ...options })(within).map(({ start }) => start)).toEqual(starts);
});

test('words change, and names and states do not', () => {
  const kept = ['set_quest("oil",  "oil")', 'give_item("oil")', '$oil = "oil"', 'server_do("oil()")'];
  const dialogue = saying('Oil: {$oil} {item_count("oil")} oil', ['message("oil " + $oil + " oil")', ...kept]);
  expect(lineOf(replacing(dialogue, 'oil', 'tar'))).toMatchObject({
    text: 'tar: {$oil} {item_count("oil")} tar',
    actions: ['message("tar " + $oil + " tar")', ...kept],
  });
});

test('only the ticked matches change', () => {
  expect(lineOf(replacing(saying('a a a'), 'a', 'bb', (_, index) => index !== 1)).text).toBe('bb a bb');
});

test('any replacement is read back as it was typed', () => {
  const awkward = fc.array(fc.constantFrom('$&', '"', '{', '}', '\\', 'n', '$a'), { minLength: 1 });
  fc.assert(
    fc.property(awkward, (pieces) => {
      const typed = pieces.join('');
      const { text, actions } = lineOf(replacing(saying('X{$v}X', ['message("X")']), 'X', typed));
      expect(parseTemplate(text).tree).toEqual([typed, { type: 'variable', name: 'v' }, typed]);
      expect(parseAction(actions[0]).tree.args[0].value).toBe(typed);
    }),
    { seed: 1 },
  );
});

test('markup is not cut, and broken syntax is not guessed at', () => {
  const outcome = replacing(saying('@red@red', ['message("red']), 'red', 'x');
  expect(lineOf(outcome)).toMatchObject({ text: '@red@x', actions: ['message("red'] });
  expect(outcome.refused).toBe(2);
  expect(lineOf(replacing(saying('@red@red'), '@red@', '@blu@')).text).toBe('@blu@red');
});

test('a trigger keeps its flags and is never left blank', () => {
  const npc = newNpc('N', [], [newTransition('idle', ['|EXACT|act'], 'An #act', { actions: ['say("[act] act")'] })]);
  expect(replacing(npc, 'act', 'deed').result.transitions[0]).toMatchObject({
    triggers: ['|EXACT|deed'],
    reply: 'An #deed',
    actions: ['say("[act] deed")'],
  });
  expect(replacing(npc, 'act', '').result.transitions[0].triggers).toEqual(['|EXACT|act']);
});

test('a hook file changes only in its values, which are escaped', () => {
  const xml = (value) =>
    `<injector>\r\n<getters><!-- field --><add><field>${value}</field><methodname>get${value}</methodname></add></getters></injector>`;
  const { result } = replacing({ ...hooksKind.create('H'), text: xml('field') }, 'field', '<&');
  expect(result.text).toBe(xml('&lt;&amp;'));
});
