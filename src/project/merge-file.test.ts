import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { inTemporaryFolders, read, write } from '../cli/testing/terminal.ts';
import { newCard, newLine } from '../content/dialogue/build.ts';
import { newTransition } from '../content/npc/build.ts';
import { insertRow } from '../content/npc/edits.ts';
import { withSeededIds } from '../core/ids.ts';
import { readProject, writeProject } from './files.ts';
import { mergeFile } from './merge-file.ts';
import { sampleProject } from './sample/index.ts';

inTemporaryFolders();

const SEEDS = 40;
const hasGit = spawnSync('git', ['--version']).status === 0;
const named = (project, name) => Object.values(project.documents).find((document) => document.name === name);

/** Edits one card and one row, and adds a card, a row and a variable. */
function branchWork(side, seed) {
  const card = newCard(`Card ${side}`, [newLine({ kind: 'player' }, `Line ${side}`)]);
  const row = newTransition('idle', [`word${side}`], `Reply ${side}`);
  return (base) => (draft) => {
    const [dialogue, npc] = [named(draft, 'Ferryman'), named(draft, 'Keeper Orla')];
    const pick = (list) => list[(seed + side) % list.length];
    dialogue.cards[pick(Object.keys(named(base, 'Ferryman').cards))].name = `Edited ${side}`;
    const edited = pick(named(base, 'Keeper Orla').transitions);
    npc.transitions.find(({ id }) => id === edited.id).reply = `Edited ${side}`;
    dialogue.cards[card.id] = card;
    dialogue.positions[card.id] = { x: 300 * side, y: 900 };
    insertRow(npc, { ...row, state: edited.state });
    draft.variables.push({ name: `added${side}`, type: 'number', initial: side });
  };
}

function branches(seed) {
  return withSeededIds(createHash('sha256').update(String(seed)).digest('hex'), async () => {
    const base = sampleProject();
    const [left, right] = [0, 1].map((side) => branchWork(side, seed)(base));
    const [ours, theirs] = [produce(base, left), produce(base, right)];
    return { sides: [base, ours, theirs].map(writeProject), union: writeProject(produce(theirs, left)) };
  });
}

const FILES = ['dialogues/ferryman.json', 'npcs/keeper-orla.json', 'questwright.json'];
const sortedLines = (text) => text.split('\n').sort();

test('edits and additions to different cards, rows and variables merge into the union', async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const { sides, union } = await branches(seed);
    const merged = new Map(union);
    for (const path of FILES) {
      merged.set(path, mergeFile(...sides.map((files) => ({ path, text: files.get(path) }))));
      // Two rows that were added at one spot may come in either order.
      expect(sortedLines(merged.get(path))).toEqual(sortedLines(union.get(path)));
    }
    expect(merged.get(FILES[0])).toBe(union.get(FILES[0]));
    expect(readProject(merged).unread).toEqual([]);
  }
}, 60_000);

test('git’s own merge by lines either gives the union or reports a conflict', async ({ skip }) => {
  skip(!hasGit, 'git is not installed');
  const clean = FILES.map(() => 0);
  for (let seed = 0; seed < SEEDS; seed++) {
    const { sides, union } = await branches(seed);
    for (const [index, path] of FILES.entries()) {
      ['base', 'ours', 'theirs'].forEach((name, side) => write(name, sides[side].get(path)));
      if (spawnSync('git', ['merge-file', 'ours', 'base', 'theirs']).status !== 0) continue;
      expect(read('ours')).toBe(union.get(path));
      clean[index]++;
    }
  }
  expect(clean[0]).toBeGreaterThan(SEEDS / 2);
}, 60_000);

test('an edit that meets a deletion or another edit is not merged', () => {
  const file = (...variables) => ({
    path: 'a',
    text: JSON.stringify({ format: 1, kind: 'project', name: 'A', exportSettings: {}, variables }),
  });
  const gold = (initial) => ({ name: 'gold', type: 'number', initial });
  expect(mergeFile(file(gold(0)), file(gold(1)), file())).toBeUndefined();
  expect(mergeFile(file(gold(0)), file(gold(1)), file(gold(2)))).toBeUndefined();
});
