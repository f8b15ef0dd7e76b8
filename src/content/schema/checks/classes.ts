import { cyclesOf } from '../../../core/graph.ts';
import { nearestName } from '../../../core/names.ts';
import type { Problem } from '../../kind.ts';
import { setParent } from '../edits.ts';
import { classesById, parentsFirst, type Schema, type SchemaClass } from '../model.ts';
import { BUILT_INS } from '../table.ts';
import { checkName } from './names.ts';
import { fixOf, quoted, report } from './report.ts';

const LAST_POSITIVE_CODE = 32_767;
const CODE_COUNT = 65_536;

export function checkClasses(schema: Schema): Problem[] {
  return [...checkClassNames(schema), ...checkParents(schema), ...checkCodeCounts(schema)];
}

function checkClassNames({ id: document, classes }: Schema): Problem[] {
  const taken = new Set(['']);
  return classes.flatMap(({ id: card, name }) => {
    const isTaken = taken.has(name);
    taken.add(name);
    if (!isTaken) return checkName(name, { document, card });
    const cause = name === '' ? 'The empty name belongs to the default class' : `Two classes are named ${quoted(name)}`;
    return [
      report('duplicate-class', `${cause}, so the server stops with an IllegalArgumentException.`, { document, card }),
    ];
  });
}

function checkParents(schema: Schema): Problem[] {
  const { id: document, classes } = schema;
  const parentOf = ({ parent = '' }: SchemaClass): SchemaClass[] => [classesById(classes).get(parent) ?? []].flat();
  const inCycle = new Set(cyclesOf(classes, parentOf).flatMap((cycle) => [...cycle]));
  const defined = new Set<SchemaClass>();
  return classes.flatMap((child): Problem[] => {
    const place = { document, card: child.id };
    const [parent] = parentOf(child);
    defined.add(child);
    if (!parent) return (child.parent ?? child.missingParent) === undefined ? [] : [unknownParent(child, schema)];
    if (inCycle.has(child)) {
      const through = parent === child ? '' : `, through ${quoted(parent.name)}`;
      const message = `${quoted(child.name)} inherits from itself${through}. A missed look-up overflows the stack, and baking never ends.`;
      const cut = fixOf(document, 'Remove its parent', (draft) => setParent(draft, child.id, undefined));
      return [report('inheritance-cycle', message, place, cut)];
    }
    if (defined.has(parent)) return [];
    const message = `${quoted(child.name)} comes before its parent ${quoted(parent.name)}. In that order the server or its clients stop with a NullPointerException.`;
    const sort = fixOf(document, 'Put parents first', (draft) => (draft.classes = parentsFirst([...draft.classes])));
    return [report('parent-after-child', message, place, sort)];
  });
}

function unknownParent({ id: card, parent, missingParent }: SchemaClass, { id: document, classes }: Schema): Problem {
  const others = classes.filter(({ id }) => id !== card);
  const wanted = nearestName(
    missingParent ?? '',
    others.map(({ name }) => name),
  );
  const meant = others.find(({ name }) => name === wanted);
  const cause = parent === undefined ? `${quoted(missingParent ?? '')} is not in this schema` : 'no longer exists';
  return report(
    'unknown-parent',
    `The parent ${cause}. Without it, the server stops with a NullPointerException.`,
    { document, card },
    fixOf(document, meant ? `Use ${meant.name}` : 'Remove its parent', (draft) => setParent(draft, card, meant?.id)),
  );
}

/** Each limit is reported at the class that passes it, and not again at its children. */
function checkCodeCounts({ id: document, classes }: Schema): Problem[] {
  const lastCodes = new Map<string | undefined, number>();
  return parentsFirst(classes).flatMap(({ id: card, parent, definitions }) => {
    const first = lastCodes.get(parent) ?? BUILT_INS.length;
    const last = first + definitions.length;
    lastCodes.set(card, last);
    if (first <= CODE_COUNT && last > CODE_COUNT) {
      const message =
        'With what it inherits, this class has over 65,532 definitions, so codes repeat and values arrive under other names.';
      return [report('codes-collide', message, { document, card })];
    }
    const message = 'With what it inherits, this class has over 32,763 definitions, so its codes turn negative.';
    return first <= LAST_POSITIVE_CODE && last > LAST_POSITIVE_CODE
      ? [report('negative-codes', message, { document, card })]
      : [];
  });
}
