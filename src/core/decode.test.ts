import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';

const decode = (bytes) => decodeText({ path: 'a.txt', bytes: Uint8Array.from(bytes) });
const text = 'Café “x”\nend';

test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${text.replace('\n', '\r\n')}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 without one', Buffer.from(text, 'utf16le').swap16()],
])('reads %s', (_, bytes) => {
  expect(decode(bytes)).toEqual({ path: 'a.txt', text });
});

test('says where it guessed Windows-1252', () => {
  expect(decode([0x61, 0x0a, 0x93, 0xe9, 0x94])).toMatchObject({ text: 'a\n“é”', warning: { place: { line: 2 } } });
});

test('refuses what is not text, and what is too large', () => {
  expect(() => decode([0x50, 0x4b, 3, 4, 0, 0])).toThrow('not a text file');
  expect(() => decodeText({ path: 'a', bytes: new Uint8Array(33 * 1024 * 1024) })).toThrow(
    'limit for a text file is 32 MB',
  );
});
