import { expect, test } from 'vitest';
import { card, dialogueOf, libraryOf, npc } from '../content/dialogue/testing/author.ts';
import { newGame } from './game.ts';
import { readInput } from './inputs.ts';

const withEntries = (id, name, slug, entries) =>
  dialogueOf(
    [card('a', [npc('Hi', { id: 'row', json: { id: slug.length } })]), { ...card('b', []), name: `Late ${id}` }],
    {
      id,
      name,
      slug,
      entries: entries.map((entry) => ({ id: entry, name: entry, card: entry })),
    },
  );
const library = libraryOf([
  withEntries('clerk', 'Harbour clerk', 'office', ['start', 'buy/sell']),
  withEntries('ferry', 'Ferryman', 'ferryman', ['start', 'quay']),
]);

test.each([
  ['', { type: 'continue' }],
  [' 2 \r', { type: 'option', number: 2 }],
  ['/walk', { type: 'walk' }],
  ['/wait 1500', { type: 'wait', milliseconds: 1500 }],
  ['/set {"level": 5}', { type: 'set', patch: { level: 5 } }],
  ['/talk HARBOUR CLERK', { type: 'talk', document: 'clerk' }],
  ['/talk Office.json', { type: 'talk', document: 'clerk' }],
  ['/talk ferryman/START', { type: 'talk', document: 'ferry', card: 'start' }],
  ['/talk Quay', { type: 'talk', document: 'ferry', card: 'quay' }],
  ['/talk buy/sell', { type: 'talk', document: 'clerk', card: 'buy/sell' }],
  ['/talk office/buy/sell', { type: 'talk', document: 'clerk', card: 'buy/sell' }],
  ['/talk late ferry', { type: 'talk', document: 'ferry', card: 'b' }],
  ['/talk 8', { type: 'talk', document: 'ferry', card: 'a', row: 'row' }],
])('%j is an input', (line, input) => {
  expect(readInput(line, library, newGame())).toEqual({ input });
});

test.each([
  ['/talk start', 'Harbour clerk/start or Ferryman/start'],
  ['/talk Feryman', 'Did you mean “Ferryman”?'],
  ['/talk', 'the name of a dialogue'],
  ['/wait -1', 'milliseconds'],
  ['/set level', 'a JSON object'],
  ['/set {"level": "high"}', '“level” must be a number'],
  ['/event dawn', 'No event is called'],
  ['hello', 'Nobody answers'],
])('%j is refused with a reason', (line, reason) => {
  expect(readInput(line, library, newGame())).toEqual({ refusal: expect.stringContaining(reason) });
});
