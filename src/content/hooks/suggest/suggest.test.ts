import { describe, expect, test } from 'vitest';
import { removeEntry, setValues } from '../edits.ts';
import { classNamed } from '../resolve.ts';
import { brokenHooks, hooksByMember } from './broken.ts';
import { callbackTargets } from './callbacks.ts';
import { hookFor, hookForUnhooked } from './new-hooks.ts';
import { unhookedMethods } from '../unhooked.ts';
import { api, caseText, client, demoText, opened } from '../testing/demo.ts';

const without = (method) => opened(removeEntry(demoText, opened().entryFor(method)));
const unhookedIn = ({ outline, document }) =>
  unhookedMethods(outline, document).map(({ accessor, name }) => `${accessor}.${name}`);

function hook({ outline, document }, section, className, start) {
  const owner = classNamed(client, className);
  const members = section.endsWith('etters') ? owner.fields : owner.methods;
  const member = members.find(({ name, descriptor }) => `${name} ${descriptor}`.startsWith(start));
  return hookFor(section, owner, member, outline, document);
}

describe('a hook from a member', () => {
  test.each([
    ['getMobs', 'getters', 'client', 's', { accessor: 'Game', field: 's', desc: '[%sMob' }],
    ['getHash', 'getters', 'df', 'a J', { accessor: 'MobDef', field: 'a', descfield: 'J' }],
    ['getFrameRate', 'getters', 'sh', 'a', { classname: 'sh', field: 'a' }],
    ['setToken', 'setters', 'client', 'g', { accessor: 'Game', field: 'g' }],
    [
      'greet',
      'invokers',
      'client',
      'o',
      {
        accessor: 'Game',
        invokemethod: 'o',
        desc: 'Ljava/lang/String;',
        argsdesc: '(Lpl;)',
        castargs: '(Ldemo/accessors/Hero;)',
      },
    ],
  ])('takes the name %s when only that fits', (methodname, section, className, member, values) => {
    expect(hook(without(methodname), section, className, member)).toEqual({ methodname, ...values });
  });

  test('otherwise gets an unused name', () => {
    expect(hook(opened(), 'getters', 'client', 'x').methodname).toBe('getX2');
    expect(hook(opened(), 'getters', 'client', 'r')).toMatchObject({ methodname: 'getR', desc: '%sHero' });
  });

  test('sets a boolean through an int', () => {
    expect(hook(opened(), 'setters', 'client', 'h')).toMatchObject({ methodname: 'setH', desc: 'I' });
  });

  test.each([
    ['a (Ljava', 'onSay', '1,2,0'],
    ['o', 'onHero', '0'],
    ['i', 'onLongInt', '0,1'],
    ['h', 'onLong', '0'],
    ['j', 'ping', ''],
  ])('a callback on %s calls %s with the arguments that the engine can pass', (member, callmethod, callargs) => {
    expect(hook(opened(), 'callbacks', 'client', member)).toMatchObject({ callmethod, callargs });
  });

  test('only public static methods are targets', () => {
    const { outline, document } = opened();
    expect(
      callbackTargets(outline, document)
        .map(({ callmethod }) => callmethod)
        .join(' '),
    ).toBe('ping onInt onPair onSay onLong onLongInt onDoubleInt onHero veto');
  });
});

describe('unhooked methods', () => {
  test('inherited hooks and public client methods count', () => {
    expect(unhookedIn(opened())).toEqual([]);
    expect(unhookedIn(opened(caseText('client-method-not-public')))).toEqual(['Panel.getTitle', 'Panel.reset']);
  });

  test('an abstract class may leave a method to its subclasses', () => {
    const moved = setValues(demoText, opened().entryFor('getFlags'), { into: 'tw' });
    expect(unhookedIn(opened(moved))).toEqual([]);
    expect(unhookedIn(without('getFlags'))).toEqual(['Tile.getFlags']);
  });

  test('one that several accessors inherit is listed once', () => {
    expect(unhookedIn(without('getKey'))).toEqual(['Link.getKey']);
    expect(unhookedIn(opened(without('getKey').document.text, { api }))).toEqual(
      expect.not.arrayContaining(['Hero.getKey', 'Hero.getX']),
    );
  });

  test.each([
    ['getTiles', 'getters', { field: '', desc: '[[[%sTile' }],
    ['setToken', 'setters', { field: '', desc: 'J' }],
    [
      'greet',
      'invokers',
      { invokemethod: '', desc: 'Ljava/lang/String;', argsdesc: '(Lpl;)', castargs: '(Ldemo/accessors/Hero;)' },
    ],
  ])('%s starts in %s', (methodname, section, values) => {
    const { outline, document } = without(methodname);
    const [method] = unhookedMethods(outline, document);
    expect(hookForUnhooked(method, outline, document)).toEqual({
      section,
      values: { accessor: 'Game', methodname, ...values },
    });
  });
});

describe('after a client update', () => {
  const updated = (from, to) => ({ api, client: JSON.parse(JSON.stringify(client).replaceAll(from, to)) });

  test('nothing is broken while the client is the same', () => {
    const { outline, document } = opened();
    expect(brokenHooks(outline, document)).toEqual([]);
    const field = classNamed(client, 'client').fields.find(({ name }) => name === 'g');
    expect(
      hooksByMember(outline, client)
        .get(field)
        .map(({ section }) => section),
    ).toEqual(['getters', 'setters']);
  });

  test('a renamed field is offered before the hooked ones of its type', () => {
    const { outline, document } = opened(demoText, updated('"name":"w"', '"name":"zz"'));
    const broken = brokenHooks(outline, document);
    expect(broken.map(({ candidates }) => candidates.map(({ values }) => values))).toEqual([
      [{ field: 'zz' }, { field: 'g' }],
    ]);
  });

  test('a hook whose type was renamed can be repointed', () => {
    const jars = updated(/(?<=["L])pl(?=[";])/g, 'qq');
    let text = demoText.replace('<classname>pl<', '<classname>qq<');
    for (let left = 3; left > 0; left--) {
      const { outline, document } = opened(text, jars);
      const broken = brokenHooks(outline, document);
      expect(broken).toHaveLength(left);
      text = setValues(text, broken[0].entry, broken[0].candidates[0].values);
    }
    expect(text).toBe(demoText.replaceAll(/(?<=[>L])pl(?=[<;])/g, 'qq'));
  });
});
