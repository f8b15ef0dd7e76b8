import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hooksKind } from '../content/hooks/kind.ts';
import { fixturePath, inputFile, readFixture } from '../core/testing/files.ts';
import { readJar } from '../source/class-file/jar.ts';
import { isJar, zip } from './archive.ts';
import { changesBetween, readProject, withChanges, writeProject } from './files.ts';
import { addImported, readBatch } from './import.ts';
import { mergeProjects } from './merge.ts';
import { documentsOf, emptyProject, withDocument } from './project.ts';

const empty = emptyProject('Bots');
const xml = readFixture('parabot/hooks.xml');
const server = readFixture('parabot/server-cases/minimal.json').replaceAll('\n', '\r\n');
const jar = { path: 'client.jar', bytes: readFileSync(fixturePath('parabot/client.jar')) };
const full = withDocument(empty, { ...hooksKind.create('My hooks'), text: xml, server, client: readJar(jar) });
const [hooks] = documentsOf(full);
const changed = (project, change) => ({
  ...project,
  documents: { [hooks.id]: { ...project.documents[hooks.id], ...change } },
});
const zipOf = (files) => ({ path: 'backup.zip', bytes: zip(Array.from(files, ([path, text]) => ({ path, text }))) });
const imported = async (files, into = empty, onClash = 'keep-both') =>
  documentsOf(addImported(into, await readBatch(files, into), onClash).project);

describe('a hook document’s files', () => {
  const files = writeProject(full);

  test('are the XML and the server file as written, and read back whole', () => {
    expect([files.get('hooks/my-hooks.xml'), files.get('hooks/my-hooks.server.json')]).toEqual([xml, server]);
    expect(readProject(files)).toEqual(full);
  });

  test('are left alone by an edit of the XML, which does not look at the jar again', () => {
    let looks = 0;
    const client = new Proxy(hooks.client, { get: (facts, key) => (looks++, facts[key]) });
    const saved = changed(full, { client });
    const stored = writeProject(saved);
    const typed = changed(saved, { text: `${xml} ` });
    looks = 0;
    expect(changesBetween(stored, saved, typed).map(({ path }) => path)).toEqual(['hooks/my-hooks.xml']);
    expect(mergeProjects(saved, typed, readProject(stored)).copies).toEqual([]);
    expect(looks).toBe(0);
  });

  test('all move in a rename', () => {
    const renamed = withDocument(full, { ...hooks, name: 'New' });
    expect([...withChanges(files, changesBetween(files, full, renamed)).keys()].sort()).toEqual([
      'hooks/new.about.json',
      'hooks/new.client.json',
      'hooks/new.server.json',
      'hooks/new.xml',
      'questwright.json',
    ]);
  });

  test('all count in a merge', () => {
    const { project } = mergeProjects(full, changed(full, { server: '{}' }), readProject(files));
    expect(project.documents[hooks.id].server).toBe('{}');
  });

  test('may be the XML alone, which keeps its id, even through a rename', () => {
    const stored = new Map(writeProject(empty)).set('hooks/Old.xml', '<broken');
    const project = readProject(stored);
    const [alone] = documentsOf(project);
    expect([alone.name, readProject(stored)]).toEqual(['Old', project]);

    const moved = withChanges(
      stored,
      changesBetween(stored, project, withDocument(project, { ...alone, name: 'New' })),
    );
    const again = documentsOf(readProject(new Map(moved).set('hooks/Old.xml', '')));
    expect(again.map(({ name, id }) => [name, id === alone.id])).toEqual([
      ['New', true],
      ['Old', false],
    ]);
  });

  test.each([
    ['file/left-over', (stored) => stored.delete('hooks/my-hooks.xml')],
    ['file/unreadable', (stored) => stored.set('hooks/my-hooks.client.json', '{')],
  ])('that are reported as %s keep their name taken', (code, damage) => {
    const stored = new Map(files);
    damage(stored);
    const project = readProject(stored);
    expect(project.unread[0].code).toBe(code);
    expect(documentsOf(withDocument(project, hooksKind.create('My hooks')))[0].slug).toBe('my-hooks-2');
  });

  test.each([{}, { text: '', server: 'half-typed' }])('import back whole from a backup, with %j', async (change) => {
    const project = changed(full, change);
    expect(await imported([zipOf(writeProject(project))])).toEqual(documentsOf(project));
  });
});

describe('importing', () => {
  const [hookFile, serverFile] = [inputFile('a/hooks.xml', xml), inputFile('a/server.json', server)];

  test.each(['<Injector/>', 'x<injector', '<hooks><getters><add>'])('takes %s as a hook file', async (text) => {
    expect(await imported([inputFile('Bad.txt', text)])).toMatchObject([{ name: 'Bad', text }]);
  });

  test('gives a server file to the hook file beside it, else to the only one, else to a new one', async () => {
    const together = await imported([inputFile('b/other.xml', xml), serverFile, hookFile]);
    expect(together.map((document) => document.server)).toEqual([server, undefined]);
    expect(await imported([serverFile], changed(full, { server: undefined }))).toEqual([hooks]);
    expect(await imported([serverFile], full)).toMatchObject([hooks, { name: 'server', server }]);
  });

  test('in place of a hook file keeps its jar and server file', async () => {
    const text = '<injector/>';
    expect(await imported([inputFile('My hooks.xml', text)], full, 'replace')).toEqual([{ ...hooks, text }]);
  });

  test.each([
    ['never worked', inputFile('hooks.json', '{"interfaces": [{"class": "a", "interface": "Client"}], "getters": []}')],
    ['without end', inputFile('a.xml', '<!DOCTYPE injector [<!ENTITY e "&e;">]><injector>&e;</injector>')],
    ['--client', { ...jar, path: 'client.zip' }],
    ['together with that XML', inputFile('a.client.json', writeProject(full).get('hooks/my-hooks.client.json'))],
    ['none of the files', inputFile('pom.xml', '<project><build/></project>')],
  ])('refuses with “%s”, and reads the rest', async (words, file) => {
    expect(await readBatch([file, hookFile], empty)).toMatchObject({
      refused: [{ message: expect.stringContaining(words), place: { file: file.path } }],
      documents: [{ name: 'hooks' }],
    });
  });

  test('tells a jar from a backup', () => {
    expect([jar, inputFile('cut.jar', 'PK'), zipOf(writeProject(full))].map(isJar)).toEqual([true, true, false]);
  });
});
