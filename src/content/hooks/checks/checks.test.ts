import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFixture } from '../../../core/testing/files.ts';
import { setValue } from '../edits.ts';
import { outlineOf } from '../outline.ts';
import { SECTIONS } from '../sections.ts';
import { api, client } from '../testing/demo.ts';
import { applied, check, xml } from './testing/files.ts';

const JARS = { client, api };
const GAME = ['classname=client interface=Game'];
const CALLS = 'callclass=demo/calls/Events';
const VETO = `classname=client methodname=m desc=(I)V ${CALLS} callmethod=veto calldesc=(I)Z callargs=0 conditional=`;
const PING = `classname=client methodname=m desc=(I)V ${CALLS} callmethod=ping calldesc=()V callargs=`;

const problemsIn = (text, jars) => check(text, jars).filter(({ code }) => code !== 'hooks/unhooked');
const codes = (sections, jars = JARS) => problemsIn(xml(sections), jars).map(({ code }) => code.replace('hooks/', ''));
const ofVersion = (version) => ({
  api,
  client: { ...client, classes: client.classes.map((one) => ({ ...one, version })) },
});

describe('faults beyond the recorded cases', () => {
  test.each([
    ['no-conversion', 'getters', 'classname=client field=j methodname=get desc=J'],
    ['no-conversion', 'getters', 'classname=client field=q methodname=get desc=[I'],
    ['doubtful-type', 'getters', 'classname=client field=f methodname=get desc=B'],
    ['bad-cast', 'getters', 'classname=client field=s methodname=get desc=Lnp;'],
    ['bad-multiplier', 'getters', 'classname=client field=f methodname=get desc=B multiplier=3'],
    ['bad-number', 'getters', 'classname=client field=f methodname=get multiplier=1.5'],
    ['bad-name', 'getters', 'classname=client field=f methodname=get()'],
    ['overrides-client', 'getters', 'classname=client field=n methodname=z'],
    ['setter-type', 'setters', 'classname=client field=g methodname=set desc=I'],
    ['no-access', 'setters', 'classname=ut field=b methodname=set into=pk/w'],
    ['bad-cast', 'invokers', 'classname=client invokemethod=d argsdesc=(II) desc=I methodname=go instancecast=client'],
    ['no-conversion', 'invokers', 'classname=client invokemethod=e argsdesc=(J) desc=V methodname=go castargs=(I)'],
    ['not-hookable', 'invokers', 'classname=ti invokemethod=a argsdesc=() desc=I methodname=go into=tw'],
    ['wrong-into', 'invokers', 'classname=en invokemethod=a argsdesc=(I) desc=I methodname=go into=nd'],
    [
      'bad-target',
      'callbacks',
      `classname=client methodname=a desc=(I)V ${CALLS} callmethod=notPublic calldesc=(I)V callargs=0`,
    ],
    [
      'spare-arguments',
      'callbacks',
      `classname=client methodname=a desc=(II)V ${CALLS} callmethod=onInt calldesc=(I)V callargs=0,1`,
    ],
    ['stack-frames', 'callbacks', `${PING}0`],
    ['bad-supertype', 'supers', 'classname=nd super=np'],
    ['bad-supertype', 'supers', 'classname=cv super=ti'],
    ['lost-superclass', 'supers', 'classname=client super=demo/base/Surface'],
  ])('%s in %s: %s', (code, section, entry) => {
    expect(codes({ [section]: [entry] })).toEqual([code]);
  });

  test('a conditional callback has to be the first on its method', () => {
    expect(codes({ callbacks: [VETO, PING] })).toEqual([]);
    expect(codes({ callbacks: [PING, VETO] })).toEqual(['stack-frames']);
  });

  test('a getter opens a private static field to a setter elsewhere', () => {
    const entry = 'classname=ut field=c into=client methodname=';
    expect(codes({ getters: [`${entry}get`], setters: [`${entry}set`] })).toEqual([]);
  });

  test('the class file version decides about frames and final fields', () => {
    const conditional = { callbacks: [VETO.replace('methodname=m', 'methodname=a')] };
    expect([50, 51].map((version) => codes(conditional, ofVersion(version)))).toEqual([[], ['stack-frames']]);
    const setter = { setters: ['classname=client field=x methodname=set'] };
    expect([52, 53].map((version) => codes(setter, ofVersion(version)))).toEqual([[], ['no-access']]);
  });

  test('a number that markup cuts short is still tested', () => {
    expect(codes({ getters: ['classname=client field=f methodname=get multiplier=-<!---->3'] })).toEqual([
      'cut-value',
      'bad-number',
    ]);
  });
});

describe('one fault is one problem', () => {
  const getters = ['accessor=Hero field=f methodname=getName', 'accessor=Game field=r methodname=getHero desc=%sHero'];

  test.each([
    ['unknown-class', 'classname=px interface=Hero'],
    ['empty-value', 'classname=pl interface='],
    ['padded-value', 'classname=pl interface=Hero&#32;'],
    ['missing-tag', 'clasname=pl interface=Hero'],
  ])('%s in an interface that hooks go through', (code, entry) => {
    expect(codes({ interfaces: [...GAME, entry], getters })).toEqual([code]);
  });

  test('a misspelt interfaces section', () => {
    expect(codes({ interface: [...GAME, 'classname=pl interface=Hero'], getters }, {})).toEqual(['unread-entries']);
  });

  test.each(['field=zz methodname=getCount', 'field=a methodname=getcount'])('%s is not unhooked as well', (entry) => {
    const text = xml({ interfaces: ['classname=aL interface=Counter'], getters: [`accessor=Counter ${entry}`] });
    expect(check(text, JARS)).toHaveLength(1);
  });

  test('but a faulty interface hides no fault that has nothing to do with it', () => {
    const interfaces = [...GAME, 'classname=pl interface=Hero', 'classname=gone interface=Counter'];
    expect(codes({ interfaces, getters: ['accessor=Game field=u methodname=get desc=%sHero'] })).toEqual([
      'unknown-class',
      'bad-cast',
    ]);
  });
});

describe('the built-in 317 API', () => {
  const interfaces = ['classname=client interface=Client', 'classname=pl interface=Player'];
  const withGetter = (getter) => check(xml({ interfaces, getters: [`accessor=Client field=a ${getter}`] }));

  test.each([
    'methodname=getBaseX',
    'methodname=getBaseZ',
    'methodname=getMyPlayer desc=%sPlayer',
    'methodname=getFoe desc=%sCharacter',
  ])('raises nothing for %s', (getter) => expect(withGetter(getter)).toEqual([]));

  test.each(['methodname=getbaseX', 'methodname=getBaseX desc=J', 'methodname=getBaseX methstatic=true'])(
    'only warns of %s',
    (getter) => {
      expect(withGetter(getter).map(({ severity }) => severity)).toEqual(['warning']);
    },
  );
});

describe('a problem', () => {
  const broken = 'accessor=Game field=F methodname=getPanelId';
  const other = 'accessor=Game field=d methodname=getTick';
  const withGetters = (...getters) => xml({ interfaces: GAME, getters });
  const text = withGetters(other, broken);
  const [{ place, fix }] = problemsIn(text, JARS);

  test('is placed at its row and tag', () => {
    expect(place).toMatchObject({ document: 'h', card: 'getters', row: '1', line: 7 });
    expect(text.slice(place.span.start, place.span.end)).toBe('<field>F</field>');
  });

  test('has a fix that follows its entry', () => {
    expect(applied(fix, withGetters(broken, other))).toBe(withGetters(broken.replace('=F', '=f'), other));
  });

  test.each([
    withGetters(other, broken.replace('=F', '=g')),
    withGetters(other),
    withGetters(broken, broken),
    '<injector>',
  ])('has a fix that leaves a changed entry alone (%#)', (changed) => expect(applied(fix, changed)).toBe(changed));

  test('outside the entries is fixed only in the text that was checked', () => {
    const twice = '<injector><supers/><supers><add/></supers></injector>';
    const [{ fix: merge }] = check(twice);
    expect(applied(merge, twice)).toBe('<injector><supers><add/></supers></injector>');
    expect(applied(merge, ` ${twice}`)).toBe(` ${twice}`);
  });
});

test('when thousands of hooks break, each is reported and only the first get a suggestion', () => {
  const numbers = Array.from({ length: 2000 }, (_, number) => number);
  const classes = numbers.map((number) => ({ ...client.classes[0], name: `Class${number}` }));
  const getters = numbers.map((number) => `classname=Klass${number} field=a methodname=get`);
  const problems = check(xml({ getters }), { client: { name: 'big.jar', classes } });
  expect(problems).toHaveLength(2000);
  expect([problems[0].fix.label, problems.at(-1).fix]).toEqual(['Use Class0', undefined]);
});

test('any half-typed value can be checked, and every fix for it changes the file and leaves it well formed', () => {
  const original = readFixture('parabot/hooks.xml');
  const entries = Object.values(outlineOf(original).entries).flat();
  const pieces = fc.constantFrom(...'()[L;IJV./ ,-0<', '%s', 'pl', 'Hero', 'true', '0x1', 'constructor');
  const value = fc.option(fc.string({ unit: pieces, maxLength: 4 }), { nil: undefined });
  const property = fc.property(
    fc.constantFrom(...entries),
    fc.nat(),
    value,
    fc.boolean(),
    (entry, tag, typed, hasJars) => {
      const { tags } = SECTIONS[entry.section];
      const text = setValue(original, entry, tags[tag % tags.length].name, typed);
      for (const { fix } of check(text, hasJars ? JARS : {}).filter((problem) => problem.fix)) {
        const fixed = applied(fix, text);
        expect(fixed).not.toBe(text);
        expect(outlineOf(fixed).fault).toBeUndefined();
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 200 });
});
