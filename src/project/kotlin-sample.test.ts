import { expect, it } from 'vitest';
import { loadWasm } from '../source/testing/wasm.ts';
import { inputFile } from '../core/testing/files.ts';
import { exportProject, findFormat } from './export.ts';
import { addImported, readBatch } from './import.ts';
import { emptyProject } from './project.ts';
import { sampleProject } from './sample/index.ts';

it('exports the sample as Kotlin, and imports that as a project with the same export', async () => {
  const format = findFormat('ruse-kotlin');
  const exported = await exportProject(sampleProject(), format);
  expect(exported.diagnostics).toEqual([]);

  const empty = emptyProject('Copy');
  const batch = await readBatch(
    exported.files.map(({ path, text }) => inputFile(path, text)),
    empty,
    loadWasm,
  );
  expect([batch.refused, batch.diagnostics]).toEqual([[], []]);
  const { project } = addImported(empty, batch, 'keep-both');
  expect(project.variables).toEqual(sampleProject().variables);
  // The handler that ends the quest is no dialogue, so it has stayed behind.
  const diagnostics = [expect.objectContaining({ code: 'quest/never-set' })];
  expect(await exportProject(project, format)).toEqual({ ...exported, diagnostics });
});
