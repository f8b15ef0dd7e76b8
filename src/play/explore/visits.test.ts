import { expect, test } from 'vitest';
import { newDialogue } from '../../content/dialogue/build.ts';
import { readScript } from '../../content/dialogue/formats/yarn/script.ts';
import { explore } from './explore.ts';
import { projectOf } from './testing/projects.ts';

function findingsFor(condition) {
  const text = `title: Start
entry: start
---
<<if ${condition}>>
  Player: Back again.
<<endif>>
-> Look round <<if visited_count("Cellar") < 2>>
  <<jump Cellar>>
-> Leave
===
title: Cellar
---
Player: Dark.
===`;
  const { dialogue } = readScript(text, { ...newDialogue('Inn', []), system: 'runtime' }, projectOf([]));
  const { isComplete, findings } = explore(projectOf([dialogue]));
  expect(isComplete).toBe(true);
  return findings.map(({ code }) => code);
}

test('visits last from one talk to the next, and are counted as far as a test can tell', () => {
  expect(findingsFor('visited("Cellar")')).toEqual([]);
  expect(findingsFor('visited_count("Cellar") >= 2')).toEqual([]);
  expect(findingsFor('visited_count("Start") >= 7')).toEqual([]);
  expect(findingsFor('visited_count("Cellar") >= 3')).toEqual(['explore/unreachable']);
});
