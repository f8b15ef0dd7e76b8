// What was changed both here and elsewhere, until the user chooses.
import type { Id } from '../core/ids.ts';
import { unusedName } from '../core/names.ts';
import { withEntry } from '../core/records.ts';
import { isSameJson } from '../core/same.ts';
import type { NameList, Variable } from '../world/world.ts';
import { isUnreadable } from './damaged.ts';
import { filesOf } from './files.ts';
import { describePart, type Part, valueOf, withValue } from './parts.ts';
import { type Project, withDocument, withName } from './project.ts';

/** Our side is the document with this id. */
interface DocumentClash {
  id: Id;
  original: Id;
  /** What we called the original. */
  name: string;
  file: string;
}

interface PartClash {
  id: Id;
  part: Part;
  /** Undefined when we removed it. */
  mine: unknown;
}

export type Clash = DocumentClash | PartClash;
export type Choice = 'mine' | 'theirs' | 'both';

export function describeClash(clash: Clash): string {
  return 'part' in clash ? describePart(clash.part) : clash.name;
}

export function hasTwoSides(project: Project, clash: Clash): boolean {
  return 'part' in clash ? !isSameJson(clash.mine, valueOf(project, clash.part)) : clash.id in project.documents;
}

/** Their file cannot be read, so it can be neither shown nor replaced. */
export function awaitsMending(project: Project, clash: Clash): boolean {
  return 'file' in clash && isUnreadable(project, clash.file);
}

export function choicesFor(project: Project, clash: Clash): Choice[] {
  if (!('part' in clash)) return awaitsMending(project, clash) ? ['theirs', 'both'] : ['mine', 'theirs', 'both'];
  const canJoin = ['variable', 'npcs', 'items'].includes(clash.part.type) && clash.mine && valueOf(project, clash.part);
  return canJoin ? ['mine', 'theirs', 'both'] : ['mine', 'theirs'];
}

/** Our side and theirs, as text to compare. */
export function sidesOf(project: Project, clash: Clash): [mine: string, theirs: string] {
  if ('part' in clash) return [textOf(clash.mine), textOf(valueOf(project, clash.part))];
  const [mine, theirs] = [settle(project, clash, 'mine'), project].map(({ documents }) => {
    const document = documents[clash.original];
    return document ? [...filesOf(document).values()].join('\n') : '';
  });
  return [mine ?? '', theirs ?? ''];
}

function textOf(value: unknown): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value, undefined, 2);
}

export function settle(project: Project, clash: Clash, choice: Choice): Project {
  if ('part' in clash) {
    if (choice === 'both') return withBoth(project, clash);
    return choice === 'mine' ? withValue(project, clash.part, clash.mine) : project;
  }
  const copy = project.documents[clash.id];
  if (choice === 'both' || !copy) return project;
  const without = { ...project, documents: withEntry(project.documents, clash.id, undefined) };
  if (choice === 'theirs') return without;
  // It takes the original's id, so that links lead to it.
  const mine = { ...withName(copy, clash.name), id: clash.original };
  const theirs = project.documents[clash.original];
  if (theirs?.name !== mine.name) return withDocument(without, mine);
  return { ...without, documents: { ...without.documents, [mine.id]: { ...mine, slug: theirs.slug } } };
}

function withBoth(project: Project, { part, mine }: PartClash): Project {
  if (part.type === 'variable') {
    const taken = project.variables.map(({ name }) => name);
    const name = unusedName(`${part.name}_mine`, taken, '_');
    return withValue(project, { ...part, name }, { ...(mine as Variable), name });
  }
  const theirs = valueOf(project, part) as NameList;
  const keyOf = ({ id, name }: NameList['entries'][number]): string => `${id} ${name}`;
  const known = new Set(theirs.entries.map(keyOf));
  const added = (mine as NameList).entries.filter((entry) => !known.has(keyOf(entry)));
  return withValue(project, part, { ...theirs, entries: [...theirs.entries, ...added] });
}
