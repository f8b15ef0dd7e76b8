import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { defineClasses } from './classes.ts';
import { LEVELS } from './detail.ts';
import { parseJavaFloat, showJavaFloat } from './floats.ts';
import { indentJson, jsonOf } from './object-json.ts';
import { readObject } from './object-reader.ts';
import { classlessSize, writeObject } from './object-writer.ts';
import { build, dump, stepper } from './testing/recorded-objects.ts';
import { refusalOf, surpriseOf } from './values.ts';
import { hexOf } from './wire.ts';

test.for(readJsonFixture('marauroa/objects.json'))('$id is written and read as by the engine', (recorded) => {
  const classes = defineClasses(recorded.schema.classes, recorded.baked === true);
  const object = build(recorded.object, classes);
  for (const level of LEVELS) {
    const { bytes } = writeObject(object, level);
    const ours = { hex: hexOf(bytes), json: jsonOf(object, level), decoded: dump(readObject(bytes, classes)) };
    expect(ours, level).toEqual(recorded.expect[level]);
  }
});

test.for(readJsonFixture('marauroa/slots.json'))('$id steps as in the engine', ({ schema, objects, steps, baked }) => {
  const take = stepper(objects, defineClasses(schema.classes, baked === true));
  for (const [index, step] of steps.entries()) expect(take(step), `${index}: ${step.op}`).toEqual(step.expect);
});

const classes = defineClasses(
  [{ name: 'rat', parent: null, definitions: [{ kind: 'ATTRIBUTE', name: 'hp', type: 'SHORT', flags: [] }] }],
  false,
);
const rat = { class: 'rat', attributes: { id: '1', hp: '20' } };

test('the classless size is that of a classless object with the same values', () => {
  const classless = build({ ...rat, class: '' }, classes);
  for (const level of LEVELS)
    expect(classlessSize(build(rat, classes), level)).toBe(writeObject(classless, level).bytes.length);
});

test('bytes that end too soon are refused with the offset', () => {
  const { bytes } = writeObject(build(rat, classes), 'NORMAL');
  expect(() => readObject(bytes.slice(0, 9), classes)).toThrow('ends too soon, at byte 7');
});

test('indenting leaves texts alone', () => {
  expect(indentJson('{"a":{},"b":["{,\\":"]}')).toBe('{\n  "a": {},\n  "b": [\n    "{,\\":"\n  ]\n}');
});

test.for([
  ['BYTE', ['-128', '+127', '007', '٣'], ['128', '5.0', ' 5', '0x10', '']],
  ['LONG', ['-9223372036854775808'], ['9223372036854775808']],
  ['FLOAT', [' 1.5f ', '.5', '1.', '0x1p3', '-NaN', '1e999999999'], ['', '.', '1,5', '0x10', 'nan']],
  ['STRING', ['é'.repeat(127)], ['x'.repeat(255)]],
  ['LONG_STRING', ['x'.repeat(65_534)], ['x'.repeat(65_535)]],
])('%s has the engine’s range', ([type, accepted, refused]) => {
  expect([...accepted, ...refused].filter((text) => refusalOf(type, text))).toEqual(refused);
});

test.for([
  ['1700000060000', '1.70000004E12'],
  ['1.00000017881393421514957253748434595763683319091796875001', '1.0000001'],
  ['1e-45', '1.4E-45'],
  ['0.001', '0.001'],
])('the FLOAT %s reads back as %s', ([text, shown]) => {
  expect(showJavaFloat(parseJavaFloat(text))).toBe(shown);
});

test('only a value that changes on the way is remarked on', () => {
  expect(surpriseOf('FLOAT', '16777217')).toContain('1.6777216E7');
  expect(surpriseOf('FLOAT', '2')).toBeUndefined();
  expect(surpriseOf('LONG_STRING', 'x'.repeat(32_768))).toContain('IOException');
});
