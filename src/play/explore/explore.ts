// Searches every state that play can come to, with the real step functions.
import type { Library } from '../../content/library.ts';
import type { Diagnostic, Place } from '../../core/diagnostics.ts';
import type { Id } from '../../core/ids.ts';
import { LIMITS } from '../../core/limits.ts';
import { documentsOf } from '../../project/project.ts';
import type { Input } from '../turn.ts';
import { type Found, repeatRewardsIn, stuckQuestsIn, trapsIn } from './findings.ts';
import { allNodesIn, subjectsOf } from './reading.ts';
import { routeOf } from './route.ts';
import { type Edge, Search } from './search.ts';
import { Sightings } from './sightings.ts';
import { type Slice, type Survey, surveyOf } from './slices.ts';
import { keyOf } from './units.ts';
import { hasUntriedRow, unreachedIn } from './unreached.ts';

/** A state with many ways out costs more, so steps are counted too. */
const STEPS_FOR_STATE = 10;
const STATES_IN_TURN = 200;

export interface ExploreOptions {
  /** The most states to find. */
  budget?: number;
  onProgress?(states: number, budget: number): void;
}

/** Plain JSON, so that it can leave a worker. */
export interface Finding extends Omit<Diagnostic, 'fix'> {
  /** For a fresh player. What no play reaches has none. */
  route?: Input[];
}

export interface Exploration {
  /** Otherwise the budget ended first, and nothing is called unreachable. */
  isComplete: boolean;
  states: number;
  findings: Finding[];
  /** The documents whose play depends on custom code, or on lines that were not tried. They get only findings that are certain. */
  unsure: Id[];
}

export interface Run {
  search: Search;
  sightings: Sightings;
}

export function explore(library: Library, options: ExploreOptions = {}): Exploration {
  const survey = surveyOf(library);
  const runs = survey.slices.map((slice) => startRun(library, survey, slice));
  const states = advance(runs, options);
  const isComplete = runs.every(({ search }) => search.isComplete);
  const reached = new Set(runs.flatMap(({ sightings }) => [...sightings.firstSteps.keys()]));
  const hasReachedIn =
    (document: Id) =>
    (card: Id, row?: Id): boolean =>
      reached.has(keyOf(document, card, row));

  const unsure = new Set<Id>();
  const found = runs.flatMap(({ search, sightings }) => {
    const documents = new Set(Array.from(search.slice.units, ({ document }) => document));
    const isUnsure =
      sightings.hasRunCustomCode || [...documents].some((each) => hasUntriedRow(each, hasReachedIn(each.id)));
    if (isUnsure) for (const { id } of documents) unsure.add(id);
    const setterOf = (edge: Edge, slot: string): Place =>
      placeNaming(`quests:${slot}`, sightings.reachedIn(edge), survey, library);
    const doubtful = isUnsure ? [] : [...trapsIn(search), ...stuckQuestsIn(search, setterOf, library)];
    return [...sightings.found, ...doubtful, ...repeatRewardsIn(search, library)];
  });
  const unreached = documentsOf(library)
    .filter(({ id }) => isComplete && !unsure.has(id))
    .flatMap((document) => unreachedIn(document, hasReachedIn(document.id), survey));
  const findings = shortestOf(found).map(({ diagnostic, way }) => ({ ...diagnostic, route: routeOf(way, library) }));
  return { isComplete, states, findings: [...findings, ...unreached], unsure: [...unsure] };
}

export function startRun(library: Library, survey: Survey, slice: Slice): Run {
  const sightings = new Sightings(library);
  return { sightings, search: new Search(library, survey, slice, (...step) => sightings.watch(...step)) };
}

/** The slices take turns, so that an endless one leaves the others their share. Returns how many states were found. */
export function advance(
  runs: readonly Run[],
  { budget = LIMITS.exploredStates, ...options }: ExploreOptions,
  isEnough = (): boolean => false,
): number {
  let [states, steps] = [runs.length, 0];
  const hasBudget = (): boolean => states < budget && steps < STEPS_FOR_STATE * budget && !isEnough();
  for (let open = runs; open.length > 0 && hasBudget(); open = open.filter(({ search }) => !search.isDone)) {
    for (const { search } of open) {
      for (let turn = 0; turn < STATES_IN_TURN && !search.isDone && hasBudget(); turn++) {
        const [statesBefore, stepsBefore] = [search.states.length, search.steps];
        search.expandNext();
        states += search.states.length - statesBefore;
        steps += search.steps - stepsBefore;
      }
      options.onProgress?.(states, budget);
    }
  }
  return states;
}

/** Slices overlap, and one fault shows in many states. */
function shortestOf(found: Found[]): Found[] {
  const best = new Map<string, Found>();
  for (const each of found.sort((a, b) => a.way.length - b.way.length)) {
    const { code, place, message } = each.diagnostic;
    const key = JSON.stringify([code, code === 'explore/quest-stuck' ? message.split(' is “')[0] : place]);
    if (!best.has(key)) best.set(key, each);
  }
  return [...best.values()];
}

/** The last of a step's rows that names a subject, or else its last row. */
function placeNaming(subject: string, reached: readonly Place[], { units }: Survey, library: Library): Place {
  const namesIt = ({ document = '', card, row }: Place): boolean =>
    (units.get(keyOf(document, card)) ?? units.get(document))?.sources.some(
      (source) =>
        source.row === row &&
        source.role === 'action' &&
        allNodesIn(source, library).some((node) => subjectsOf(node, source, library).includes(subject)),
    ) ?? false;
  return reached.findLast(namesIt) ?? reached.at(-1) ?? {};
}
