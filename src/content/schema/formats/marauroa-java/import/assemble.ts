// Turns the drafts into a schema: a new one, or more for the one in the project that they belong to.
import { type Id, newId } from '../../../../../core/ids.ts';
import { blockCommentAbove, commentAbove, type Node, placeOf } from '../../../../../source/java/tree.ts';
import type { Imported, Origin } from '../../../../format.ts';
import type { Document } from '../../../../library.ts';
import { newSchema } from '../../../build.ts';
import { withPositions } from '../../../layout.ts';
import { type Definition, isSchema, parentsFirst, type Schema, type SchemaClass } from '../../../model.ts';
import type { Draft } from './drafts.ts';
import type { Engine } from './engine.ts';
import { exportedName } from './own-export.ts';

const SWITCHED_OFF_CODE = /^\s*[\w.]+\.(?:add\w*|isA)\(.*\);/;

export function assemble({ drafts, absent, reports }: Engine, name: string, existing: readonly Document[]): Imported {
  const origins = new Map<Id, Origin>();
  const from = (node: Node): { id: Id; comment?: string } => {
    const [id, comment] = [newId(), commentOn(node)];
    origins.set(id, placeOf(node));
    return { id, ...(comment !== undefined && { comment }) };
  };
  const definitionsOf = (draft: Draft | undefined): Definition[] =>
    draft?.added.map(({ definition, node }) => ({ ...from(node), ...definition })) ?? [];
  const parentOf = (draft: Draft | undefined): Partial<SchemaClass> => {
    const parent = draft?.links.at(-1)?.parent;
    return parent ? { parent: undefined, missingParent: parent.name } : {};
  };

  const home = homeOf(drafts, absent, existing);
  const kept = home?.classes.map((each) => {
    const draft = absent.get(each.name);
    return draft ? { ...each, ...parentOf(draft), definitions: [...each.definitions, ...definitionsOf(draft)] } : each;
  });
  for (const draft of absent.values()) {
    if (home?.classes.some((each) => each.name === draft.name)) continue;
    for (const { node } of [...draft.added, ...draft.links]) {
      const message = `This call is left out: the class “${draft.name}” is not among the files. Import the file that defines it together with this one.`;
      reports.add('left-out', message, node);
    }
  }
  const made = drafts.flatMap((draft) =>
    draft.made
      ? { ...from(draft.made.node), name: draft.name, ...parentOf(draft), definitions: definitionsOf(draft) }
      : [],
  );
  const [first] = origins.values();
  if (!first) return {};

  const classes = parentsFirst(withParentsFound([...(kept ?? []), ...made]));
  const schema = home ? withPositions({ ...home, classes }) : newSchema(name, classes);
  if (!home) origins.set(schema.id, first);
  return { ...(home ? { extended: [schema] } : { documents: [schema] }), origins };
}

/** The schema that has a class which the files lack, or lacks one that they have, and has none of theirs. */
function homeOf(
  drafts: readonly Draft[],
  absent: ReadonlyMap<string, Draft>,
  existing: readonly Document[],
): Schema | undefined {
  const made = new Set<string | undefined>(drafts.map(({ name }) => name));
  return existing
    .filter(isSchema)
    .find(
      ({ classes }) =>
        classes.some(({ name, missingParent }) => absent.has(name) || made.has(missingParent)) &&
        !classes.some(({ name }) => made.has(name)),
    );
}

function withParentsFound(classes: readonly SchemaClass[]): SchemaClass[] {
  const ids = new Map<string | undefined, Id>(classes.toReversed().map(({ name, id }) => [name, id]));
  return classes.map((each) => {
    const { parent: _parent, missingParent, ...rest } = each;
    if (missingParent === undefined) return each;
    return ids.has(missingParent) ? { ...rest, parent: ids.get(missingParent) } : { ...rest, missingParent };
  });
}

/** Of the statement that the node is the first call of. */
function commentOn(node: Node): string | undefined {
  const { text } = node.file;
  const start = text.lastIndexOf('\n', node.start) + 1;
  if (/[;{(]/.test(text.slice(start, node.start))) return undefined;
  const statement = { ...node, start };
  const rows = (commentAbove(statement) ?? blockCommentAbove(statement))?.split('\n');
  if (exportedName(text) !== undefined) return rows?.join('\n');
  // What stands above a call that was switched off was about that one.
  const own = rows?.slice(rows.findLastIndex((row) => SWITCHED_OFF_CODE.test(row)) + 1);
  return own?.join('\n') || undefined;
}
