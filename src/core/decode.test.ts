import { expect, test } from 'vitest';
import { decodeLines } from './decode-lines.ts';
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

test('reads unmarked UTF-16 that opens with Chinese', () => {
  const words = '你好\tVER\n再见\tVER\n';
  expect(decode(Buffer.from(words, 'utf16le')).text).toBe(words);
  expect(decode(Buffer.from(words, 'utf16le').swap16()).text).toBe(words);
});

test('one pasted Windows-1252 byte does not garble the UTF-8 around it', () => {
  const bytes = [...Buffer.from('Привет\ncaf'), 0xe9];
  expect(decode(bytes)).toMatchObject({ text: 'Привет\ncafé', warning: { place: { line: 2 } } });
});

test('names UTF-32', () => {
  expect(() => decode([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])).toThrow('UTF-32');
});

const TYPED = 'café\r\n\r\n1\rbye';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TYPED}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${TYPED}`, 'utf16le')],
  ['big-endian UTF-16 without one', Buffer.from(TYPED, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TYPED, 'latin1')],
])('a stream in %s gives its lines, however it is cut', async (_, bytes) => {
  for (const chunks of [[bytes], Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
    const lines = [];
    for await (const line of decodeLines(chunks)) lines.push(line);
    expect(lines).toEqual(['café', '', '1', 'bye']);
  }
});
