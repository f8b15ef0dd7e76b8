import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { dialogueKind } from '../content/dialogue/kind.ts';
import { inputFile } from '../core/testing/files.ts';
import { checkProject } from './check.ts';
import { changesBetween, readProject, writeProject } from './files.ts';
import { addImported, readBatch } from './import.ts';
import { mergeProjects } from './merge.ts';
import { documentsOf, emptyProject, withDocument } from './project.ts';
import { sampleProject } from './sample/index.ts';
import { usesOf } from './symbols.ts';

const sample = sampleProject();
const files = writeProject(sample);
const FERRYMAN = 'dialogues/ferryman.json';
const [ferryman, clerk] = documentsOf(sample).filter(({ kind }) => kind === 'dialogue');
const edited = (file, change) => new Map(files).set(file, change(files.get(file)));
const names = (project) => documentsOf(project).map(({ name }) => name);
const withGreeting = (project, { id, entries }, text) =>
  produce(project, (draft) => void (draft.documents[id].cards[entries[0].card].statements[0].text = text));

test('the sample has no errors or warnings', () => {
  expect(checkProject(sample)).toEqual([]);
});

describe('files', () => {
  test('read back as the same project', () => {
    expect(readProject(files)).toEqual(sample);
  });

  test('change by one line for one edit', () => {
    const [{ path: changed, before, after }, ...others] = changesBetween(
      files,
      sample,
      withGreeting(sample, ferryman, 'Ahoy.'),
    );
    expect([changed, others]).toEqual([FERRYMAN, []]);
    expect(after.split('\n').filter((line, index) => line !== before.split('\n')[index])).toEqual([
      expect.stringContaining('Ahoy.'),
    ]);
  });

  test('keep their bytes when nothing in them changed, however they are formatted', () => {
    const stored = edited(FERRYMAN, (text) => JSON.stringify(JSON.parse(text)));
    const project = readProject(stored);
    expect(changesBetween(stored, project, { ...project, name: 'Other' }).map((change) => change.path)).toEqual([
      'questwright.json',
    ]);
  });

  test.each([
    ['merge conflict', 3, (text) => text.replace('  "kind"', '<<<<<<< ours\n  "kind"')],
    ['not valid JSON', 3, (text) => text.replace('"format": 1,', '"format": 1')],
    ['Unrecognized key', 3, (text) => text.replace('  "kind"', '  "colour": 1,\n  "kind"')],
    ['newer Questwright', 2, (text) => text.replace('"format": 1', '"format": 99')],
  ])('with "%s" are reported by line, left alone, and the rest opens', (cause, line, damage) => {
    const stored = edited(FERRYMAN, damage);
    const project = readProject(stored);
    expect(project.unread).toMatchObject([
      { message: expect.stringContaining(cause), place: { file: FERRYMAN, line } },
    ]);
    expect(names(project)).toEqual(names(sample).filter((name) => name !== 'Ferryman'));
    const changes = changesBetween(stored, project, withDocument(project, dialogueKind.create('Ferryman')));
    expect(changes.map((change) => change.path)).toEqual(['dialogues/ferryman-2.json']);
  });

  test('get names that are safe and differ in more than case', () => {
    const titles = ['../Tam', 'TAM', 'con', 'Паромщик', '???'];
    const project = titles.map(dialogueKind.create).reduce(withDocument, emptyProject('A'));
    expect(Object.values(project.documents).map(({ slug }) => slug)).toEqual([
      'tam',
      'tam-2',
      'con-1',
      'паромщик',
      'untitled',
    ]);
  });
});

describe('importing a project’s own files', () => {
  const inputs = [...files].map(([name, text]) => inputFile(name, text));

  test('fills an empty project', async () => {
    const empty = emptyProject('Gullhaven');
    expect(addImported(empty, await readBatch(inputs, empty), 'keep-both').project).toEqual(sample);
  });

  test('a second time keeps both, each copy linking to its own twin', async () => {
    const { project, added } = addImported(sample, await readBatch(inputs, sample), 'keep-both');
    expect(names(project)).toEqual(names(sample).flatMap((name) => [name, `${name} 2`]));
    expect(JSON.stringify(project.documents[added[1]])).toContain(added[0]);
  });

  test('a second time, calls in the copies name the copies, and those in the originals stay', async () => {
    const { project, added } = addImported(sample, await readBatch(inputs, sample), 'keep-both');
    const callers = (name) => usesOf(project, { sort: 'dialogue', name }).map(({ place }) => place.document);
    const nameOf = (id) => project.documents[id].name;
    expect(callers('Ferryman').map(nameOf)).toEqual(['Ferry', 'Harbour clerk']);
    expect(callers('Ferryman').filter((id) => added.includes(id))).toEqual([]);
    expect(callers('Ferryman 2').map(nameOf)).toEqual(callers('Ferryman').map((id) => `${nameOf(id)} 2`));
  });

  test('in place of a document keeps the links into it', async () => {
    const remade = writeProject(sampleProject()).get(FERRYMAN);
    const { project } = addImported(sample, await readBatch([inputFile('a.json', remade)], sample), 'replace');
    expect([names(project), checkProject(project)]).toEqual([names(sample), []]);
  });

  test('refuses a bad file and still reads the others', async () => {
    const batch = await readBatch(
      [inputFile('notes.txt', 'hello'), inputFile('cut.json', files.get(FERRYMAN).slice(0, 400)), ...inputs],
      sample,
    );
    expect([batch.refused.map(({ place }) => place.file), batch.documents.length]).toEqual([
      ['notes.txt', 'cut.json'],
      names(sample).length,
    ]);
  });
});

describe('merging with what another writer stored', () => {
  const stored = (project) => readProject(writeProject(project));

  test('joins edits to different documents', () => {
    const ours = withGreeting(sample, ferryman, 'Ours');
    const { project, copies } = mergeProjects(sample, ours, stored(withGreeting(sample, clerk, 'Theirs')));
    expect([project, copies]).toEqual([withGreeting(ours, clerk, 'Theirs'), []]);
  });

  test('keeps both versions of one document', () => {
    const { project, copies } = mergeProjects(
      sample,
      withGreeting(sample, clerk, 'Ours'),
      stored(withGreeting(sample, clerk, 'Theirs')),
    );
    expect(JSON.stringify(project.documents[clerk.id])).toContain('Theirs');
    expect(JSON.stringify(copies)).toMatch(/my version.*Ours/);
  });

  test('lets an edit outlive a deletion, either way round', () => {
    const without = produce(sample, (draft) => void delete draft.documents[clerk.id]);
    const changed = withGreeting(sample, clerk, 'Kept');
    for (const [ours, theirs] of [
      [without, changed],
      [changed, without],
    ]) {
      expect(mergeProjects(sample, ours, stored(theirs)).project).toEqual(changed);
    }
  });
});
