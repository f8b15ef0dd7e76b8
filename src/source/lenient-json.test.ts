import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../core/diagnostics.ts';
import { asInt, asStrictJson, asString } from './lenient-json-values.ts';
import { parseLenientJson } from './lenient-json.ts';

const parse = (text) => parseLenientJson({ path: 'a.json', text });
const valueOf = (text) => JSON.parse(asStrictJson(parse(text).root));

function refusalOf(text) {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof Refusal) return error.diagnostic;
    throw error;
  }
}

test.each([
  ['// a\n# b\n/* c */ [1 /* d */, 2 // e\n]', [1, 2]],
  [`{a: b, 'c': 'd"', "e" = f; g => h}`, { a: 'b', c: 'd"', e: 'f', g: 'h' }],
  ['[TRUE, Null, 007, +1, 1.5e2, -]', [true, null, '007', '+1', 150, '-']],
  ['[,1,,2;]', [null, 1, null, 2, null]],
  ['["a\nb", "\\u00e9\\\'\\/"]', ['a\nb', "é'/"]],
])('%j is read as Gson reads it', (text, value) => {
  expect(valueOf(text)).toEqual(value);
});

test.each([
  ['[\n{a: 1,\n}]', 3, 'a key after the comma'],
  ['[\n{a: two words}]', 2, 'a comma or a closing }'],
  ['[\n{a: 1}\n\n', 2, 'it ends where'],
  ['[\n"open]\n', 2, 'no closing quote'],
  ['[\n/* open]\n', 2, 'no closing */'],
  ['[\n"C:\\data"]', 2, '\\d is no escape'],
  ['[]\n[]', 2, 'the end of the file'],
  ['[\n<<<<<<< ours\n1\n=======\n2\n>>>>>>> theirs\n]', 2, 'merge conflict'],
  ['['.repeat(100_000), 1, 'limit of 200'],
])('bad input %# is refused with its line and cause', (text, line, cause) => {
  expect(refusalOf(text)).toMatchObject({ place: { file: 'a.json', line }, message: expect.stringContaining(cause) });
});

test.each([
  ['"12"', 12, '12'],
  ['1.90', 1, '1.90'],
  ['"1.0"', undefined, '1.0'],
  ['" 1"', undefined, ' 1'],
  ['4294967297', 1, '4294967297'],
  ['"4294967297"', undefined, '4294967297'],
  ['[5]', 5, '5'],
  ['True', undefined, 'true'],
  ['null', undefined, undefined],
  ['{}', undefined, undefined],
])('%s converts as in Gson', (text, integer, string) => {
  expect([asInt(parse(text).root), asString(parse(text).root)]).toEqual([integer, string]);
});

test('values and comments know where they stand', () => {
  const text = '[ {a: "x"} /* note */ ]';
  const { root, comments } = parse(text);
  const sources = [root.items[0], root.items[0].members[0].value, comments[0]].map(({ start, end }) =>
    text.slice(start, end),
  );
  expect(sources).toEqual(['{a: "x"}', '"x"', '/* note */']);
});

test('strict JSON is read as itself', () => {
  const readsBack = (text) => void expect(valueOf(text)).toEqual(JSON.parse(text));
  fc.assert(fc.property(fc.json(), readsBack), { seed: 1 });
});

test('any text ends in a value or a refusal', () => {
  const soup = fc.string({ unit: fc.constantFrom(...'[]{}:=>,;"\'\\/*#\n a1u') });
  const ends = (text) => void expect(refusalOf(text) ?? valueOf(text)).toBeDefined();
  fc.assert(fc.property(soup, ends), { seed: 1, numRuns: 2000 });
});
