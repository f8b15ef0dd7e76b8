import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeExactly, decodeText } from './decode.ts';
import { asEncodable, bytesOf } from './encode.ts';

const path = 'hooks.xml';
const xml = (encoding, value) => `<?xml version="1.0" encoding="${encoding}"?>\r\n<a>${value}</a>\r`;
const raw = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8 with a mark', `\ufeff${xml('UTF-8', 'é😀')}`, (text) => Buffer.from(text)],
  ['Latin-1', xml('ISO-8859-1', 'é\x80'), raw],
  ['Latin-1 after a mark', `\ufeff${xml('latin1', 'é')}`, () => raw(`\xef\xbb\xbf${xml('latin1', 'é')}`)],
  ['Windows-1251', xml('windows-1251', 'я'), () => raw(xml('windows-1251', '\xff'))],
  ['Shift JIS', xml('Shift_JIS', 'あ'), () => raw(xml('Shift_JIS', '\x82\xa0'))],
  ['UTF-16', `\ufeff${xml('UTF-16', 'é😀')}`, (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', xml('UTF-16BE', 'é'), (text) => Buffer.from(text, 'utf16le').swap16()],
])('%s is read as declared and written back as it was', (_, text, encode) => {
  const bytes = encode(text);
  expect(decodeExactly({ path, bytes })).toEqual({ path, text });
  expect(Buffer.from(bytesOf({ path, text }))).toEqual(bytes);
  expect(decodeText({ path, bytes })).toEqual({ path, text: text.replace('\ufeff', '').replace(/\r\n?/g, '\n') });
});

test('bytes that the encoding does not allow are kept too', () => {
  const encodings = fc.constantFrom('UTF-8', 'US-ASCII', 'windows-1252');
  const property = fc.property(encodings, fc.uint8Array({ min: 1 }), (encoding, noise) => {
    const bytes = Buffer.concat([raw(xml(encoding, '')), Buffer.from('é😀'), noise]);
    expect(Buffer.from(bytesOf(decodeExactly({ path, bytes })))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a character that the encoding lacks becomes a reference', () => {
  expect(Buffer.from(bytesOf({ path, text: xml('latin1', 'é€') }))).toEqual(raw(xml('latin1', 'é&#8364;')));
});

test.each(['latin1', 'UTF-8', 'windows-1251'])('what is stored as %s reads back the same', (encoding) => {
  for (const mark of ['', '\ufeff']) {
    const text = mark + xml(encoding, 'é€я');
    expect(decodeExactly({ path, bytes: bytesOf({ path, text }) }).text).toBe(asEncodable(text));
  }
});

test('says so when the bytes cannot be kept', () => {
  expect(decodeExactly({ path, bytes: Buffer.from('\ufeff<a>é</a>', 'utf16le') })).toMatchObject({
    text: '<a>é</a>',
    warning: { code: 'file/changed-encoding' },
  });
});
