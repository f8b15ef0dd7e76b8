// How long a frame's payload can be, before any value is known or with those that an action hands it.
import { utf8Of } from '../../../core/utf8.ts';
import { parseExpression } from '../../../world/expression/parse.ts';
import type { Expression } from '../../../world/expression/tree.ts';
import { typeOf } from '../../../world/expression/types.ts';
import { withLocals } from '../../../world/locals.ts';
import { showValue } from '../../../world/values.ts';
import type { World } from '../../../world/world.ts';
import type { Frame } from '../model.ts';
import { WRITER_FACTS } from '../writers.ts';
import { constantOf, type Known } from './constants.ts';

/** In bytes. `open` counts the texts that may have any length, which `least` and `most` leave out. */
export interface Length {
  least: number;
  most: number;
  open: number;
}

const between = (least: number, most = least): Length => ({ least, most, open: 0 });
const OPEN: Length = { least: 0, most: 0, open: 1 };
const sum = (a: Length, b: Length): Length => ({
  least: a.least + b.least,
  most: a.most + b.most,
  open: a.open + b.open,
});

/** As many as an int with its sign. */
const MOST_DIGITS = 11;

export function textLength(
  tree: Expression,
  world: World,
  known?: Known,
  handed?: ReadonlyMap<string, Length>,
): Length {
  const value = constantOf(tree, known);
  if (value !== undefined) return between(utf8Of(showValue(value)).length);
  const type = typeOf(tree, world);
  if (type === 'boolean') return between('True'.length, 'False'.length);
  if (type === 'number') return between(1, MOST_DIGITS);
  if (tree.type === 'binary')
    return sum(textLength(tree.left, world, known, handed), textLength(tree.right, world, known, handed));
  return (tree.type === 'variable' && handed?.get(tree.name)) || OPEN;
}

export function payloadLength(
  { inputs, fields }: Frame,
  world: World,
  known?: Known,
  handed?: ReadonlyMap<string, Length>,
): Length {
  const scope = withLocals(world, inputs);
  let pendingBits = 0;
  const lengths = fields.map(({ writer, value: source, bits = 1 }, index): Length => {
    const { size } = WRITER_FACTS[writer];
    if (size) return between(size);
    if (writer === 'writeBits') {
      const run = pendingBits + Math.max(0, Math.min(32, bits));
      pendingBits = fields[index + 1]?.writer === 'writeBits' ? run : 0;
      return between(pendingBits > 0 ? 0 : Math.ceil(run / 8));
    }
    const { tree } = parseExpression(source);
    const value = constantOf(tree, known);
    if (writer === 'writeSmart') return value === undefined ? between(1, 2) : between(Number(value) < 128 ? 1 : 2);
    if (writer === 'writeBytes')
      return value === undefined ? OPEN : between(String(value).replace(/\s/g, '').length >> 1);
    return sum(between(writer === 'writeGJString' ? 2 : 1), tree ? textLength(tree, scope, known, handed) : OPEN);
  });
  return lengths.reduce(sum, between(0));
}
