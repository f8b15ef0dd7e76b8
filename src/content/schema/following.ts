// Makes the classes of a schema follow a table that was typed or imported, keeping the ids that positions and objects hang on.
import { newId } from '../../core/ids.ts';
import { withPositions } from './layout.ts';
import { classesById, type Definition, type Schema, type SchemaClass, tableOf } from './model.ts';
import { isSameDefinition, type TableClass } from './table.ts';

/** `earlier` is the schema from before the typing began, so that what is cut and then pasted is still itself. */
export function withTable(schema: Schema, table: readonly TableClass[], earlier: Schema = schema): Schema {
  const twins = matched(table, schema.classes, earlier.classes);
  const ids = twins.map((twin) => twin?.id ?? newId());
  const idsByName = new Map(table.map(({ name }, index) => [name, ids[index]] as const).reverse());
  const classes = table.map(({ name, parent, definitions }, index): SchemaClass => {
    const twin = twins[index];
    const rows = matched(
      definitions,
      twin?.definitions,
      earlier.classes.find(({ id }) => id === twin?.id)?.definitions,
    );
    return {
      id: ids[index] ?? '',
      name,
      ...(parent !== null && (idsByName.has(parent) ? { parent: idsByName.get(parent) } : { missingParent: parent })),
      ...commentOf(twin),
      definitions: definitions.map((definition, at): Definition => {
        const row = rows[at];
        if (row && isSameDefinition(row, definition)) return row;
        return { id: row?.id ?? newId(), ...definition, ...commentOf(row) };
      }),
    };
  });
  const known = { ...earlier.positions, ...schema.positions };
  const kept = new Set([...ids, ...Object.keys(schema.notes)]);
  const positions = Object.fromEntries(Object.entries(known).filter(([id]) => kept.has(id)));
  const { unfinished: _text, ...finished } = schema;
  return withPositions({ ...finished, classes, positions });
}

function commentOf(part: { comment?: string } | undefined): { comment?: string } {
  return part?.comment === undefined ? {} : { comment: part.comment };
}

/** For each typed part, the one that it was: that of its name, or else one that lost its name at the same spot. */
function matched<Part extends { id: string; name: string }>(
  typed: readonly { name: string }[],
  current: readonly Part[] = [],
  earlier: readonly Part[] = [],
): (Part | undefined)[] {
  const used = new Set<string>();
  const take = (part: Part | undefined): Part | undefined => {
    if (!part || used.has(part.id)) return undefined;
    used.add(part.id);
    return part;
  };
  const byName = (parts: readonly Part[]): ((name: string) => Part | undefined) => {
    const first = new Map(parts.map((part) => [part.name, part] as const).reverse());
    return (name) => take(first.get(name));
  };
  const [inCurrent, inEarlier] = [byName(current), byName(earlier)];
  const isSameLength = typed.length === current.length;
  return typed
    .map(({ name }, index) => (current[index]?.name === name ? take(current[index]) : undefined))
    .map((part, index) => part ?? inCurrent(typed[index]?.name ?? ''))
    .map((part, index) => part ?? (isSameLength ? take(current[index]) : undefined))
    .map((part, index) => part ?? inEarlier(typed[index]?.name ?? ''));
}

/** A new import of the server's classes keeps what the studio added. An older copy of the same file is taken as it is. */
export function replacing(incoming: Schema, replaced: Schema): Schema {
  if (
    incoming.sandbox ||
    Object.keys(incoming.notes).length > 0 ||
    incoming.classes.some(({ id }) => classesById(replaced.classes).has(id))
  )
    return incoming;
  const merged = withTable(replaced, tableOf(incoming.classes));
  const classes = merged.classes.map((each, index) => {
    const source = incoming.classes[index];
    const definitions = each.definitions.map((row, at) => ({ ...row, ...commentOf(source?.definitions[at]) }));
    return { ...each, ...commentOf(source), definitions };
  });
  return { ...merged, name: incoming.name, classes };
}
