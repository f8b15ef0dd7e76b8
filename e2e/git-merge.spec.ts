// Real git, with the built command as its merge driver.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';

const ROOT = path.join(import.meta.dirname, '..');
const QUESTWRIGHT = path.join(ROOT, 'bin', 'questwright.js');
const [FERRYMAN, ORLA, MANIFEST] = ['dialogues/ferryman.json', 'npcs/keeper-orla.json', 'questwright.json'];

test.skip(spawnSync('git', ['--version']).status !== 0, 'git is not installed');

function repository(folder) {
  cpSync(path.join(ROOT, 'fixtures', 'projects', 'format-1'), folder, { recursive: true });
  const git = (...args) => spawnSync('git', args, { cwd: folder, encoding: 'utf8' });
  const read = (file) => readFileSync(path.join(folder, file), 'utf8');
  writeFileSync(path.join(folder, '.gitattributes'), '*.json merge=questwright\n');
  git('init');
  git('config', 'user.name', 'Test');
  git('config', 'user.email', 'test@example.invalid');
  git('config', 'commit.gpgsign', 'false');
  git('config', 'merge.questwright.driver', `"${process.execPath}" "${QUESTWRIGHT}" merge %O %A %B`);
  git('add', '.');
  git('commit', '-m', 'Begin');
  git('tag', 'base');
  function branch(name, edits) {
    git('checkout', '-b', name, 'base');
    for (const [file, edit] of Object.entries(edits)) {
      const json = JSON.parse(read(file));
      edit(json);
      writeFileSync(path.join(folder, file), `${JSON.stringify(json, undefined, 2)}\n`);
    }
    git('commit', '-am', name);
  }
  return { git, read, branch };
}

test('branches that add in the very same places merge into the union', () => {
  const { git, read, branch } = repository(test.info().outputPath('town'));
  for (const [index, side] of ['left', 'right'].entries()) {
    branch(side, {
      [FERRYMAN]({ cards, positions }) {
        cards[index].name = `Renamed ${side}`;
        cards.push({ id: `zz${side}`, name: side, statements: [], exit: { type: 'go', link: { type: 'none' } } });
        positions[`zz${side}`] = { x: index, y: 900 };
      },
      [ORLA]: ({ transitions }) => transitions.push({ ...transitions[0], id: side, reply: `Row ${side}` }),
      [MANIFEST]: ({ variables }) => variables.push({ name: side, type: 'number', initial: 0 }),
    });
  }
  expect(git('merge', '--no-edit', 'left')).toMatchObject({ status: 0 });
  for (const side of ['left', 'right']) {
    expect(JSON.parse(read(FERRYMAN)).cards.map(({ name }) => name)).toEqual(
      expect.arrayContaining([side, `Renamed ${side}`]),
    );
    expect(read(ORLA)).toContain(`Row ${side}`);
    expect(read(MANIFEST)).toContain(`"name": "${side}"`);
  }
});

test('branches that change one value still get conflict markers', () => {
  const { git, read, branch } = repository(test.info().outputPath('town'));
  for (const side of ['left', 'right']) branch(side, { [FERRYMAN]: ({ cards }) => (cards[0].name = side) });
  expect(git('merge', '--no-edit', 'left').status).toBe(1);
  expect(read(FERRYMAN)).toMatch(/<{7} ours\s+"name": "right",\s+={7}\s+"name": "left",\s+>{7} theirs/);
});
