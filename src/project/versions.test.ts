// Whatever users stored with any release must open, whole.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../core/testing/files.ts';
import { FORMAT_VERSION } from '../source/stored-json.ts';
import { isProjectPath, readProject, writeProject } from './files.ts';
import { addImported, readBatch } from './import.ts';
import { KINDS } from './kinds.ts';
import { documentsOf, emptyProject } from './project.ts';

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

/** Every text, number and truth in a file, but its format number. */
function valuesIn(name, text) {
  if (!name.endsWith('.json')) return [text];
  const values = [];
  JSON.parse(text, (key, value) => (key !== 'format' && typeof value !== 'object' && values.push(value), value));
  return values.sort();
}

describe.for(VERSIONS)('format %i', (version) => {
  const folder = fixturePath(`projects/format-${version}`);
  const names = readdirSync(folder, { recursive: true }).map((name) => name.split(path.sep).join('/'));
  const stored = new Map(
    names.filter(isProjectPath).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]),
  );

  test('has a sample project, which opens with every value that it holds', () => {
    const project = readProject(stored);
    expect(project.unread).toEqual([]);
    const written = writeProject(project);
    expect([...written.keys()].sort()).toEqual([...stored.keys()].sort());
    for (const [name, text] of stored) expect(valuesIn(name, written.get(name)), name).toEqual(valuesIn(name, text));
  });

  test('has a sample bundle, which imports with all of its documents', async () => {
    const bytes = readFileSync(fixturePath(`bundles/format-${version}.zip`));
    const batch = await readBatch([{ path: 'old.zip', bytes }], emptyProject(''));
    const { project } = addImported(emptyProject(''), batch, 'keep-both');
    expect([batch.refused, project.name]).toEqual([[], 'Gullhaven']);
    expect(documentsOf(project).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Ferryman', 'Harbour life', 'Teleport']),
    );
  });

  test.runIf(version === FORMAT_VERSION)('is the newest, and its sample holds every kind of document', () => {
    expect(new Set(documentsOf(readProject(stored)).map(({ kind }) => kind))).toEqual(
      new Set(KINDS.map(({ kind }) => kind)),
    );
  });
});
