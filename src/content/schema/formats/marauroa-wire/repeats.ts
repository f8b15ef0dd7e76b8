// Baking replaces a class's repeat of an inherited name by the ancestor's row. What is left of the repeat is an
// unused code, and at times a row that stands earlier in its bucket than a copied one would.
import { RPClass } from '../../engine/classes.ts';
import { DEFINITION_KINDS, type TableDefinition } from '../../table.ts';
import type { Declared } from './declarations.ts';
import type { WireRow } from './parse.ts';

/** For each class, the inherited rows to declare again, each with the code that its repeat had. */
export function hiddenRepeats(classes: readonly Declared[]): WireRow[][] {
  const parents = new Set(classes.map(({ parent }) => parent));
  const baked = new Map<string | null, RPClass>();
  if (!classes.some(({ isBaked }) => isBaked)) return classes.map(() => []);
  return classes.map((each) => {
    const bakedWith = (repeats: readonly WireRow[]): RPClass => {
      const definitions = inOrder(each.own, repeats).map(({ definition }) => definition);
      const defined = new RPClass({ ...each, definitions }, baked.get(each.parent));
      defined.bake();
      return defined;
    };
    const early = earlyRows(each, bakedWith([]));
    const taken = new Set(each.own.map(({ definition }) => definition.name));
    // Where the order does not tell which rows were repeated, any will keep the codes.
    const spare = [...each.copied.filter((row) => early.has(row)), ...each.copied].filter(
      ({ definition: { name } }) => !taken.has(name) && taken.add(name),
    );
    const inGaps = spare.slice(0, each.gaps.length).map((row, index) => ({ ...row, code: each.gaps[index] ?? 0 }));

    // A repeat after the last row leaves no gap. It is put back only where it explains the order and moves no code.
    const highest = each.rows.reduce((most, { code }) => Math.max(most, code), 0);
    const atEnd = spare.slice(inGaps.length).filter((row) => early.has(row));
    const all = [...inGaps, ...atEnd.map((row, index) => ({ ...row, code: highest + index + 1 }))];
    const isExplained = atEnd.length > 0 && !parents.has(each.name) && earlyRows(each, bakedWith(all)).size === 0;
    const repeats = isExplained ? all : inGaps;
    baked.set(each.name, bakedWith(repeats));
    return repeats;
  });
}

export function inOrder(own: readonly WireRow[], repeats: readonly WireRow[]): WireRow[] {
  return [...own, ...repeats].sort((a, b) => a.code - b.code);
}

/** The rows that stand before one which the engine would write first. */
function earlyRows({ rows }: Declared, defined: RPClass): Set<WireRow> {
  const keyOf = ({ kind, name }: TableDefinition): string => `${kind} ${name}`;
  const written = DEFINITION_KINDS.flatMap((kind) => defined.table(kind));
  const places = new Map(written.map((definition, index) => [keyOf(definition), index]));
  const early = new Set<WireRow>();
  let lowest = Infinity;
  for (const row of rows.toReversed()) {
    const place = places.get(keyOf(row.definition)) ?? lowest;
    if (place > lowest) early.add(row);
    else lowest = place;
  }
  return early;
}
