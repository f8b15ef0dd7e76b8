import type { Document } from '../content/library.ts';
import { newId } from '../core/ids.ts';
import type { Variable } from '../world/world.ts';
import { filesOf } from './files.ts';
import { pathOf, type Project, withDocument } from './project.ts';

export interface Merged {
  project: Project;
  /** The copies that hold our side of a document which both sides changed. */
  copies: Document[];
}

/** Joins our unsaved edits with what was stored meanwhile. Where both changed one document, both versions are kept. */
export function mergeProjects(base: Project, ours: Project, theirs: Project): Merged {
  const pick = <Key extends keyof Project>(key: Key): Project[Key] => (ours[key] === base[key] ? theirs : ours)[key];
  let project: Project = {
    ...theirs,
    name: pick('name'),
    exportSettings: pick('exportSettings'),
    npcs: pick('npcs'),
    items: pick('items'),
    words: pick('words'),
    bakesClasses: pick('bakesClasses'),
    variables: mergeVariables(base.variables, ours.variables, theirs.variables),
    documents: { ...theirs.documents },
  };
  const copyIds: string[] = [];
  for (const id of Object.keys({ ...base.documents, ...ours.documents })) {
    const [old, mine, other] = [base, ours, theirs].map(({ documents }) => documents[id]);
    if (isSame(mine, old) || isSame(mine, other)) continue;
    // A deletion never wins over an edit.
    if (!mine) {
      if (isSame(other, old)) delete project.documents[id];
    } else if (other && !isSame(other, old)) {
      const copy = { ...mine, id: newId(), name: `${mine.name} (my version)` };
      project = withDocument(project, copy);
      copyIds.push(copy.id);
    } else if (other && pathOf(other) === pathOf(mine)) project.documents[id] = mine;
    else project = withDocument(project, mine);
  }
  return { project, copies: copyIds.flatMap((id) => project.documents[id] ?? []) };
}

function isSame(a: Document | undefined, b: Document | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const [left, right] = [filesOf(a), filesOf(b)];
  return left.size === right.size && [...left].every(([extension, text]) => right.get(extension) === text);
}

function mergeVariables(base: Variable[], ours: Variable[], theirs: Variable[]): Variable[] {
  const merged = new Map(theirs.map((variable) => [variable.name, variable]));
  for (const { name } of base) if (!ours.some((variable) => variable.name === name)) merged.delete(name);
  for (const variable of ours) if (!base.includes(variable)) merged.set(variable.name, variable);
  return [...merged.values()];
}
