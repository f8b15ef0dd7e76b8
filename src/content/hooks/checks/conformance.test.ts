import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isError } from '../../../core/diagnostics.ts';
import { corpusPath, readFixture, readJsonFixture } from '../../../core/testing/files.ts';
import { outlineOf } from '../outline.ts';
import { api, client } from '../testing/demo.ts';
import { applied, check } from './testing/files.ts';

const cases = readJsonFixture('parabot/cases.json').map((one) => ({
  ...one,
  text: readFixture(`parabot/cases/${one.id}.xml`),
}));
const working = cases.filter(({ engine }) => engine === 'ok');
const broken = cases.filter(({ engine }) => engine !== 'ok');
const EVERY_JAR_SET = [{}, { client }, { api }, { client, api }];

/** These are faults only if the method is called. The last has the very text of `client-method-suffices`, which works. */
const ONLY_WARNED = ['interface-method-unhooked', 'getter-name-typo', 'client-method-not-public'];

const errorsIn = (text, jars) =>
  check(text, jars)
    .filter(isError)
    .map(({ message }) => message);

function atFault({ text, line, id }, jars) {
  const lineAt = (offset) => text.slice(0, offset).split('\n').length;
  const entry = Object.values(outlineOf(text).entries)
    .flat()
    .find((one) => one.line <= line && line <= lineAt(one.end));
  const [first, last] = entry ? [entry.line, lineAt(entry.end)] : [line, line];
  return check(text, jars).filter(
    ({ code, place }) =>
      first <= place.line && place.line <= last && (code !== 'hooks/unhooked' || ONLY_WARNED.includes(id)),
  );
}

describe('what the engine accepts has no error, whichever jars are there', () => {
  test.each(working)('$id', ({ text }) => {
    expect(EVERY_JAR_SET.flatMap((jars) => errorsIn(text, jars))).toEqual([]);
  });

  test('the file with every tag', () => {
    const text = readFixture('parabot/hooks.xml');
    expect(EVERY_JAR_SET.flatMap((jars) => errorsIn(text, jars))).toEqual([]);
    expect(check(text, { client, api })).toEqual([]);
  });
});

describe.each(broken)('$id', (one) => {
  const mayWarn = one.engine === 'silent' || ONLY_WARNED.includes(one.id);

  test('is one problem, in the faulty entry', () => {
    const problems = atFault(one, { client, api });
    expect(problems.map(({ severity }) => severity)).toEqual([mayWarn ? expect.any(String) : 'error']);
    expect(errorsIn(one.text, { client, api }).length).toBeLessThanOrEqual(1);
  });

  if (!one.needsApi) {
    test('is found with no more jars than it needs', () => {
      const problems = atFault(one, one.needsJar ? { client } : {});
      expect(problems).toHaveLength(1);
      // Only the accessor's type shows that the first field of that name is the wrong one.
      if (!mayWarn && one.id !== 'getter-ambiguous-field') expect(problems[0].severity).toBe('error');
    });
  }
});

describe('real files', () => {
  const corpusErrors = (name, skip) =>
    check(readFileSync(corpusPath(`parabot/${name}.xml`, skip), 'utf8'))
      .filter(isError)
      .map(({ place, code }) => `${place.line} ${code.replace('hooks/', '')}`);

  test.for([
    ['0a4256e', '2 broken-xml'],
    ['63dd2dd', '106 empty-value'],
    ['b52ee60', '106 empty-value'],
    ['6ebb949', '106 empty-value'],
  ])('revision %s is told first why the parser rejects it', ([revision, reason], { skip }) => {
    const errors = corpusErrors(`CreativeScape-${revision}-hooks`, skip);
    expect(errors[0]).toBe(reason);
    expect(errors.join()).not.toContain('unknown-accessor');
  });

  // Written for an older engine: compare the cases invoker-percent-return and callargs-from-one.
  test.for(['f4eb95c', 'da712c7', '77fc67e', '1c33807', '10f274c', 'd3a14a5', '38fa583'])(
    'revision %s parses, but could not be injected',
    (revision, { skip }) => {
      expect(corpusErrors(`CreativeScape-${revision}-hooks`, skip)).toEqual([
        '801 bad-type',
        '809 bad-type',
        '817 bad-type',
        '830 wrong-arguments',
      ]);
    },
  );

  test.for([
    ['Parabot-724-API-Minified-4aa7197-724_hooks', []],
    ['Parabot-724-API-Minified-3de98c8-724_hooks', []],
    // Compare the case invoker-same-name.
    ['Parabot-Scripts-1259331-emptyHookFile', ['429 method-twice']],
  ])('%s', ([name, errors], { skip }) => {
    expect(corpusErrors(name, skip)).toEqual(errors);
  });
});

test('every fix removes its problem', () => {
  const fixable = broken.flatMap((one) =>
    EVERY_JAR_SET.flatMap((jars) =>
      check(one.text, jars).flatMap((problem) => (problem.fix ? { ...one, jars, problem } : [])),
    ),
  );
  const remaining = fixable.filter(({ text, jars, problem }) =>
    check(applied(problem.fix, text), jars).some(({ code }) => code === problem.code || code === 'hooks/broken-xml'),
  );
  expect(remaining.map(({ id }) => id)).toEqual([]);
  expect(new Set(fixable.map(({ id }) => id)).size).toBeGreaterThan(60);
});
