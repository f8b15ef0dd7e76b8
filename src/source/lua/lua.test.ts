import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadWasm } from '../testing/wasm.ts';
import { excerptMaker } from './excerpt.ts';
import { runFile } from './execute.ts';
import { stringValue } from './literals.ts';
import { loadLuaParser } from './parse.ts';
import { Run } from './run.ts';
import { standardLibrary } from './standard-library.ts';
import { Library, NativeFunction, Unknown } from './values.ts';
import { quote } from './writing.ts';

const parse = await loadLuaParser(loadWasm);

/** The values that a script gives to `see`. */
function follow(text) {
  const seen = [];
  const run = new Run(parse({ path: 'a.lua', text }), { unknownCall() {}, handedOver() {}, declared() {} });
  const { functions, libraries } = standardLibrary(run);
  const see = new NativeFunction(({ args }) => (seen.push(...args), []));
  const tables = Object.entries(libraries).map(([name, members]) => [name, new Library(members)]);
  for (const [name, value] of [...Object.entries({ ...functions, see }), ...tables]) run.globals.set(name, { value });
  runFile(run);
  return { seen, excerpt: excerptMaker(run, new Set(['host'])) };
}

const valuesOf = (text) => follow(text).seen.map((value) => (value instanceof Unknown ? '?' : value));

function refusalOf(text) {
  try {
    follow(text);
  } catch (error) {
    return [error.diagnostic.place.line, error.message];
  }
}

test.each([
  ['see(1 + 2 * 3, 7 % -3, 2 ^ 3, -0x10, "a" .. 1 .. 2.5, #"é", "1" + 1)', [7, -2, 8, -16, 'a12.5', 2, 2]],
  ['see(nil or 1, false and x, not nil, 1 < 2, "a" ~= "a")', [1, false, true, true, false]],
  ['see("\\65\\x42\\z  C\\\nD\\u{e9}", [==[\n]]\\n]==])', ['ABC\nDu{e9}', ']]\\n']],
  ['local a = 1 local function f() return a end local a = 2 see(f(), a)', [1, 2]],
  ['local function f(a, ...) return ..., a, ... end see(f(1, nil, 3))', [null, 1, null, 3]],
  ['local t = {n = 1} function t:next() self.n = self.n + 1 return self.n end see(t:next(), t.n)', [2, 2]],
  ['local t = {"a", "c"} table.insert(t, 2, "b") for i, v in ipairs(t) do see(i .. v) end', ['1a', '2b', '3c']],
  ['for i = 9, 1, -2 do if i == 7 then goto on elseif i == 3 then break end see(i) ::on:: end', [9, 5]],
  ['local n = 0 while n < 2 do n = n + 1 end repeat local m = n n = n + 1 until m == 3 see(n)', [4]],
  ['see(("%s has %d%%"):format("Ida", 5), string.format("%5.1f", 1), tostring(nil))', ['Ida has 5%', '?', 'nil']],
])('works out %s', (text, values) => expect(valuesOf(text)).toEqual(values));

test.each([
  ['local a, b = 1, 1 if x then a = 2 see(a) end see(a, b)', [2, '?', 1]],
  ['local t = {1} for _ in pairs(x) do table.insert(t, 2) end see(#t)', ['?']],
  ['local t = {2, 1} table.sort(t) see(t[1])', ['?']],
  ['local function f() if x then return 1 end return 2 end see(f())', ['?']],
  ['local n = 0 for i = 1, 3 do if x then break end n = n + 1 end see(n)', ['?']],
  ['local a, b = x() see(a, b, a .. "!")', ['?', '?', '?']],
])('does not guess in %s', (text, values) => expect(valuesOf(text)).toEqual(values));

test.each([
  ['x = 1\ny = "open\nz = "2"', 2, 'the closing " of a string is missing'],
  ['x = 1\nif x then\n  y()\n', 2, 'not valid Lua'],
  ['x = 1\n\nf(1,, 2)\ng()', 3, 'not valid Lua'],
  ['\nwhile true do end', 2, 'has not finished'],
  ['local s = "ab" while true do s = s .. s end', 1, 'has not finished'],
  ['local function f() f() end f()', 1, 'limit of 200'],
  [`x = ${'{'.repeat(5000)}${'}'.repeat(5000)}`, 1, 'limit of 200'],
])(
  'refuses script %#',
  (text, line, cause) => {
    expect(refusalOf(text)).toEqual([line, expect.stringContaining(cause)]);
  },
  30_000,
);

describe('an excerpt', () => {
  const excerptOf = (text) => {
    const { seen, excerpt } = follow(text);
    return excerpt(seen[0]);
  };

  test('takes along the constants and local functions that it uses', () => {
    const { text, standsAlone } = excerptOf(
      'local n = 1 + 1 local function f() return n end see(function() host(f()) end)',
    );
    expect([text.replace(/\s+/g, ' '), standsAlone]).toEqual([
      '(function() local n = 2 local function f() return n end return function() host(f()) end end)()',
      true,
    ]);
  });

  test.each([
    ['see(function(a) local b = {c = a.d} for e in host(b) do a:f(e) end end)', true],
    ['see(function() return other end)', false],
    ['local t = {} see(function() return t end)', false],
    ['local count = 0 see(function() count = count + 1 end)', false],
    ['see(function() do local a end return a end)', false],
  ])('of %s stands alone: %s', (text, standsAlone) => expect(excerptOf(text).standsAlone).toBe(standsAlone));
});

test('any text is written in ASCII and read back', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
    expect(quote(text)).toMatch(/^[ -~]*$/);
    expect(stringValue(quote(text))).toBe(text);
  });
  fc.assert(property, { seed: 1 });
  expect(quote('👋')).toBe('"\\237\\160\\189\\237\\177\\139"');
});
