import { nextRandom } from '../../../../core/random.ts';
import { newSchema } from '../../build.ts';
import { classesFrom } from '../../model.ts';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, FLAGS } from '../../table.ts';

export const attribute = (name, type = 'INT', flags = []) => ({ kind: 'ATTRIBUTE', name, type, flags });
export const tableClass = (name, parent, ...definitions) => ({ name, parent, definitions });
export const schemaOf = (table, name = 'Game') => ({
  ...newSchema(name, classesFrom(table)),
  slug: name.toLowerCase(),
});
export const contextOf = (library = {}, settings = {}) => ({ library: { documents: {}, ...library }, settings });

/** Gives whole numbers below its argument. */
export function dice(seed) {
  return (sides) => {
    const next = nextRandom(seed);
    seed = next.seed;
    return Math.floor(next.value * sides);
  };
}

// "Aa" and "BB" have one hash, so they crowd a bucket.
const PIECES = [
  'a',
  'b',
  'x',
  'hp',
  'Aa',
  'BB',
  '_',
  '7',
  ' ',
  '#',
  'é',
  '语',
  '😀',
  '"',
  '\\',
  '\\u0022',
  '\n',
  '\0',
  '*/',
  '\ufeff',
];

/** Classes that the engine accepts, with awkward names and with repeats of inherited ones. */
export function randomTable(seed) {
  const roll = dice(seed);
  const pick = (list) => list[roll(list.length)];
  const word = () => Array.from({ length: 1 + roll(3) }, () => pick(PIECES)).join('');
  const definition = (name) => {
    const kind = roll(2) ? 'ATTRIBUTE' : pick(DEFINITION_KINDS);
    return {
      kind,
      name,
      ...(kind === 'ATTRIBUTE' && { type: pick(ATTRIBUTE_TYPES) }),
      ...(kind === 'RPSLOT' && { capacity: pick([-1, 0, 1, 2, 200, 2 ** 31 - 1, -(2 ** 31)]) }),
      ...(kind === 'STATIC' && roll(5) > 0 && { value: roll(5) ? word() : '' }),
      flags: FLAGS.filter(() => roll(3) === 0),
    };
  };
  const table = [];
  for (const name of new Set(Array.from({ length: 1 + roll(7) }, word))) {
    const names = new Set(Array.from({ length: roll(pick([3, 12, 60])) }, word));
    table.push(tableClass(name, roll(4) ? (pick(table)?.name ?? null) : null, ...[...names].map(definition)));
  }
  return table;
}
