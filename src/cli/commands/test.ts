import { isRecording } from '../../content/playtest/model.ts';
import { counted } from '../../core/names.ts';
import { runOf } from '../../play/recorded/run.ts';
import { checkRecording, sourceOf } from '../../play/recorded/wording.ts';
import { documentsOf } from '../../project/project.ts';
import { type Host, STATUS, type Status } from '../host.ts';
import { loadPaths, located } from '../load.ts';
import { describe, printable, statusOf, tellAll } from '../report.ts';

export async function runTests(folder: string, _options: unknown, host: Host): Promise<Status> {
  const loaded = await loadPaths([folder], host);
  const { project } = loaded;
  const unread = [...loaded.refused, ...loaded.diagnostics, ...located(loaded, project.unread)];
  tellAll(unread, host);
  if (loaded.refused.length > 0) return STATUS.failed;

  const tests = documentsOf(project).filter(isRecording);
  let failed = 0;
  for (const test of tests) {
    const { failure, replayed } = runOf(test, project);
    if (!failure) {
      host.print(printable(`pass ${test.name} (${counted(test.steps.length, 'step')})`));
      continue;
    }
    failed++;
    host.print(printable(`FAIL ${test.name} (step ${replayed.indexOf(failure) + 1} of ${test.steps.length})`));
    for (const problem of located(loaded, checkRecording(test, project)))
      host.print(`  ${describe({ ...problem, severity: 'error' })}`);
    const source = sourceOf(failure);
    const origin = source && loaded.originOf(source);
    if (origin) host.print(printable(`  ${origin.file}:${origin.line}: play has come to here`));
  }
  host.tell(`Ran ${counted(tests.length, 'test')}: ${tests.length - failed} passed, ${failed} failed.`);
  return failed > 0 ? STATUS.failed : statusOf(unread);
}
