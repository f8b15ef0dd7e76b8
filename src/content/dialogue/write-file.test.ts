import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { produce } from 'immer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { newCard, newDialogue, newLine } from './build.ts';
import { readDialogue } from './file.ts';
import { withPositions } from './layout.ts';
import { writeDialogue } from './write-file.ts';

function dialogueOf(size) {
  const cards = Array.from({ length: size }, (_, index) => newCard(`Card ${index}`, [newLine({ kind: 'npc' })]));
  return withPositions(newDialogue('Tide', cards));
}

function mergedByGit(...dialogues) {
  const folder = mkdtempSync(path.join(tmpdir(), 'questwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  dialogues.forEach((dialogue, index) => writeFileSync(path.join(folder, `${index}`), writeDialogue(dialogue)));
  return execFileSync('git', ['merge-file', '-p', '0', '1', '2'], { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 });
}

test.for([0, 3])('a dialogue of %i cards is plain indented JSON', (size) => {
  const text = writeDialogue(dialogueOf(size));
  expect(text).toBe(`${JSON.stringify(JSON.parse(text), undefined, 2)}\n`);
});

describe.for([20, 10_001])('a dialogue of %i cards', (size) => {
  const base = dialogueOf(size);
  const ids = Object.keys(base.cards).sort();
  const changing = (id) =>
    produce((draft) => {
      draft.cards[id].statements[0].text = 'Changed\n“here”';
      draft.positions[id].x += 10;
    });

  test('reads back after an edit, and gives the same text in whatever order it is held', () => {
    writeDialogue(base);
    const text = writeDialogue(changing(ids[3])(base));
    const read = readDialogue({ path: 'tide.json', text });
    expect(read.cards[ids[3]].statements[0].text).toBe('Changed\n“here”');
    expect(read.positions[ids[3]].x).toBe(base.positions[ids[3]].x + 10);
    expect(Object.keys(read.cards)).toEqual(ids);
    expect(writeDialogue(read) === text).toBe(true);
  });

  test('merges in git where neighbouring cards changed', () => {
    const [ours, theirs] = [changing(ids[3]), changing(ids[4])];
    expect(mergedByGit(ours(base), base, theirs(base)) === writeDialogue(theirs(ours(base)))).toBe(true);
  });
});
