import type { Document } from '../content/library.ts';
import { type Id, newId } from '../core/ids.ts';
import { withEntry } from '../core/records.ts';
import { isSameJson } from '../core/same.ts';
import type { Clash } from './clashes.ts';
import { isUnreadable } from './damaged.ts';
import { filesOf } from './files.ts';
import { partsOf, valueOf, withValue } from './parts.ts';
import { pathOf, type Project, withDocument } from './project.ts';

export interface Merged {
  project: Project;
  /** The copies that hold our side of a document which both sides changed. */
  copies: Document[];
  /** What both sides changed. The project shows their side of each. */
  clashes: Clash[];
}

/** Joins our unsaved edits with what was stored meanwhile. Where both changed one thing, both versions are kept. */
export function mergeProjects(base: Project, ours: Project, theirs: Project): Merged {
  let project: Project = { ...theirs, documents: { ...theirs.documents } };
  const clashes: Clash[] = [];
  for (const part of partsOf(ours, base)) {
    const [old, mine, other] = [base, ours, theirs].map((side) => valueOf(side, part));
    if (isSameJson(mine, old) || isSameJson(mine, other)) continue;
    if (isSameJson(other, old)) project = withValue(project, part, mine);
    else clashes.push({ id: newId(), part, mine });
  }

  const copyIds: Id[] = [];
  for (const id of Object.keys({ ...base.documents, ...ours.documents })) {
    const [old, mine, other] = [base, ours, theirs].map(({ documents }) => documents[id]);
    if (isSame(mine, old) || isSame(mine, other)) continue;
    // A deletion never wins over an edit.
    if (!mine) {
      if (isSame(other, old)) delete project.documents[id];
    } else if (other ? !isSame(other, old) : old && isUnreadable(theirs, pathOf(old))) {
      const copy = { ...mine, id: newId(), name: `${mine.name} (my version)` };
      project = withDocument(project, copy);
      copyIds.push(copy.id);
      clashes.push({ id: copy.id, original: id, name: mine.name, file: pathOf(other ?? old ?? mine) });
    } else if (other && other.slug === mine.slug) project.documents[id] = mine;
    else if (other && old?.slug === mine.slug) project.documents[id] = { ...mine, slug: other.slug };
    else project = withDocument(project, mine);
  }
  return { project, clashes, copies: copyIds.flatMap((id) => project.documents[id] ?? []) };
}

function isSame(a: Document | undefined, b: Document | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const [left, right] = [filesOf(a), filesOf(b)];
  return left.size === right.size && [...left].every(([extension, text]) => right.get(extension) === text);
}

/** A project that was read again, with the known objects for whatever is unchanged, so that nothing is redrawn. */
export function reusing(known: Project, read: Project): Project {
  const project = { ...read, documents: { ...read.documents } };
  for (const key of Object.keys(read) as (keyof Project)[]) {
    if (key !== 'documents' && isSameJson(known[key], read[key])) Object.assign(project, { [key]: known[key] });
  }
  for (const document of Object.values(known.documents)) {
    const again = read.documents[document.id];
    if (again?.slug === document.slug && isSame(again, document)) project.documents[document.id] = document;
  }
  return project;
}

/**
 * Gives a function that makes an outside change in a state of the undo history too. Its result is undefined where the
 * state differs in something that the change touched, as going there would take the change back.
 */
export function carrying(before: Project, after: Project): (state: Project) => Project | undefined {
  const parts = partsOf(after, before).filter((part) => !isSameJson(valueOf(before, part), valueOf(after, part)));
  const ids = Object.keys({ ...before.documents, ...after.documents }).filter(
    (id) => before.documents[id] !== after.documents[id],
  );
  return (state) => {
    if (parts.some((part) => !isSameJson(valueOf(state, part), valueOf(before, part)))) return undefined;
    if (ids.some((id) => !isSame(state.documents[id], before.documents[id]))) return undefined;
    const documents = ids.reduce((all, id) => withEntry(all, id, after.documents[id]), state.documents);
    const paths = Object.values(documents).map((document) => pathOf(document));
    if (new Set(paths).size < paths.length || paths.some((path) => isUnreadable(after, path))) return undefined;
    return parts.reduce((project, part) => withValue(project, part, valueOf(after, part)), {
      ...state,
      documents,
      unread: after.unread,
    });
  };
}
