import { expect, test } from 'vitest';
import { go, newAction, newArm, newLine, newMenu, newOption, toEnd } from '../content/dialogue/build.ts';
import { card, dialogueOf, libraryOf, npc, plain, to } from '../content/dialogue/testing/author.ts';
import { sampleProject } from '../project/sample/index.ts';
import { documentsOf } from '../project/project.ts';
import { newGame, play } from './game.ts';

/** An empty string continues, a number picks an option, and a name talks to that document. */
function turnsOf(library, ...inputs) {
  let game = newGame();
  return inputs.map((written) => {
    let input = written;
    if (typeof written === 'number') input = { type: 'option', number: written };
    if (typeof written === 'string') {
      const document = documentsOf(library).find(({ name }) => name === written)?.id;
      input = document ? { type: 'talk', document } : { type: 'continue' };
    }
    const turn = play(library, game, input);
    game = JSON.parse(JSON.stringify(turn.game));
    return turn;
  });
}

const shown = ({ screen }) => screen.lines ?? screen.rows?.map(({ label }) => label) ?? 'end';
const seen = (library, ...inputs) => turnsOf(library, 'Test', ...inputs).map(shown);
const doors = (count) =>
  Array.from({ length: count }, (_, index) => newOption(`${index + 1}`, toEnd([`$n = ${index + 1}`])));

test('a long line is split once and shown four rows at a time, and its actions run once', () => {
  const library = libraryOf(dialogueOf([card('a', [npc('a\nb\nc\nd\ne', { actions: ['$n += 1'] })])]), { n: 0 });
  const turns = turnsOf(library, 'Test', '', '');
  expect(turns.map(shown)).toEqual([[' a', ' b', ' c', ' d'], [' e'], 'end']);
  expect(turns.map(({ game }) => game.circumstances.player.variables.n)).toEqual([1, 1, 1]);
});

test('only the last screen of a line may have nothing to click', () => {
  const library = libraryOf(
    dialogueOf([card('a', [newLine({ kind: 'plain', continueText: null }, 'a\nb\nc\nd\ne\nf')])]),
  );
  expect(turnsOf(library, 'Test', '').map(({ screen }) => screen.continueText)).toEqual([
    'Click here to continue',
    null,
  ]);
});

test('text is filled in before the line’s own actions, and an action statement waits for the click', () => {
  const library = libraryOf(
    dialogueOf([card('a', [plain('{$n}', { actions: ['$n += 1'] }), newAction('$n *= 10'), plain('{$n}')])]),
    { n: 0 },
  );
  const turns = turnsOf(library, 'Test', '');
  expect(turns.map(shown)).toEqual([[' 0'], [' 10']]);
  expect(turns[0].game.circumstances.player.variables.n).toBe(1);
});

test('more than five options are paged', () => {
  const library = libraryOf(dialogueOf([card('a', [], newMenu(doors(10)))]), { n: 0 });
  const turns = turnsOf(library, 'Test', 5, 5, 2);
  expect(turns.map(shown)).toEqual([
    ['1', '2', '3', '4', 'More...'],
    ['5', '6', '7', '8', 'More...'],
    ['9', '10'],
    'end',
  ]);
  expect(turns.at(-1).game.circumstances.player.variables.n).toBe(10);
});

test('a single option gets a closing row, and none takes the fallback', () => {
  const menu = { ...newMenu([{ ...newOption('Once', to('b')), condition: 'not $used' }]), fallback: to('c') };
  const library = libraryOf(
    dialogueOf([card('a', [], menu), card('b', [newAction('$used = true')], go(to('a'))), card('c', [plain('Done')])]),
    {
      used: false,
    },
  );
  expect(seen(library, 1)).toEqual([['Once', 'Never mind.'], [' Done']]);
  expect(seen(library, 2).at(-1)).toBe('end');
});

test('what a player could not do changes nothing, and says why', () => {
  const library = libraryOf(dialogueOf([card('a', [npc('Hi')], newMenu(doors(2)))]), { n: 0 });
  expect(turnsOf(library, '', 'Test', 1, '', '', 3).map(({ refusal }) => refusal)).toEqual([
    'No chatbox is open.',
    undefined,
    'No menu is showing.',
    undefined,
    'Pick an option from 1 to 2.',
    'Pick an option from 1 to 2.',
  ]);
});

test('a computed jump goes to the card of that name', () => {
  const library = libraryOf(
    dialogueOf([card('a', [], go({ type: 'computed', expression: '$where' })), card('dock', [plain('Dock')])]),
    { where: 'dock' },
  );
  expect(seen(library)).toEqual([[' Dock']]);
});

test.each([
  ['10,000 steps', card('a', [], { type: 'branch', arms: [newArm('true', to('a'))], otherwise: toEnd() })],
  ['$gone is not declared', card('a', [npc('{$gone}')])],
  ['does not exist', card('a', [], go(to('gone')))],
])('broken content ends play with a fault: %s', (words, broken) => {
  const [{ screen }] = turnsOf(libraryOf(dialogueOf([broken])), 'Test');
  expect(screen).toMatchObject({ kind: 'end', fault: expect.stringContaining(words), at: { card: 'a' } });
});

test('the JSON system sends lines as they were broken, head first', () => {
  const library = libraryOf(
    dialogueOf([card('a', [npc('One\nTwo')])], { system: 'ruse-json', npc: { id: 7, name: 'Old_Tam' } }),
  );
  expect(turnsOf(library, 'Test')[0].packets).toEqual([
    ['sendNpcHeadOnInterface', 7, 4888],
    ['sendInterfaceAnimation', 4888, 9847],
    ['sendString', 4889, 'Old Tam'],
    ['sendString', 4890, 'One'],
    ['sendString', 4891, 'Two'],
    ['sendChatboxInterface', 4887],
  ]);
});

test('the oil of Gullhaven can be delivered, across both of its dialogues', () => {
  const ask = ['Ferryman', '', '', 3, '', { type: 'walk' }];
  const fetch = ['Harbour clerk', '', '', '', '', 1];
  const { game, screen } = turnsOf(sampleProject(), ...ask, ...fetch, 3, '', '', 1, '').at(-1);
  expect(screen.kind).toBe('end');
  expect(game.circumstances.player).toMatchObject({
    quests: { lamp: 'delivered' },
    items: { 995: 15 },
    variables: { crossings: 1 },
  });
});
