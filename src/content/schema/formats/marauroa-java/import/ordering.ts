// The faults that lie in the order of the calls, which a schema cannot hold.
import { placeOf } from '../../../../../source/java/tree.ts';
import { KIND_NOUNS } from '../../../wording.ts';
import { type Added, type Draft, isKnownToFollow, lineOf, type Step } from './drafts.ts';
import type { Reports } from './reports.ts';

const PUT_RIGHT = 'The schema has the right order, and so other codes.';

export function reportOrdering(drafts: readonly Draft[], reports: Reports): void {
  for (const draft of drafts) {
    const line = lineOf(draft);
    const isInCycle = line.at(-1)?.links.length !== 0;
    if (isInCycle) continue;
    if (!reportLateParent(draft, reports)) reportCollisions(line, reports);
    reportLinks(draft, line, reports);
    reportBaking(line, reports);
  }
}

function where({ node }: Step, from: Step): string {
  const { file, line } = placeOf(node);
  return node.file === from.node.file ? `line ${line}` : `${file.replace(/.*[\\/]/, '')}, line ${line}`;
}

/** Returns whether the server stops here, so that there are no codes. */
function reportLateParent({ name, made, links }: Draft, reports: Reports): boolean {
  const link = links.at(-1);
  const parentMade = link?.parent.made;
  if (!link || !parentMade || !made) return false;
  const parent = `“${link.parent.name}” (${where(parentMade, link)})`;
  if (isKnownToFollow(parentMade, link)) {
    const message = `The parent of “${name}”, ${parent}, is defined only later, so the server throws a NullPointerException here. The schema has the parent first.`;
    reports.add('parent-later', message, link.node);
    return true;
  }
  if (isKnownToFollow(parentMade, made)) {
    const message = `“${name}” is constructed before its parent ${parent}. The server starts, but a client throws a NullPointerException when it reads the classes. The schema has the parent first.`;
    reports.add('child-first', message, made.node);
  }
  return false;
}

/** Codes are looked up within a kind, and a static's never is. */
function reportCollisions(line: readonly Draft[], reports: Reports): void {
  const holders = new Map<string, { added: Added; depth: number }>();
  for (const [depth, draft] of [...line.entries()].reverse()) {
    for (const added of draft.added) {
      const { kind, name } = added.definition;
      const key = `${kind} ${added.code}`;
      const other = holders.get(key);
      if (!other) holders.set(key, { added, depth });
      else if (depth === 0 && kind !== 'STATIC' && other.added.definition.name !== name) {
        reportCollision(line.slice(0, other.depth + 1), added, other.added, reports);
      }
    }
  }
}

/** `line` leads from the class of `own` to that of `other`. */
function reportCollision(line: readonly Draft[], own: Added, other: Added, reports: Reports): void {
  const { kind, name } = own.definition;
  const effect = `the ${KIND_NOUNS[kind]}s “${other.definition.name}” and “${name}” share code ${own.code}, and one silently arrives as the other`;
  const [child, holder] = [line.at(-2), line.at(-1)];
  const taken = child?.links.at(-1);
  const misplaced = line.find((draft, index) => isMisplaced(draft) || hasLateLink(draft, line[index - 1]));
  const isOwnFault = line[0] && (line[0].links.at(-1)?.time ?? 0) > own.time;
  if (child && taken && other.time > taken.time && !isOwnFault) {
    const growth = `“${holder?.name}” grows after “${child.name}” took it as its parent (${where(taken, other)})`;
    if (isKnownToFollow(other, taken)) reports.add('parent-grows', `${growth}, so ${effect}. ${PUT_RIGHT}`, other.node);
    else reports.add('may-collide', `If ${growth}, ${effect}. The files do not say which runs first.`, other.node);
    return;
  }
  const link = misplaced?.links.at(-1);
  if (!misplaced || !link) return;
  const fault =
    misplaced.links.length > 1 ? 'a second time' : isMisplaced(misplaced) ? 'after an add' : 'after its child did';
  reports.add('misplaced-isa', `“${misplaced.name}” calls isA ${fault}, so ${effect}. ${PUT_RIGHT}`, link.node);
}

function isMisplaced({ added, links }: Draft): boolean {
  return (added[0]?.time ?? Infinity) < (links.at(-1)?.time ?? 0);
}

function hasLateLink({ links }: Draft, child: Draft | undefined): boolean {
  return (links.at(-1)?.time ?? 0) > (child?.links.at(-1)?.time ?? Infinity);
}

function reportLinks(draft: Draft, line: readonly Draft[], reports: Reports): void {
  const { name, links } = draft;
  const last = links.at(-1);
  if (!last || reports.has('misplaced-isa', last.node)) return;
  const replaced = links.find(({ parent }) => parent !== last.parent);
  const absent = line.find(({ made }) => !made);
  if (replaced) {
    const message = `“${name}” calls isA a second time. The engine silently forgets its parent “${replaced.parent.name}”, and so does the schema.`;
    reports.add('parent-replaced', message, last.node);
  } else if (absent && isMisplaced(draft)) {
    const message = `“${name}” calls isA after an add, so what was added may silently share codes with “${absent.name}”, which is not among the files. ${PUT_RIGHT}`;
    reports.add('may-collide', message, last.node);
  }
}

function reportBaking([draft, ...ancestors]: readonly Draft[], reports: Reports): void {
  const baked = draft?.baked;
  if (!baked) return;
  const link = draft.links.at(-1);
  if (link && isKnownToFollow(link, baked) && ancestors.some(({ added, made }) => added.length > 0 || !made)) {
    const message = `“${draft.name}” was baked before this isA (${where(baked, link)}), so on the server it inherits nothing. In the schema it does.`;
    return reports.add('after-bake', message, link.node);
  }
  for (const { name, added } of ancestors) {
    for (const late of added.filter((each) => isKnownToFollow(each, baked))) {
      const message = `“${name}” grows after “${draft.name}” was baked (${where(baked, late)}), so on the server “${draft.name}” never gets “${late.definition.name}”. In the schema it does.`;
      reports.add('after-bake', message, late.node);
    }
  }
}
