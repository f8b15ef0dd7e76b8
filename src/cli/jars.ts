import { readFile, stat } from 'node:fs/promises';
import { isHookFile } from '../content/hooks/model.ts';
import { type Diagnostic, fileProblem, Refusal } from '../core/diagnostics.ts';
import { LIMITS, megabytes } from '../core/limits.ts';
import { keyById } from '../core/records.ts';
import type { Project } from '../project/project.ts';
import type { JarFacts } from '../source/class-file/facts.ts';
import { readJar } from '../source/class-file/jar.ts';
import { orRefused, reading } from './disk.ts';
import type { Host } from './host.ts';

export interface JarPaths {
  client?: string;
  api?: string;
}

/** Gives every hook file these jars, in place of its own. One that cannot be read goes to `refused`. */
export async function withJars(project: Project, paths: JarPaths, refused: Diagnostic[], host: Host): Promise<Project> {
  const jars: { client?: JarFacts; api?: JarFacts } = {};
  for (const role of ['client', 'api'] as const) {
    const file = paths[role];
    const facts = file === undefined ? undefined : await orRefused(refused, () => readJarAt(file));
    if (facts) jars[role] = facts;
  }
  const hookFiles = Object.values(project.documents).filter(isHookFile);
  if (hookFiles.length === 0 && (jars.client || jars.api)) host.tell('There is no hook file to check against a jar.');
  return {
    ...project,
    documents: { ...project.documents, ...keyById(hookFiles.map((file) => ({ ...file, ...jars }))) },
  };
}

async function readJarAt(file: string): Promise<JarFacts> {
  const bytes = await reading(file, async () => {
    const { size } = await stat(file);
    if (size <= LIMITS.archiveBytes) return readFile(file);
    const message = `This jar has ${megabytes(size)}. The limit is ${megabytes(LIMITS.archiveBytes)}.`;
    throw new Refusal(fileProblem('too-large', message, { file, line: 1 }));
  });
  return readJar({ path: file, bytes });
}
