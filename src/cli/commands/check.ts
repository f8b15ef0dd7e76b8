import { counted } from '../../core/names.ts';
import { checkProject } from '../../project/check.ts';
import type { Host, Status } from '../host.ts';
import { type JarPaths, withJars } from '../jars.ts';
import { loadPaths, located } from '../load.ts';
import { describe, inFileOrder, rowOf, statusOf, tally } from '../report.ts';

interface CheckOptions extends JarPaths {
  json?: boolean;
}

export async function check(paths: string[], { json, ...jars }: CheckOptions, host: Host): Promise<Status> {
  const loaded = await loadPaths(paths, host, { isForChecking: true });
  const { refused, diagnostics } = loaded;
  const project = await withJars(loaded.project, jars, refused, host);
  const found = inFileOrder([...refused, ...diagnostics, ...located(loaded, checkProject(project))]);

  if (json) host.print(JSON.stringify({ diagnostics: found.map(rowOf) }));
  else {
    for (const diagnostic of found) host.print(describe(diagnostic));
    host.tell(`Checked ${counted(Object.keys(project.documents).length, 'document')}: ${tally(found)}.`);
  }
  return statusOf(found);
}
