import type { Imported } from '../content/format.ts';
import type { InputFile } from '../core/decode.ts';
import { Refusal } from '../core/diagnostics.ts';
import { decodeProjectFile, isProjectPath, readProject } from './files.ts';
import { originsIn } from './own-files.ts';
import { pathOf, type Project } from './project.ts';
import { MANIFEST_PATH, sharedPartOf } from './shared-files.ts';

/**
 * The project in a zip's entries, when they are one sound project and nothing else. Any other entries are imported
 * one by one, which reports each fault and saves the rest.
 */
export function readBackup(entries: readonly InputFile[]): { project: Project; part: Imported } | undefined {
  const root = entries.find(({ path }) => path.endsWith(`/${MANIFEST_PATH}`))?.path.slice(0, -MANIFEST_PATH.length);
  if (!root || !entries.every(({ path }) => path.startsWith(root) && isProjectPath(path.slice(root.length)))) return;
  try {
    const texts = entries.map((entry) => decodeProjectFile({ ...entry, path: entry.path.slice(root.length) }));
    const project = readProject(new Map(texts.map(({ path, text }) => [path, text])));
    if (project.unread.length > 0) return;
    const documents = Object.values(project.documents);
    const origins = new Map([
      ...texts.flatMap(({ path, text }) => [...originsIn({ path: root + path, text })]),
      ...documents.map((document) => [document.id, { file: root + pathOf(document), line: 1 }] as const),
    ]);
    const diagnostics = texts.flatMap(({ warning }) => warning ?? []);
    return { project, part: { ...sharedPartOf(project), documents, origins, diagnostics } };
  } catch (error) {
    if (error instanceof Refusal) return;
    throw error;
  }
}
