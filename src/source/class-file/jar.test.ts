import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../core/diagnostics.ts';
import { fixturePath } from '../../core/testing/files.ts';
import { readStored } from '../stored-json.ts';
import { readJar } from './jar.ts';
import { jarFactsSchema, writeJarFacts } from './stored.ts';

const bytes = new Uint8Array(readFileSync(fixturePath('parabot/client.jar')));
const read = (content, onProgress?) => readJar({ path: 'downloads/client.jar', bytes: content }, onProgress);
const client = read(bytes);
const classFile = unzipSync(bytes)['client.class'];
const named = (name) => client.classes.find((facts) => facts.name === name);

const u2 = (number) => [number >> 8, number & 0xff];
const u4 = (number) => [...u2(number >>> 16), ...u2(number & 0xffff)];
const text = (content) => [1, ...u2(content.length), ...Buffer.from(content, 'latin1')];

/** A class `name` that extends `up`. Constants 11 and 12 are `up(int)` and `up()`. */
function classWith({ name = 'a', constants = [], slots = constants.length, code = [177] }) {
  const pool = [
    ...[text(name), [7, 0, 1], text('up'), [7, 0, 3], text('<init>'), text('()V'), text('(I)V'), text('Code')],
    ...[
      [12, 0, 5, 0, 7],
      [12, 0, 5, 0, 6],
      [10, 0, 4, 0, 9],
      [10, 0, 4, 0, 10],
    ],
  ];
  const body = [0, 0, 0, 0, ...u4(code.length), ...code, 0, 0, 0, 0];
  const constructor = [...[1, 5, 6, 1, 8].flatMap(u2), ...u4(body.length), ...body];
  const head = [...u4(0xcafebabe), ...u4(61), ...u2(pool.length + slots + 1), ...pool.flat(), ...constants.flat()];
  return Uint8Array.from([...head, ...[0x21, 2, 4, 0, 0, 1].flatMap(u2), ...constructor, 0, 0]);
}
const readOne = (parts) => read(zipSync({ 'a.class': classWith(parts) })).classes[0];

/** A jar of one entry, with a number of its listing replaced. */
function withListed(field, value, content = classFile) {
  const jar = Buffer.from(zipSync({ 'a.class': content }));
  jar.writeUInt32LE(value, jar.lastIndexOf('PK\x01\x02') + { checksum: 16, size: 24 }[field]);
  return jar;
}

describe('facts', () => {
  test('classes come with their members in file order', () => {
    expect(client.name).toBe('client.jar');
    expect(client.classes).toHaveLength(15);
    expect(named('tw')).toMatchObject({ version: 52, superName: 'tl', interfaces: ['ti'], superCalls: ['()V'] });
    expect(named('df').fields.map(({ name, descriptor }) => name + descriptor)).toEqual([
      'aJ',
      'aI',
      'aLjava/lang/String;',
    ]);
  });

  test('a method says where its first stack map frame is', () => {
    const framesOf = (name) => named('client').methods.find((method) => method.name === name).frames;
    expect(['a', 'b', 'l'].map(framesOf)).toEqual([undefined, 'later', 'at-start']);
  });

  test('every kind of constant is passed over', () => {
    const sizes = { 3: 4, 4: 4, 5: 8, 6: 8, 8: 2, 9: 4, 11: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2 };
    const constants = Object.entries(sizes).map(([tag, size]) => [Number(tag), ...Array(size).fill(0)]);
    expect(readOne({ constants, slots: constants.length + 2 })).toMatchObject({ name: 'a', superName: 'up' });
  });

  test('names are modified UTF-8', () => {
    expect(readOne({ name: '\xc0\x80\xc3\xa9\xed\xa0\xbd\xed\xb8\x80' }).name).toBe('\0é😀');
  });

  test('a super call is told from a new object of the superclass, past instructions of any length', () => {
    const tableSwitch = [170, 0, 0, 0, ...[0, -1, 0, 0xb7b7b7b7, 0xb7b7b7b7].flatMap(u4)];
    const code = [...tableSwitch, 196, 132, 183, 183, 183, 183, 187, 0, 4, 183, 0, 12, 16, 183, 183, 0, 11, 177];
    expect(readOne({ code }).superCalls).toEqual(['(I)V']);
  });

  test('progress ends at the total', () => {
    const reports = [];
    read(bytes, (done, total) => reports.push([done, total]));
    expect([reports[0], reports.at(-1)].flat()).toEqual([0, 15, 15, 15]);
  });

  test('they read back from a project file of one class a line', () => {
    const stored = writeJarFacts(client);
    expect(readStored({ path: 'client.json', text: stored }, jarFactsSchema)).toStrictEqual(client);
    expect(stored.split('\n')).toHaveLength(15 + 7);
  });
});

describe('refusals', () => {
  test.each([
    ['is empty', new Uint8Array(), 'not a zip'],
    ['is cut short', bytes.subarray(0, 3000), 'cut short'],
    ['has no classes', zipSync({ 'notes.txt': new Uint8Array(1) }), 'no classes'],
    ['has a false class', zipSync({ 'pk/a.class': new Uint8Array(9) }), /pk\/a\.class.*does not start as a class/],
    ['has half a class', zipSync({ 'a.class': classFile.subarray(0, 900) }), /a\.class.*cut short/],
    ['has an unknown constant', zipSync({ 'a.class': classWith({ constants: [[99]] }) }), 'unknown tag 99'],
    ['has a wrong checksum', withListed('checksum', 1), /a\.class.*checksum/],
    ['states a huge size', withListed('size', 2 ** 31), 'limit of 1024 MB unpacked, at a.class'],
    ['understates a size', withListed('size', 10, new Uint8Array(100_000)), 'more than its stated size'],
    ['is too large', { length: 2 ** 29 }, 'limit of 256 MB'],
  ])('a jar that %s', (_, content, cause) => {
    expect(() => read(content)).toThrow(Refusal);
    expect(() => read(content)).toThrow(cause);
  });

  const damaged = (original) =>
    fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }).map((changes) => {
      const copy = original.slice();
      for (const [offset, byte] of changes) copy[offset] = byte;
      return copy;
    });

  test.each([
    ['jar', damaged(bytes)],
    ['class', damaged(classFile).map((content) => zipSync({ 'a.class': content }, { level: 0 }))],
  ])('a damaged %s gives facts that can be stored, or a refusal', (_, jars) => {
    const property = fc.property(jars, (jar) => {
      let facts;
      try {
        facts = read(jar);
      } catch (error) {
        return error instanceof Refusal;
      }
      expect(readStored({ path: 'a.json', text: writeJarFacts(facts) }, jarFactsSchema)).toEqual(facts);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});
