import type { Id } from '../../core/ids.ts';
import { ancestorsOf, type Schema } from './model.ts';

/**
 * The classes and definitions that must keep one name with this one. An event goes with the class of its payload, and
 * a definition with those that repeat it above or below. Parents and sandbox objects hold ids, so they need nothing.
 */
export function namesakesOf({ classes }: Schema, classId: Id, definitionId?: Id): Set<Id> {
  const owner = classes.find(({ id }) => id === classId);
  const definition = owner?.definitions.find(({ id }) => id === definitionId);
  if (!owner) return new Set();
  const { name, kind } = definition ?? { name: owner.name, kind: 'RPEVENT' };
  const payloads = kind === 'RPEVENT' ? classes.filter((each) => each.name === name) : [];
  // Of two with one name, a rename is meant to tell this one from the other.
  const isTwin = definition ? owner.definitions.filter((row) => row.name === name).length > 1 : payloads.length > 1;
  if (isTwin) return new Set([(definition ?? owner).id]);

  const above = ancestorsOf(owner, classes);
  const related = classes.filter(
    (each) =>
      payloads.length > 0 || each === owner || above.includes(each) || ancestorsOf(each, classes).includes(owner),
  );
  const rows = related.flatMap(({ definitions }) =>
    definitions.filter((row) => row.kind === kind && row.name === name),
  );
  return new Set([...payloads, ...rows].map(({ id }) => id));
}

/** On a draft. */
export function renameAll({ classes }: Schema, ids: ReadonlySet<Id>, name: string): void {
  for (const part of classes.flatMap((each) => [each, ...each.definitions])) if (ids.has(part.id)) part.name = name;
}
