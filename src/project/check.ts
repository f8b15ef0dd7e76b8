import { checkCommand } from '../content/command/checks/index.ts';
import { checkDialogue } from '../content/dialogue/checks/index.ts';
import { checkSheet } from '../content/event/checks/index.ts';
import { checkHooks } from '../content/hooks/checks/index.ts';
import type { Checker, Problem } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import { checkNpc } from '../content/npc/checks/index.ts';
import { checkSchema } from '../content/schema/checks/index.ts';
import { isError, type Place } from '../core/diagnostics.ts';
import { memoOfRecent } from '../core/memo.ts';
import { checkVariables } from '../world/expression/check.ts';
import { checkLinks } from './check-links.ts';
import { checkQuests } from './check-quests.ts';
import { kindOf } from './kinds.ts';
import { documentsOf, type Project } from './project.ts';
import { MANIFEST_PATH } from './shared-files.ts';

const CHECKERS: Record<string, Checker> = {
  dialogue: { check: checkDialogue },
  npc: { check: checkNpc },
  hooks: { check: checkHooks },
  schema: { check: checkSchema },
  command: { check: checkCommand },
  events: { check: checkSheet },
};

export const checkProject = memoOfRecent((project: Project): Problem[] => [
  ...checkShared(project),
  ...documentsOf(project).flatMap((document) => checkDocument(document, project)),
]);

/** Its own problems, and those that it has with other documents. */
export function checkDocument(document: Document, library: Library): Problem[] {
  const own = CHECKERS[document.kind]?.check(document, library) ?? [];
  return [
    ...[...own, ...checkLinks(document, library)].map((problem) => sparing(problem, library)),
    ...checkQuests(library).filter(({ place }) => place.document === document.id),
  ];
}

/** What seems to be missing may be in a file that cannot be read, and a fix would then destroy a good link. */
function sparing(problem: Problem, { unread = [] }: Library & Partial<Project>): Problem {
  if (!/\/(broken-link|undeclared-variable)$|^link\/missing$/.test(problem.code)) return problem;
  const isVariable = problem.code.endsWith('variable');
  const damaged = unread.find((each) => isError(each) && (each.place.file === MANIFEST_PATH) === isVariable);
  if (!damaged) return problem;
  const { fix: _fix, ...rest } = problem;
  return { ...rest, message: `${problem.message} It may be in ${damaged.place.file}, which cannot be read.` };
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
