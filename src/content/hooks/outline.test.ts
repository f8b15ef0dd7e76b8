import { expect, test } from 'vitest';
import { readFixture, readJsonFixture } from '../../core/testing/files.ts';
import { outlineOf } from './outline.ts';

test.each([
  ['<field> d </field>', ' d ', ' d '],
  ['<field>d<!--x-->e</field>', 'd', 'de'],
  ['<field><!--x-->d</field>', 'x', 'd'],
  ['<field><![CDATA[d]]></field>', 'd', 'd'],
  ['<field> <![CDATA[d]]></field>', ' ', ' d'],
  ['<field/>', '', ''],
  ['<field><b>d</b></field>', null, 'd'],
])('reads %s as the engine does', (tag, value, visibleText) => {
  const text = `<injector>\r\n<getters><add>\r\n${tag}</add></getters></injector>`;
  const [read] = outlineOf(text).entries.getters[0].tags;
  expect([read, text.slice(read.start, read.end)]).toMatchObject([{ value, visibleText, line: 3 }, tag]);
});

test('finds entries at any depth, and lists what the engine passes by', () => {
  const { entries, ignored } = outlineOf(
    '<injector><all><getters><npc><add><x><field>a</field></x></add></npc><Add/></getters></all><geters><add/></geters></injector>',
  );
  expect(entries.getters.map(({ tags }) => tags.map(({ name }) => name))).toEqual([['x', 'field']]);
  expect(ignored.map(({ name, section, holdsEntries }) => [name, section, holdsEntries])).toEqual([
    ['all', undefined, true],
    ['npc', 'getters', true],
    ['Add', 'getters', false],
    ['geters', undefined, true],
    ['add', undefined, false],
  ]);
});

test('has a fault for the recorded cases of broken XML, at their lines, and for no others', () => {
  for (const { id, line } of readJsonFixture('parabot/cases.json').filter(({ id }) => id !== 'latin1')) {
    const { fault } = outlineOf(readFixture(`parabot/cases/${id}.xml`));
    expect([id, fault?.line]).toEqual([id, id.startsWith('xml-') ? line : undefined]);
  }
});
