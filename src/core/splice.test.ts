import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spliceBetween, spliced } from './splice.ts';

test('a splice makes one text of the other, and holds no more than what is new', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁') });
  fc.assert(
    fc.property(text, text, text, text, (head, removed, added, tail) => {
      const [from, to] = [head + removed + tail, head + added + tail];
      const splice = spliceBetween(from, to);
      expect(spliced(from, splice)).toBe(to);
      expect(splice.text.length).toBeLessThanOrEqual(added.length);
    }),
    { seed: 1 },
  );
});
