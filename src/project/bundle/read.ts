import type { Imported } from '../../content/format.ts';
import type { InputFile } from '../../core/decode.ts';
import { type Diagnostic, isError, Refusal } from '../../core/diagnostics.ts';
import { BUNDLE, openBundle, schemaPath } from '../../source/bundle.ts';
import { decodeProjectFile, isProjectPath, readProject } from '../files.ts';
import { originsIn } from '../own-files.ts';
import { pathOf, type Project } from '../project.ts';
import { sharedPartOf } from '../shared-files.ts';

/** The project that a bundle was made from, whole and as an import. Engine files are only checked. Throws a `Refusal`. */
export function readBundle(file: InputFile): { project: Project; part: Imported } {
  const folder = `${file.path}/${BUNDLE.content}`;
  const listed = openBundle(file);
  const texts = new Map<string, string>();
  let project: Project;
  try {
    for (const [name, bytes] of listed) {
      const path = name.slice(BUNDLE.content.length);
      if (name.startsWith(BUNDLE.content) && isProjectPath(path))
        texts.set(path, decodeProjectFile({ path, bytes }).text);
    }
    project = readProject(texts);
  } catch (error) {
    throw error instanceof Refusal ? refusalIn(folder, error.diagnostic) : error;
  }
  const unread = project.unread.find(isError);
  if (unread) throw refusalIn(folder, unread);

  const documents = Object.values(project.documents);
  const origins = documents.flatMap((document) => {
    const [path, text = ''] = [folder + pathOf(document), texts.get(pathOf(document))];
    return [[document.id, { file: path, line: 1 }] as const, ...originsIn({ path, text })];
  });
  return { project, part: { ...sharedPartOf(project), documents, origins: new Map(origins) } };
}

/** Of a bundle that someone has unpacked, only the content is imported: the rest was made from it. */
export function withoutBundleExtras(files: InputFile[]): InputFile[] {
  const sign = `/${schemaPath('project')}`;
  const roots = files.flatMap(({ path }) => (path.endsWith(sign) ? [path.slice(0, 1 - sign.length)] : []));
  return files.filter(({ path }) =>
    roots.every((root) => !path.startsWith(root) || path.startsWith(root + BUNDLE.content)),
  );
}

function refusalIn(folder: string, diagnostic: Diagnostic): Refusal {
  return new Refusal({ ...diagnostic, place: { ...diagnostic.place, file: folder + (diagnostic.place.file ?? '') } });
}
