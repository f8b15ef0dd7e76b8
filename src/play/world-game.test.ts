import { expect, test } from 'vitest';
import { sampleProject } from '../project/sample/index.ts';
import { newGame, play } from './game.ts';
import { readInput } from './inputs.ts';
import { GULLHAVEN_ROUTE } from './testing/gullhaven.ts';
import { messagesOf } from './turn.ts';

const sample = sampleProject();

function playLines(lines, library = sample) {
  let game = newGame();
  return lines.map((line) => {
    const { input, refusal } = readInput(line, library, game);
    const turn = input ? play(library, game, input) : { game, refusal };
    // A game must survive being saved between any two turns.
    game = JSON.parse(JSON.stringify(turn.game));
    return turn;
  });
}

test('Gullhaven plays from a command, through dialogues, an NPC and a timer, to the end of the quest', () => {
  const turns = playLines(GULLHAVEN_ROUTE);
  expect(turns.flatMap(({ refusal, faults }) => refusal ?? faults)).toEqual([]);
  expect(turns[0].screen).toMatchObject({ kind: 'npc', speaker: 'Ferryman' });
  expect(messagesOf(turns[0])).toEqual(['Gulls wheel over the quay.']);
  const { screen, game, effects } = turns.at(-1);
  expect(screen).toEqual({ kind: 'messages', said: ['Dusk falls, and the lighthouse blazes.'] });
  expect([game.circumstances.player.quests.lamp, game.timers]).toEqual(['done', undefined]);
  expect(effects.at(-1).bytes).toEqual([80, 9, ...Buffer.from('Tester'), 0, 0, 129]);
});

test('a chatbox and a conversation go on behind a command’s messages', () => {
  const [, refused, next] = playLines(['/talk Ferryman', '::tele 1 2', '']);
  expect(refused.screen.said).toEqual(['<col=ff0000>You do not have permission to use that command.']);
  expect(next.screen.text).toBe('That depends on the price.');
  expect(playLines(['/talk Keeper Orla', 'hi', '::nothing', 'bye']).at(-1).screen.said).toEqual(['Fair winds.']);
});

test('an NPC that gives up speaks, although a timer fires in the same wait', () => {
  const { screen, ran } = playLines(['/event Arrived', '/talk Keeper Orla', 'hi', '/wait 60000']).at(-1);
  expect([screen.said, ran.length]).toEqual([['Fair winds.'], 1]);
});

test.for([
  ['/event', 'Write /event'],
  ['/event Dusk {', 'Write /event'],
  ['/event Dask', 'Did you mean “Dusk”?'],
  ['/event Dusk {"night": 1}', 'no field “night”'],
  ['/event Dusk {"day": "1"}', 'must be a number'],
])('%s is refused', ([line, reason]) => expect(playLines([line])[0].refusal).toContain(reason));
