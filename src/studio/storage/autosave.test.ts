import { produce } from 'immer';
import { afterEach, expect, test } from 'vitest';
import { checkProject } from '../../project/check.ts';
import { settle } from '../../project/clashes.ts';
import { readProject, withChanges, writeProject } from '../../project/files.ts';
import { sampleProject } from '../../project/sample/index.ts';
import { Autosave, projectIn } from './autosave.ts';
import { NoAnswer, SaveConflict } from './storage.ts';

const MANIFEST = 'questwright.json';
let autosave;
afterEach(() => autosave?.stop());

function open() {
  const files = writeProject(sampleProject());
  const tab = { files, project: readProject(files), clashes: [], dropsAnswer: false };
  const storage = {
    load: async () => ({ files: tab.files, unread: [] }),
    async save(changes) {
      if (changes.some(({ path, before, after }) => ![before, after].includes(tab.files.get(path))))
        throw new SaveConflict();
      tab.files = withChanges(tab.files, changes);
      if (tab.dropsAnswer) throw new NoAnswer('Gone');
    },
  };
  autosave = new Autosave(storage, tab.project, files, {
    onState() {},
    onSaved() {},
    onMerged({ project, clashes }) {
      tab.project = project;
      tab.clashes.push(...clashes);
    },
  });
  tab.edit = (change) => autosave.update((tab.project = produce(tab.project, (draft) => void change(draft))));
  tab.outside = (change) => (tab.files = new Map(tab.files).set(MANIFEST, change(tab.files.get(MANIFEST))));
  return tab;
}

test('a variable that both sides changed is offered as mine, theirs or both', async () => {
  const tab = open();
  tab.edit((draft) => (draft.variables[1].initial = 1));
  tab.outside((text) => text.replace('"initial": 0', '"initial": 2').replace('Gullhaven', 'Theirs'));
  await autosave.flush();
  expect([tab.clashes.length, tab.project.name]).toEqual([1, 'Theirs']);
  const values = (choice) =>
    settle(tab.project, tab.clashes[0], choice)
      .variables.filter(({ name }) => name.startsWith('crossings'))
      .map(({ initial }) => initial);
  expect(['mine', 'theirs', 'both'].map(values)).toEqual([[1], [2], [2, 1]]);
});

test('edits to a damaged manifest wait until it is mended', async () => {
  const tab = open();
  tab.edit((draft) => (draft.variables[1].initial = 7));
  const broken = tab.outside((text) => `<<<<<<< ours\n${text}`).get(MANIFEST);
  expect(await autosave.flush()).toBe(false);
  expect([tab.files.get(MANIFEST), tab.project.name]).toEqual([broken, 'Gullhaven']);
  tab.outside((text) => text.replace('<<<<<<< ours\n', '').replace('Gullhaven', 'Mended'));
  await autosave.refresh();
  const { name, variables } = readProject(tab.files);
  expect([name, variables[1].initial, tab.clashes]).toEqual(['Mended', 7, []]);
});

test('a save whose answer was lost is not taken for someone else’s change', async () => {
  const tab = open();
  tab.dropsAnswer = true;
  tab.edit((draft) => (draft.name = 'One'));
  await autosave.flush();
  tab.dropsAnswer = false;
  tab.edit((draft) => (draft.name = 'Two'));
  await autosave.refresh();
  expect([readProject(tab.files).name, tab.clashes]).toEqual(['Two', []]);
});

test('a link into an unreadable document has no fix', () => {
  const files = new Map(writeProject(sampleProject())).set('dialogues/ferryman.json', '{');
  const broken = checkProject(projectIn({ files, unread: [] })).filter(({ code }) => code.includes('link'));
  expect(broken).not.toEqual([]);
  expect(broken.filter(({ fix }) => fix)).toEqual([]);
});
