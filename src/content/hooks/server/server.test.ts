import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixturePath, readFixture, readJsonFixture } from '../../../core/testing/files.ts';
import { readJar } from '../../../source/class-file/jar.ts';
import { checkServerFile } from './checks.ts';
import { isServerFile, newServerFile, readServerFile, SERVER_FIELDS, setServerValue } from './fields.ts';

const client = readJar({ path: 'client.jar', bytes: readFileSync(fixturePath('parabot/client.jar')) });
const fileOf = (id) => readFixture(`parabot/server-cases/${id}.json`);
const minimal = fileOf('minimal');
const documentOf = (server) => ({ id: 'h', kind: 'hooks', text: '', server, client });
const codesOf = (server) => checkServerFile(documentOf(server)).map(({ code }) => code);

describe('checks', () => {
  test.each(readJsonFixture('parabot/server-cases.json'))('$id', ({ id, line, needsJar }) => {
    const problems = checkServerFile({ ...documentOf(fileOf(id)), client: needsJar ? client : undefined });
    expect(problems.map(({ severity, place }) => [severity, place.line])).toEqual(line ? [['error', line]] : []);
    expect(isServerFile(fileOf(id))).toBe(true);
  });

  test.each([
    ...['version-integer', 'version-string', 'bank-number', 'uuid-number'].map((id) => [id, fileOf(id)]),
    ['a byte order mark', `\uFEFF${minimal}`],
    ['a misspelt key', minimal.replace('client-class', 'clientClass')],
    ['a misspelt class', minimal.replace('"client"', '"Client"')],
  ])('the fix for %s leaves no problem', (_, server) => {
    const document = documentOf(server);
    const [problem] = checkServerFile(document);
    problem.fix.apply({ documents: { h: document } });
    expect(checkServerFile(document)).toEqual([]);
  });

  test.each([
    ['1.0', '1e0', []],
    ['1.0', '1.0, "bank": null, "uuid": ""', []],
    ['"client"', '"pk/w"', []],
    [/"\s*\}/, '",}', []],
    ['1.0,', '1.0', ['hooks/server-loose-json']],
    ['1.0,', '1, "version": 1.0,', ['hooks/server-key-twice']],
    ['1.0,', '1.0, // note', ['hooks/server-broken-json']],
    ['1.0', '1.0, "uuid": "2147483648"', ['hooks/server-wrong-type']],
    ['1.0,', '1.0,,', ['hooks/server-loose-json']],
    ['client.jar', 'C:\\Users\\client.jar', ['hooks/server-loose-json']],
    ['client.jar', 'C:\\temp.jar', ['hooks/server-bad-location']],
    ['https://', 'file:/', ['hooks/server-file-url']],
    [/.*/s, '[]', ['hooks/server-broken-json']],
    [/.*/s, '['.repeat(50_000), ['hooks/server-broken-json']],
  ])('replacing %s (%#)', (from, to, codes) => {
    expect(minimal.replace(from, to)).not.toBe(minimal);
    expect(codesOf(minimal.replace(from, to))).toEqual(codes);
  });
});

describe('the form', () => {
  test('a new file asks for what it lacks', () => {
    const rows = checkServerFile(documentOf(newServerFile('Demo'))).map(({ place }) => place.row);
    expect(rows).toEqual(['client-class', 'locations.server', 'locations.provider', 'locations.hooks']);
  });

  test.each([
    ['2', '2.0'],
    ['1.10', '1.10'],
    ['.5', '0.5'],
    ['007.', '7.0'],
    ['1e3', '1e3'],
    ['v1', '"v1"'],
  ])('version %s is written %s', (typed, written) =>
    expect(setServerValue(minimal, ['version'], typed)).toBe(minimal.replace('1.0', written)),
  );

  test('an optional key comes and goes without a trace', () => {
    for (const text of [minimal, minimal.replaceAll('\n', '\r\n'), minimal.replace(/\s+/g, '')]) {
      const added = setServerValue(text, ['locations', 'randoms'], 'https://example.org/r.jar');
      expect(JSON.parse(added).locations.randoms).toBe('https://example.org/r.jar');
      expect(setServerValue(added, ['locations', 'randoms'], '')).toBe(text);
    }
  });

  test('a lone backslash is kept, as the engine keeps it', () => {
    const { values } = readServerFile(minimal.replace('client.jar', 'C:\\Users\\\\client.jar'));
    expect(values.get('locations.server')).toBe('C:\\Users\\client.jar');
  });

  test('a broken file gives its fault and is left alone', () => {
    expect(readServerFile(fileOf('unclosed')).fault).toBe('Line 1: A closing brace is missing.');
    expect(setServerValue(fileOf('unclosed'), ['name'], 'x')).toBe(fileOf('unclosed'));
  });

  test('any edit reads back as made and changes no other value', () => {
    const fields = fc.constantFrom(...SERVER_FIELDS.filter(({ path }) => path[0] !== 'version'));
    const starts = fc.constantFrom(minimal, '{}', '{"name":"a","name":"b","locations":null}');
    const property = fc.property(starts, fc.array(fc.tuple(fields, fc.string())), (start, edits) => {
      let text = start;
      const { values } = readServerFile(start);
      for (const [{ path, needed }, typed] of edits) {
        text = setServerValue(text, path, typed);
        if (typed || needed) values.set(path.join('.'), typed);
        else values.delete(path.join('.'));
      }
      expect(readServerFile(text)).toEqual({ values });
      expect(() => JSON.parse(text)).not.toThrow();
    });
    fc.assert(property, { seed: 4 });
  });
});
