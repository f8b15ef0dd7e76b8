// The simulator against the answers of the real engine.
import { describe, expect, test } from 'vitest';
import { readFixture, readJsonFixture } from '../../../core/testing/files.ts';
import { START_OF_TIME } from '../../../world/situation.ts';
import { engineNamesOf } from './states.ts';
import { corpusNpcs, libraryOf, npcOfTable, readCorpus, talk } from './testing/npcs.ts';

const machines = [
  ...readJsonFixture('stendhal/machines.json'),
  {
    id: 'example',
    npc: JSON.parse(readFixture('stendhal/example/table.json')),
    runs: readJsonFixture('stendhal/example/runs.json'),
  },
];
const items = { complete: false, entries: [{ name: 'dagger', stacks: false }] };
const withClock = (player) => JSON.parse(JSON.stringify(player).replaceAll('$NOW', String(START_OF_TIME)));

function expectRun(table, run, words) {
  const npc = npcOfTable(JSON.stringify(table));
  const library = libraryOf(npc, { items, words });
  const lines = run.steps.map(({ say }) => say);
  const seeds = run.steps.some(({ replies }) => replies.length > 1) ? 40 : 1;
  const plays = Array.from({ length: seeds }, (_, seed) =>
    talk(library, npc, lines, { player: withClock(run.player), seed }),
  );
  let player = withClock(run.player);
  for (const [index, step] of run.steps.entries()) {
    player = withClock(step.player ?? player);
    const turns = plays.map((play) => play[index]);
    const replies = new Set(turns.flatMap(({ speech: { said } }) => (said.length > 0 ? said.join('\n') : [])));
    expect([...replies].sort(), step.say).toEqual(step.replies);
    for (const { speech, circumstances } of turns) {
      expect([speech.engineState, speech.fault], step.say).toEqual([step.state, undefined]);
      expect(circumstances.player, step.say).toEqual(expect.objectContaining(player));
    }
  }
}

const runs = machines.flatMap(({ id, npc, runs }) => runs.map((run) => ({ id, npc, run })));

test.for(runs.filter(({ run }) => !run.needsWords))('$id answers as recorded, with our word list', ({ npc, run }) => {
  expectRun(npc, run, undefined);
});

test.for(runs)('$id answers as recorded, with the server’s word list', ({ npc, run }, { skip }) => {
  expectRun(npc, run, readCorpus('words.txt', skip));
});

describe('the NPCs of a real server choose among the same rows', () => {
  function disagreeing(file, skip, world = {}) {
    const npcs = new Map(corpusNpcs(skip).map((npc) => [npc.name, npc]));
    const library = libraryOf([...npcs.values()], { words: readCorpus('words.txt', skip), ...world });
    const steps = readCorpus(file, skip)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    return steps.flatMap((step) => {
      const npc = npcs.get(step.npc);
      const [state] = [...engineNamesOf(npc.states)].find(([, name]) => name === step.state);
      const { candidates } = talk(library, npc, [step.say], { state })[0].speech;
      return candidates.join() === step.candidates.join()
        ? []
        : `${step.npc} ${step.state} ${step.say}: ${candidates} not ${step.candidates}`;
    });
  }
  const serverItems = (skip) => ({ complete: false, entries: JSON.parse(readCorpus('items.json', skip)) });

  test('with the word list', ({ skip }) => {
    expect(disagreeing('steps.jsonl', skip)).toEqual([]);
  }, 60_000);

  test('with the word list and the item names', ({ skip }) => {
    const items = serverItems(skip);
    expect(disagreeing('steps.jsonl', skip, { items })).toEqual([]);
    expect(disagreeing('steps-item-names.jsonl', skip, { items })).toEqual([]);
  }, 60_000);
});
