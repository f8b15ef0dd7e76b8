import { produce } from 'immer';
import { expect, test } from 'vitest';
import { readFileSync } from 'node:fs';
import { corpusPath, readJsonFixture } from '../../../core/testing/files.ts';
import { newSchema } from '../build.ts';
import { classesFrom } from '../model.ts';
import { checkSchema } from './index.ts';

const schemaOf = (classes) => newSchema('Test', classesFrom(classes));
const found = (schema) => [...new Set(checkSchema(schema).map(({ severity, code }) => `${severity} ${code}`))];
const INVALID = readJsonFixture('marauroa/invalid.json');

test.for(INVALID)('$id is reported as $severity $rule, and as nothing else', ({ schema, severity, rule }) => {
  expect(found(schemaOf(schema.classes))).toEqual([`${severity} schema/${rule}`]);
});

test.for(INVALID)('the fixes for $id leave nothing to report', ({ schema: { classes } }) => {
  const schema = schemaOf(classes);
  const problems = checkSchema(schema);
  const fixed = produce({ documents: { [schema.id]: schema } }, (draft) => void problems[0].fix?.apply(draft));
  expect(checkSchema(fixed.documents[schema.id])).toHaveLength(problems[0].fix ? 0 : problems.length);
});

test.for(readJsonFixture('marauroa/schemas.json'))('$id, which works, has no error', ({ schema }) => {
  expect(found(schemaOf(schema.classes)).filter((line) => line.startsWith('error'))).toEqual([]);
});

test('what is harmless gets nothing: a repeat that is the same, and a name under another kind', () => {
  const cases = readJsonFixture('marauroa/schemas.json');
  const classesOf = (wanted) => cases.find(({ id }) => id === wanted).schema.classes;
  expect(found(schemaOf(classesOf('override-same')))).toEqual([]);
  expect(found(schemaOf(classesOf('same-name-other-kind'))).filter((line) => !line.includes('event-without'))).toEqual(
    [],
  );
});

test('an override is compared with the definition that baking would put back', () => {
  const hp = (type) => [{ kind: 'ATTRIBUTE', name: 'hp', type, flags: [] }];
  const schema = schemaOf([
    { name: 'root', parent: null, definitions: hp('BYTE') },
    { name: 'middle', parent: 'root', definitions: hp('INT') },
    { name: 'leaf', parent: 'middle', definitions: hp('BYTE') },
  ]);
  expect(checkSchema(schema).map(({ place, message }) => [place.card, message])).toEqual([
    [schema.classes[1].id, expect.stringContaining('type BYTE in place of INT')],
  ]);
});

test('a chain is told where its codes turn negative, and where they repeat', () => {
  const filled = (name, parent, count) => ({
    name,
    parent,
    definitions: Array.from({ length: count }, (_, index) => ({ kind: 'RPLINK', name: name + index, flags: [] })),
  });
  const chain = [filled('a', null, 32_763), filled('b', 'a', 1), filled('c', 'b', 32_768), filled('d', 'c', 1)];
  const schema = schemaOf(chain);
  expect(checkSchema(schema).map(({ code, place }) => [code, place.card])).toEqual([
    ['schema/negative-codes', schema.classes[1].id],
    ['schema/codes-collide', schema.classes[3].id],
  ]);
});

test('Stendhal’s classes have no problem', ({ skip }) => {
  const { classes } = JSON.parse(readFileSync(corpusPath('marauroa/stendhal-classes.json', skip), 'utf8'));
  expect(checkSchema(schemaOf(classes)).map(({ message }) => message)).toEqual([]);
});
