import { expect, test } from 'vitest';
import { readFixture } from '../core/testing/files.ts';
import { loadWasm } from '../source/testing/wasm.ts';
import { readBatch } from './import.ts';
import { emptyProject } from './project.ts';

const file = (path, text = readFixture(`marauroa-java/harbour/${path}`)) => ({ path, bytes: Buffer.from(text) });
const DEFINERS = ['entity/Sailor.java', 'entity/Thing.java', 'common/Names.java'].map((path) => file(path));
const read = (...files) => readBatch(files, emptyProject('Server'), loadWasm);

test('one Java file can give both an NPC and classes', async () => {
  const { documents, diagnostics } = await read(...DEFINERS, file('Harbour.java'));
  expect(documents.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['npc Ringer', 'schema Harbour']);
  expect(diagnostics).toEqual([]);
});

test('files of classes are not blamed for making no NPC, and a broken one is refused once', async () => {
  const { documents, diagnostics, refused } = await read(...DEFINERS, file('Cut.java', 'package a;\nclass Cut {'));
  expect([documents.map(({ kind }) => kind), diagnostics]).toEqual([['schema'], []]);
  expect(refused.map(({ place }) => place.file)).toEqual(['Cut.java']);
});

test('an unknown file is refused only if it was given by itself', async () => {
  const { refused, passedOver } = await read(file('notes.txt'), { ...file('logo.png', '\0\0\0'), isIncidental: true });
  expect([refused.map(({ place }) => place.file), passedOver]).toEqual([['notes.txt'], ['logo.png']]);
});
