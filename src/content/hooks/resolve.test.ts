import { describe, expect, test } from 'vitest';
import { apiOf, looksLikeApi } from './api.ts';
import { addedMethodOf, hookedDescriptorOf, memberOf, ownerOf } from './resolve.ts';
import { api, caseText, client, demoText, opened } from './testing/demo.ts';

const withAccessors = (...names) =>
  `<injector><interfaces>${names.map((name) => `<add><classname>a</classname><interface>${name}</interface></add>`).join('')}</interfaces></injector>`;

describe('the API', () => {
  const apiFor = (text, jars) => apiOf(opened(text, jars).document, opened(text, jars).outline);

  test('the accessor package is the one that has the names in the file', () => {
    const other = { ...api.classes.find(({ name }) => name.endsWith('/Link')), name: 'demo/other/Odd' };
    const jar = { ...api, classes: [...api.classes, other] };
    expect(apiFor(withAccessors(), { api: jar }).accessorPackage).toBe('demo/accessors/');
    expect(apiFor(withAccessors('Odd'), { api: jar }).accessorPackage).toBe('demo/other/');
  });

  test('the 317 API is assumed only where the accessors are mostly its own', () => {
    const builtIn = apiFor(withAccessors('Client', 'Npc', 'Extra'), {});
    expect(builtIn).toMatchObject({ isBuiltIn: true, accessorPackage: 'org/rev317/min/accessors/' });
    expect([...builtIn.accessors.values()].flatMap(({ methods }) => methods)).toHaveLength(61);
    expect(apiFor(withAccessors(), {})).toBe(builtIn);
    expect(apiFor(demoText, {})).toBeUndefined();
    const speltOut = '<invokers><add><castargs>(Lorg/other/accessors/Npc;)</castargs></add></invokers>$&';
    expect(apiFor(withAccessors('Client', 'Npc').replace('</injector>', speltOut), {})).toBeUndefined();
  });

  test.each([demoText, withAccessors()])('an API jar is told from a client (%#)', (text) => {
    expect([api, client].map((jar) => looksLikeApi(jar, opened(text).outline))).toEqual([true, false]);
  });
});

describe('look-ups', () => {
  test('an accessor stands for the last class that has it', () => {
    const text = withAccessors('A', 'A')
      .replace('>a<', '>first<')
      .replace('</injector>', '<getters><add><accessor>A</accessor></add></getters>$&');
    const { outline } = opened(text);
    expect(ownerOf(outline.entries.getters[0], outline)).toBe('a');
  });

  test.each([
    ['getter-ambiguous-field', 'J'],
    ['getter-inherited-field', undefined],
    ['getter-descfield-wrong', undefined],
    ['invoker-by-return-type', '()Ljava/lang/String;'],
    ['invoker-desc-whole', undefined],
  ])('%s finds %s', (id, descriptor) => {
    const { outline } = opened(caseText(id));
    const [entry] = [...outline.entries.getters, ...outline.entries.invokers];
    expect(memberOf(entry, outline, client)?.descriptor).toBe(descriptor);
  });

  test('a socket has the engine’s own class by the time that hooks apply', () => {
    expect(hookedDescriptorOf({ descriptor: '(I)Ljava/net/Socket;' })).toBe(
      '(I)Lorg/parabot/core/network/proxy/ProxySocket;',
    );
  });

  test.each([
    ['getMobs', 'client', '()[Ldemo/accessors/Mob;', undefined],
    ['getRevision', 'client', '()I', undefined],
    ['getTick', 'client', '()I', '()I'],
    ['setLevels', 'client', '([I)V', undefined],
    ['greet', 'client', '(Ldemo/accessors/Hero;)Ljava/lang/String;', '(Ldemo/accessors/Hero;)Ljava/lang/String;'],
  ])('%s is added to %s as %s', (name, className, descriptor, withoutJars) => {
    const { outline, document, entryFor } = opened();
    expect(addedMethodOf(entryFor(name), outline, document)).toEqual({ className, name, descriptor, isStatic: false });
    expect(addedMethodOf(entryFor(name), outline, opened(demoText, {}).document).descriptor).toBe(withoutJars);
  });
});
