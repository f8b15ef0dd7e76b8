import type { Problem } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import type { Place } from '../core/diagnostics.ts';
import { memoByIdentity } from '../core/memo.ts';
import { checkVariables } from '../world/expression/check.ts';
import { checkLinks } from './check-links.ts';
import { checkQuests } from './check-quests.ts';
import { kindOf } from './kinds.ts';
import { documentsOf, type Project } from './project.ts';
import { MANIFEST_PATH } from './shared-files.ts';

export const checkProject = memoByIdentity((project: Project): Problem[] => [
  ...checkShared(project),
  ...documentsOf(project).flatMap((document) => checkDocument(document, project)),
]);

/** Its own problems, and those that it has with other documents. */
export function checkDocument(document: Document, library: Library): Problem[] {
  return [
    ...kindOf(document).check(document, library),
    ...checkLinks(document, library),
    ...checkQuests(library).filter(({ place }) => place.document === document.id),
  ];
}

/** The problems that belong to no one document. */
function checkShared(project: Project): Problem[] {
  const inFormulas = checkQuests(project).filter(({ place }) => place.document === undefined);
  return [...project.unread, ...checkVariables(project, { file: MANIFEST_PATH }), ...inFormulas];
}

/** A place in the designer's words, such as "Ferryman, Lighthouse, line 1". */
export function describePlace(project: Project, place: Place): string {
  const document = place.document === undefined ? undefined : project.documents[place.document];
  if (!document) return [place.file, place.line && `line ${place.line}`].filter(Boolean).join(', ');
  return [document.name, kindOf(document).describe(document, place)].filter(Boolean).join(', ');
}
