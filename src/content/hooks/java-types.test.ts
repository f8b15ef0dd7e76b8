import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAsJava, showAsJava, typeContextOf } from './java-types.ts';
import { expandAccessor } from './resolve.ts';
import { api, client, demoText, opened } from './testing/demo.ts';

const withOddNames = {
  ...client,
  classes: [...client.classes, ...['Hero', 'B', 'int', 'String'].map((name) => ({ name }))],
};
const SHAPES = { argsdesc: 'arguments', castargs: 'arguments', calldesc: 'signature' };

function cell(place, jars?) {
  const [section, tag] = place.split('.');
  const { document, outline } = opened(demoText, jars);
  const context = typeContextOf(document, outline, section, tag);
  const shape = SHAPES[tag] ?? (section === 'callbacks' ? 'signature' : 'type');
  return { show: (stored) => showAsJava(stored, shape, context), read: (typed) => readAsJava(typed, shape, context) };
}

test.each([
  ['getters.desc', '[I', 'int[]'],
  ['getters.desc', '[[%sHero', 'Hero[][]'],
  ['getters.descfield', 'Lpk/w;', 'pk.w'],
  ['getters.descfield', 'LLk;', 'Lk'],
  ['invokers.desc', 'V', 'void'],
  ['invokers.argsdesc', '(ILjava/lang/String;)', '(int, String)'],
  ['invokers.castargs', '(Ldemo/accessors/Hero;)', '(Hero)'],
  ['callbacks.desc', '(Lpl;Ljava/util/List;)Z', '(pl, java.util.List) boolean'],
])('%s holds %s for %s', (place, stored, java) => {
  const { show, read } = cell(place);
  expect([show(stored), read(java), read(stored)]).toEqual([java, stored, stored]);
});

test.each([
  ['invokers.argsdesc', 'int x, boolean [] run', '(I[Z)'],
  ['callbacks.desc', '(long)', '(J)V'],
  ['getters.descfield', 'Hero[]', '[Lpl;'],
  ['getters.descfield', 'w', 'Lpk/w;'],
  ['getters.desc', 'void', undefined],
  ['getters.desc', 'int[', undefined],
  ['getters.descfield', '%sHero', undefined],
  ['invokers.argsdesc', '(int,)', undefined],
  ['invokers.argsdesc', '(void)', undefined],
  ['invokers.argsdesc', '(int) void', undefined],
])('in %s, %s reads as %s', (place, typed, stored) => expect(cell(place).read(typed)).toBe(stored));

test.each(['L%sHero;', 'Hero', 'int', '%sNobody', ' I', ''])('the faulty %j is shown as it is', (stored) =>
  expect(cell('getters.desc').show(stored)).toBe(stored),
);

test('a name that is both an accessor and a client class means what its tag needs', () => {
  const jars = { client: withOddNames, api };
  expect(cell('getters.desc', jars).read('Hero')).toBe('%sHero');
  expect(cell('getters.descfield', jars).read('Hero')).toBe('LHero;');
});

test('an accessor is not spelt out with a guessed package', () => {
  expect(cell('invokers.castargs', {}).read('(Hero)')).toBeUndefined();
});

test('what is shown reads back with the same meaning', () => {
  const classes = ['pl', 'Hero', 'B', 'IZ', 'int', 'String', 'a b', 'pk/w', 'java/lang/String', 'demo/accessors/Hero'];
  const type = fc
    .tuple(fc.constantFrom('', '[', '[['), fc.constantFrom('I', 'B', 'J', ...classes.map((name) => `L${name};`)))
    .map((parts) => parts.join(''));
  const list = fc.array(type, { maxLength: 3 }).map((types) => `(${types.join('')})`);
  const signature = fc.tuple(list, fc.oneof(type, fc.constant('V'))).map((parts) => parts.join(''));
  const places = {
    'getters.desc': type,
    'setters.descfield': type,
    'invokers.argsdesc': list,
    'invokers.castargs': list,
    'callbacks.desc': signature,
  };
  for (const jars of [{}, { client, api }, { client: withOddNames, api }]) {
    for (const [place, descriptors] of Object.entries(places)) {
      const { show, read } = cell(place, jars);
      const property = fc.property(descriptors, (stored) => {
        expect(expandAccessor(read(show(stored)), 'demo/accessors/')).toBe(stored);
      });
      fc.assert(property, { seed: 4 });
    }
  }
});
