import { expect, test } from 'vitest';
import { NEW_PLAYER } from '../../../world/player.ts';
import { commandOf, libraryOf } from '../testing/commands.ts';
import { runCommand } from './step.ts';

const library = libraryOf(
  commandOf('Shout', {
    aliases: ['s'],
    rights: 'MOD',
    arguments: [
      { name: 'times', type: 'whole', least: 0, most: 20 },
      { name: 'text', type: 'rest', fallback: 'Ho' },
    ],
    condition: '$times != 13',
    refusal: 'Unlucky.',
    actions: ['message($times + " " + $text)'],
  }),
  commandOf('Broken', { actions: ['message($missing)'] }),
);
const INVALID = '<col=ff3636>Invalid command usage, try "shout TIMES [TEXT...]"';
const EXCEPTION = '<col=ff3636>An unknown exception occurred whilst executing the command.';

test.each([
  ['::shout 2', 'MOD', '2 Ho'],
  [';;S +02 Land  A::hoy ', 'ADMIN', '2 land  ahoy'],
  ['::shout ١２', 'MOD', '12 Ho'],
  ['::shout 𝟑', 'MOD', INVALID],
  ['::shout', 'MOD', INVALID],
  ['::shout  2', 'MOD', INVALID],
  ['::shout 21', 'MOD', INVALID],
  ['::shout 13', 'MOD', 'Unlucky.'],
  ['::shout', 'PLAYER', '<col=ff0000>You do not have permission to use that command.'],
  ['::whisper', 'MOD', '<col=ff0000>Sorry, that command does not exist.'],
  ['::broken', 'ADMIN', EXCEPTION],
  ['::broken', 'DEVELOPER', `${EXCEPTION}|<col=ff0000>See the console for more details.`],
])('“%s” as %s', (line, rights, said) => {
  const { effects } = runCommand(library, { player: { ...NEW_PLAYER, rights }, seed: 1, now: 0 }, line);
  expect(effects.map(({ text }) => text).join('|')).toBe(said);
});
