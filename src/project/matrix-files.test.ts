import { expect, test } from 'vitest';
import { loadWasm } from '../source/testing/wasm.ts';
import { exportProject, findFormat } from './export.ts';
import { readBatch } from './import.ts';
import { emptyProject } from './project.ts';
import { sampleProject } from './sample/index.ts';

test('the sample’s exported commands reach the Matrix importer, and no other remarks on them', async () => {
  const { files } = await exportProject(sampleProject(), findFormat('matrix-java'));
  const given = files.map(({ path, text }) => ({ path, bytes: new TextEncoder().encode(text) }));
  const { documents, diagnostics, refused } = await readBatch(given, emptyProject('Test'), loadWasm);
  expect(documents.map(({ word }) => word)).toEqual(['ferry', 'tele']);
  expect([...diagnostics, ...refused]).toEqual([]);
});
