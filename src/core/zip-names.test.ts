import { expect, test } from 'vitest';
import { entryName } from './zip-names.ts';

test('a name is UTF-8, or is given again in a Unicode field, or is in the DOS code page', () => {
  const dos = Uint8Array.of(0x82, 0x70, 0x82, 0x65);
  const field = Uint8Array.of(0x75, 0x70, 8, 0, 1, 0, 0, 0, 0, ...Buffer.from('剑'));
  expect(entryName(Buffer.from('港口'), new Uint8Array())).toBe('港口');
  expect(entryName(dos, field)).toBe('剑');
  expect(entryName(dos, new Uint8Array())).toBe('épée');
});
