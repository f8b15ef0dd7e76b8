// From the tables that the engine writes, back to what each class declared.
import { BUILT_INS, isSameDefinition } from '../../table.ts';
import type { WireClass, WireRow } from './parse.ts';

export interface Declared extends WireClass {
  /** What it declared itself, in the order of the codes. */
  own: WireRow[];
  /** Its rows that baking copied from an ancestor. */
  copied: WireRow[];
  /** Absent when it inherits nothing, as baking then leaves no trace. */
  isBaked?: boolean;
  /** In a baked class, the unused codes below its highest: those of repeats that an ancestor’s rows have replaced. */
  gaps: number[];
  /** Pairs of one kind with one code, of which the first is its own. */
  collisions: [WireRow, WireRow][];
}

export function declarationsOf(classes: readonly WireClass[]): Declared[] {
  const byName = new Map(classes.toReversed().map((each) => [each.name, each]));
  const rowsOf = new Map(classes.map((each) => [each, each.rows.filter((row) => !isBuiltIn(row))]));
  return classes.map((each) => {
    const line = new Set([each]);
    for (const { parent } of line) {
      const found = parent === null ? undefined : byName.get(parent);
      if (found) line.add(found);
    }
    const inherited = [...line].slice(1).flatMap((ancestor) => rowsOf.get(ancestor) ?? []);
    const identities = new Set(inherited.map(identityOf));
    const rows = rowsOf.get(each) ?? [];
    const copied = rows.filter((row) => identities.has(identityOf(row)));
    const own = rows.filter((row) => !identities.has(identityOf(row))).sort((a, b) => a.code - b.code);
    return {
      ...each,
      own,
      copied,
      ...(inherited.length > 0 && { isBaked: copied.length > 0 }),
      gaps: copied.length > 0 ? gapsIn(own, inherited, copied.length) : [],
      collisions: collisionsIn(own, [...each.rows.filter(isBuiltIn), ...inherited]),
    };
  });
}

export function isBuiltIn({ definition, code }: WireRow): boolean {
  const builtIn = BUILT_INS[code - 1];
  return builtIn !== undefined && isSameDefinition(builtIn, definition);
}

function identityOf({ definition: { kind, name }, code }: WireRow): string {
  return `${kind} ${code} ${name}`;
}

function gapsIn(own: readonly WireRow[], inherited: readonly WireRow[], most: number): number[] {
  const gaps: number[] = [];
  let last = inherited.reduce((highest, { code }) => Math.max(highest, code), BUILT_INS.length);
  for (const { code } of own) {
    while (++last < code && gaps.length < most) gaps.push(last);
    last = Math.max(last - 1, code);
  }
  return gaps;
}

function collisionsIn(own: readonly WireRow[], inherited: readonly WireRow[]): [WireRow, WireRow][] {
  const keyOf = ({ definition, code }: WireRow): string => `${definition.kind} ${code}`;
  const taken = new Map(inherited.map((row) => [keyOf(row), row]));
  return own.flatMap((row): [WireRow, WireRow][] => {
    const other = taken.get(keyOf(row));
    taken.set(keyOf(row), other ?? row);
    return other ? [[row, other]] : [];
  });
}
