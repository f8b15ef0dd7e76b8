import path from 'node:path';
import { sampleWithTests } from '../../play/recorded/sample.ts';
import { changesBetween } from '../../project/files.ts';
import { emptyProject, type Project } from '../../project/project.ts';
import { isProjectFolder, saveChanges } from '../folder.ts';
import { Failure, type Host, STATUS, type Status } from '../host.ts';

export async function init(folder: string, { sample }: { sample?: boolean }, host: Host): Promise<Status> {
  if (await isProjectFolder(folder)) throw new Failure(`${folder} already holds a project, which was left as it is.`);
  const project = sample ? sampleWithTests() : projectNamedAfter(folder);
  await saveChanges(folder, changesBetween(new Map(), undefined, project));
  host.print(`Made the project ${project.name} in ${folder}. Open it with: questwright ${asArgument(folder)}`);
  return STATUS.fine;
}

export function projectNamedAfter(folder: string): Project {
  return emptyProject(path.basename(path.resolve(folder)) || 'Untitled');
}

/** A path as it would be typed. */
export function asArgument(name: string): string {
  return /^[\p{L}\p{N}_./\\:-]+$/u.test(name) ? name : `"${name}"`;
}
