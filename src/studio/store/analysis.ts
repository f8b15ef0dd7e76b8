import { create } from 'zustand';
import type { Problem } from '../../content/kind.ts';
import { defineCodes, isError, messageOf, type Severity } from '../../core/diagnostics.ts';
import type { Id } from '../../core/ids.ts';
import type { Project } from '../../project/project.ts';
import type { Mentions } from '../../project/uses.ts';
import { useResults } from '../recorded/results.ts';
import { useLater } from './later.ts';
import { edit, useStudio } from './studio.ts';

/** What is worked out from the whole project. It trails the typing a little, so that keystrokes stay quick. */
interface Analysis {
  problems: Problem[];
  /** By document, by card and by row: see `problemsAt`. */
  byPlace: Map<string, Problem[]>;
  /** As it was when this was worked out. */
  project: Project;
  mentions: Mentions;
}

const PAUSE_MS = 120;
const LONGEST_PAUSE_MS = 700;
const NONE: Problem[] = [];

const NO_MENTIONS: Mentions = {
  quests: [],
  items: [],
  skills: [],
  creatures: [],
  taggedItems: [],
  questions: new Map(),
};

const report = defineCodes('studio', {
  /** The checks stopped working, so problems may be missed. The project is unharmed. */
  'checks-stopped': 'error',
});

/** A check that throws is itself a problem: the project must not look clean. */
function analyse(): Analysis {
  const { project } = useStudio.getState();
  const { checkProject, mentionsIn } = useLater.getState();
  if (!checkProject || !mentionsIn) return analysisOf(project, [], NO_MENTIONS);
  try {
    const problems = [...checkProject(project), ...useResults.getState().failures];
    return analysisOf(project, problems, mentionsIn(Object.values(project.documents)));
  } catch (error) {
    const message = `The checks stopped working, so problems may be missed. Your project is unharmed. ${messageOf(error)}`;
    return analysisOf(project, [report('checks-stopped', message, {})], NO_MENTIONS);
  }
}

function analysisOf(project: Project, problems: Problem[], mentions: Mentions): Analysis {
  const byPlace = new Map<string, Problem[]>();
  for (const problem of problems) {
    const { document, card, row } = problem.place;
    for (const key of [`${document}`, `${document} ${card} ${row}`]) {
      const list = byPlace.get(key) ?? [];
      list.push(problem);
      byPlace.set(key, list);
    }
  }
  return { problems, byPlace, project, mentions };
}

export const useAnalysis = create<Analysis>(analyse);

export function followProject(): void {
  let timer: number | undefined;
  let lastCost = 0;
  const update = (): void => {
    const start = performance.now();
    useAnalysis.setState(analyse());
    lastCost = performance.now() - start;
  };
  useLater.subscribe(update);
  useResults.subscribe((now, before) => now.failures !== before.failures && update());
  useStudio.subscribe((now, before) => {
    if (now.project === before.project) return;
    clearTimeout(timer);
    // The longer the checks take, the surer it must be that the typing has stopped.
    timer = window.setTimeout(update, Math.min(LONGEST_PAUSE_MS, PAUSE_MS + 5 * lastCost));
  });
}

/** For an action that cannot wait for the pause in the typing. */
export function checkNow(): void {
  if (useAnalysis.getState().project !== useStudio.getState().project) useAnalysis.setState(analyse());
}

export function problemsOf({ byPlace }: Analysis, document: Id): Problem[] {
  return byPlace.get(document) ?? NONE;
}

/** The problems at exactly this place: those of a card do not include those of its rows. */
export function problemsAt({ byPlace }: Analysis, document: Id | undefined, card?: Id, row?: Id): Problem[] {
  return byPlace.get(`${document} ${card} ${row}`) ?? NONE;
}

export function worstOf(problems: readonly Problem[]): Severity | undefined {
  return problems.some(isError) ? 'error' : problems[0]?.severity;
}

export function applyFix({ fix }: Problem): void {
  if (!fix) return;
  edit(fix.label, (draft) => fix.apply(draft));
  checkNow();
}
