import { produce } from 'immer';
import { expect, test } from 'vitest';
import { patchesBetween, withPatches } from './patches.ts';
import { sampleProject } from './sample/index.ts';

const project = sampleProject();
const before = Object.values(project.documents).find(({ kind }) => kind === 'dialogue');
const [first, second, third] = Object.keys(before.cards);
const after = produce(before, (draft) => {
  draft.cards[first].name = 'Changed';
  delete draft.cards[second];
  draft.positions[first].x += 5;
  draft.script = 'typed';
});
const patches = JSON.parse(JSON.stringify(patchesBetween(before, after)));

test('patches hold only what changed, and make the one document of the other', () => {
  expect(patches).toHaveLength(4);
  expect(withPatches(project, patches).documents[before.id]).toEqual(after);
  expect(before.cards[second]).toBeDefined();
});

test('patches leave alone what someone else changed meanwhile', () => {
  const theirs = produce(project, (draft) => void (draft.documents[before.id].cards[third].name = 'Theirs'));
  const { cards } = withPatches(theirs, patches).documents[before.id];
  expect([cards[first].name, cards[third].name]).toEqual(['Changed', 'Theirs']);
});
