// Splits a project into parts that can be searched apart, because neither changes what the other depends on.
import { isDialogue } from '../../content/dialogue/model.ts';
import type { Library } from '../../content/library.ts';
import { reachableFrom } from '../../core/graph.ts';
import { addTo } from '../../core/records.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { isSetByServer } from '../../world/world.ts';
import { allNodesIn, ANY_NAME, isCall, type Node, subjectsOf } from './reading.ts';
import { type Relevance, relevanceOf } from './relevance.ts';
import { keyOf, type Unit, unitsOf } from './units.ts';

export interface Slice extends Relevance {
  /** Those that may run. Play that would enter any other, outside the lobby, is left to that unit's own slice. */
  units: ReadonlySet<Unit>;
  /** The cards of the lobby on the shortest ways to its units. */
  approach: ReadonlySet<string>;
}

export interface Survey {
  units: ReadonlyMap<string, Unit>;
  /** Plain cards at the start of dialogues, such as a greeting and a menu of quests. They join nothing together. */
  lobby: ReadonlySet<string>;
  /** The units that some link or call leads to, from where play begins. */
  linked: ReadonlySet<string>;
  slices: Slice[];
}

export function surveyOf(library: Library): Survey {
  const units = unitsOf(library);
  const nextOf = (key: string): string[] => units.get(key)?.next ?? [];
  const entries = Object.values(library.documents)
    .filter(isDialogue)
    .flatMap((dialogue) => dialogue.entries.map(({ card }) => keyOf(dialogue.id, card)));
  const linked = reachableFrom(
    [...entries, ...[...units.values()].flatMap(({ key, document }) => (isDialogue(document) ? [] : [key]))],
    nextOf,
  );
  const inPlay = [...linked].flatMap((key) => units.get(key) ?? []);
  const { relevant } = relevanceOf(
    inPlay.flatMap(({ sources }) => sources),
    library,
  );
  const isCounted = ({ document, card = '' }: Unit): boolean =>
    isDialogue(document) &&
    document.cards[card]?.name !== '' &&
    [document.cards[card]?.name, ANY_NAME].some((name) => relevant.has(`visits:${name}`));
  const lobby = lobbyOf(
    entries,
    inPlay,
    new Set(inPlay.filter((unit) => unit.isPlain && !isCounted(unit)).map(({ key }) => key)),
    nextOf,
  );

  const groups = groupsOf(
    inPlay.filter(({ key }) => !lobby.has(key)),
    units,
  );
  const closures = closuresOf(groups, relevant, isCounted, library);
  const cameFrom = waysThrough(lobby, entries, nextOf);
  const slices = closures.map((members): Slice => {
    const approach = reachableFrom(
      members.flatMap(({ key }) => cameFrom.get(key) ?? []),
      (key) => [cameFrom.get(key) ?? []].flat(),
    );
    return {
      units: new Set(members),
      approach,
      ...relevanceOf(
        members.flatMap(({ sources }) => sources),
        library,
      ),
    };
  });
  return {
    units,
    lobby,
    linked,
    slices: [{ units: new Set(), approach: lobby, ...relevanceOf([], library) }, ...slices],
  };
}

/** A card that play can come back to stays only if the lobby itself has a way out from it, so that none hides a trap. */
function lobbyOf(entries: string[], units: Unit[], plain: Set<string>, nextOf: (key: string) => string[]): Set<string> {
  const previous = new Map<string, string[]>();
  for (const { key, next } of units) for (const target of next) addTo(previous, target, key);
  for (;;) {
    const isPlain = (key: string): boolean => plain.has(key);
    const lobby = reachableFrom(entries.filter(isPlain), (key) => nextOf(key).filter(isPlain));
    const isInside = (key: string): boolean => lobby.has(key);
    const ends = units.flatMap(({ key, canEnd }) => (canEnd && isInside(key) ? [key] : []));
    const canEnd = reachableFrom(ends, (key) => previous.get(key)?.filter(isInside) ?? []);
    const waysBack = units.flatMap(({ key, next }) => (isInside(key) ? [] : next.filter(isInside)));
    const endless = [...reachableFrom(waysBack, (key) => nextOf(key).filter(isInside))].filter(
      (key) => !canEnd.has(key),
    );
    if (endless.length === 0) return lobby;
    for (const key of endless) plain.delete(key);
  }
}

/** For each card of the lobby and each unit just behind it, the card before it on a shortest way from an entry. */
function waysThrough(
  lobby: ReadonlySet<string>,
  entries: string[],
  nextOf: (key: string) => string[],
): Map<string, string | undefined> {
  const cameFrom = new Map<string, string | undefined>(entries.map((key) => [key, undefined]));
  for (const key of cameFrom.keys()) {
    if (lobby.has(key)) for (const next of nextOf(key)) if (!cameFrom.has(next)) cameFrom.set(next, key);
  }
  return cameFrom;
}

/** Units that lead to each other, in either direction. */
function groupsOf(members: Unit[], units: Survey['units']): Unit[][] {
  const neighbours = new Map<Unit, Unit[]>(members.map((unit) => [unit, []]));
  for (const unit of members) {
    for (const other of unit.next.flatMap((key) => units.get(key) ?? []).filter((each) => neighbours.has(each))) {
      addTo(neighbours, unit, other);
      addTo(neighbours, other, unit);
    }
  }
  const grouped = new Set<Unit>();
  return members.flatMap((unit) => {
    if (grouped.has(unit)) return [];
    const group = [...reachableFrom([unit], (each) => neighbours.get(each) ?? [])];
    for (const member of group) grouped.add(member);
    return [group];
  });
}

const changesState = (node: Node): boolean => node.type === 'assign' || (isCall(node) && !findCall(node.name)?.result);

/** Each group with all that write what it depends on. One that is part of another's is not searched again. */
function closuresOf(
  groups: Unit[][],
  relevant: ReadonlySet<string>,
  isCounted: (unit: Unit) => boolean,
  library: Library,
): Unit[][] {
  const writers = new Map<string, Unit[][]>();
  const needs = new Map<Unit[], string[]>();
  for (const group of groups) {
    const written = new Set(
      group
        .filter(isCounted)
        .map(({ document, card = '' }) => `visits:${isDialogue(document) && document.cards[card]?.name}`),
    );
    for (const source of group.flatMap(({ sources }) => sources).filter(({ role }) => role !== 'template')) {
      for (const node of allNodesIn(source, library)) {
        for (const subject of subjectsOf(node, source, library)) {
          if (!/^(variables|quests|visits):/.test(subject) || !relevant.has(subject) || isSetByServer(library, subject))
            continue;
          if (changesState(node)) written.add(subject);
          if (node.type !== 'assign' || node.operator) addTo(needs, group, subject);
        }
      }
    }
    for (const subject of written) addTo(writers, subject, group);
  }
  const writersOf = (subject: string): Unit[][] => {
    const table = subject.slice(0, subject.indexOf(':') + 1);
    const subjects =
      subject === table + ANY_NAME
        ? [...writers.keys()].filter((each) => each.startsWith(table))
        : [subject, table + ANY_NAME];
    return subjects.flatMap((each) => writers.get(each) ?? []);
  };
  const closures = groups.map((group) => ({
    group,
    closure: reachableFrom([group], (each) => [...new Set(needs.get(each))].flatMap(writersOf)),
  }));
  const covered = new Set<Unit[]>();
  return closures
    .sort((a, b) => b.closure.size - a.closure.size)
    .flatMap(({ group, closure }) => {
      if (covered.has(group)) return [];
      for (const member of closure) covered.add(member);
      return [[...closure].flat()];
    });
}
