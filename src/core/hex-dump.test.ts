import { expect, test } from 'vitest';
import { hexDump } from './hex-dump.ts';

test('shows sixteen bytes a row, with their offset and their ASCII', () => {
  expect(hexDump(Buffer.from('\0abcdefghijklmnoé')).split('\n')).toEqual([
    '00  00 61 62 63 64 65 66 67 68 69 6a 6b 6c 6d 6e 6f  .abcdefghijklmno',
    `16  c3 a9${' '.repeat(44)}..`,
  ]);
});
