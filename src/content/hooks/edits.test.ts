import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFixture } from '../../core/testing/files.ts';
import { addEntry, duplicateEntry, removeEntry, renameAccessor, setValue, setValues } from './edits.ts';
import { formatXml } from './formatting.ts';
import { tagOf } from './outline-types.ts';
import { outlineOf } from './outline.ts';
import { SECTION_NAMES, SECTIONS } from './sections.ts';

const getter = (tags) => `<injector><getters><add>${tags}</add></getters></injector>`;
const firstGetter = (text) => outlineOf(text).entries.getters[0];

/** All that the engine reads. */
function readingOf(text) {
  const { fault, entries } = outlineOf(text);
  expect(fault).toBeUndefined();
  const valuesOf = ({ tags }) => Object.fromEntries(tags.toReversed().map(({ name, value }) => [name, value]));
  return Object.fromEntries(SECTION_NAMES.map((section) => [section, entries[section].map(valuesOf)]));
}

test.each([
  ['<field>a<!--why--></field>', '<init>', '<field>&lt;init&gt;<!--why--></field>'],
  ['<field><!--why-->a</field>', 'a', '<field>a<!--why--></field>'],
  ['<field>a<!--why--></field>', '', '<field></field><!--why-->'],
  ['<field><![CDATA[a]]></field>', '<b', '<field><![CDATA[<b]]></field>'],
  ['<field>&#97;</field>', 'a', '<field>&#97;</field>'],
  ['<field x="/>" />', 'a', '<field x="/>" >a</field>'],
  ['<field>a</field><x/><field>b</field>', undefined, '<x/>'],
  ['<desc>I</desc>', 'a', '<field>a</field><desc>I</desc>'],
])('%s set to %j', (before, value, after) => {
  expect(setValue(getter(before), firstGetter(getter(before)), 'field', value)).toBe(getter(after));
});

describe('follows the file’s indentation and line ends', () => {
  const lines = (...parts) => parts.join('\r\n');
  const head = lines('<injector>', '\t<getters>', '\t\t<add>', '\t\t\t<field>a</field> <!-- x -->');
  const text = lines(head, '\t\t</add>', '\t</getters>', '\t<supers/>', '</injector>');

  test('for a tag', () => {
    expect(setValue(text, firstGetter(text), 'desc', 'I')).toBe(
      text.replace(head, lines(head, '\t\t\t<desc>I</desc>')),
    );
  });

  test('for an entry of an empty section, and a new section', () => {
    const entry = (tag) => lines('\t\t<add>', `\t\t\t${tag}`, '\t\t</add>');
    const supers = lines('<supers>', entry('<super>s</super>'), '\t</supers>');
    const constants = lines('\t<constants>', entry('<key>k</key>'), '\t</constants>');
    expect(addEntry(addEntry(text, 'supers', { super: 's' }), 'constants', { key: 'k' })).toBe(
      text.replace('<supers/>', lines(supers, constants)),
    );
  });

  test('on one line', () => {
    expect(addEntry('<injector/>', 'constants', { value: 'v', key: 'k' })).toBe(
      '<injector><constants><add><key>k</key><value>v</value></add></constants></injector>',
    );
  });
});

test('renaming an accessor changes its uses and nothing that only looks like one', () => {
  const file = (name) => `<injector>
    <interfaces><add><classname>pk/Npc</classname><interface>${name}</interface></add></interfaces>
    <getters><add><accessor>${name}</accessor><field>Npc</field><desc>[%s${name}</desc></add>
      <add><desc>%sNpcDef</desc></add><add><desc>Lapi/${name};</desc></add><add><desc>Lpk/Npc;</desc></add></getters>
    <invokers><add><castargs>(JLapi/${name};)</castargs><interface>Npc</interface></add></invokers>
  </injector>`;
  expect(renameAccessor(file('Npc'), 'Npc', 'Mob')).toBe(file('Mob'));
});

test('an entry that an entity brings in is edited where it is used', () => {
  const text = `<!DOCTYPE injector [<!ENTITY owner "<accessor>A</accessor><into>c</into>">]>${getter('&owner;<field>a</field>')}`;
  expect(readingOf(setValue(text, firstGetter(text), 'into', 'd')).getters).toEqual([
    { accessor: 'A', into: 'd', field: 'a' },
  ]);
  expect(readingOf(renameAccessor(text, 'A', 'B')).getters).toEqual([{ accessor: 'B', into: 'c', field: 'a' }]);
});

describe('whatever the file and the edit', () => {
  const seeded = { seed: 4, numRuns: 300 };
  const value = fc.string({ unit: fc.constantFrom(...'aé😀 \t\r\n<>&"-%', ']]>', '<!--'), maxLength: 5 });
  const gap = fc.constantFrom(
    '',
    ' ',
    '\n',
    '\n\t\t',
    '\r\n  ',
    '\r\n\r\n    ',
    ' <!-- <add> -->\n\t',
    '\n<!--a\nb-->',
  );
  const spaced = (part, most) =>
    fc.tuple(fc.array(fc.tuple(gap, part), { maxLength: most }), gap).map((parts) => parts.flat(2).join(''));
  const element = (name, content) =>
    fc.oneof(
      { weight: 5, arbitrary: content.map((inner) => `<${name}>${inner}</${name} >`) },
      fc.constant(`<${name} a="/>"/>`),
    );
  const content = fc.constantFrom('', 'a', ' a\r\n', 'a<!--x-->b', '<!--x-->a', '<![CDATA[<]]>', '&lt;', '<b>a</b>');
  const tag = fc
    .constantFrom('accessor', 'field', 'desc', 'into', 'key', 'note')
    .chain((name) => element(name, content));
  const section = fc
    .constantFrom('getters', 'constants')
    .chain((name) => element(name, spaced(element('add', spaced(tag, 4)), 3)));
  const file = fc.oneof(
    { weight: 9, arbitrary: element('injector', spaced(section, 3)) },
    fc
      .constantFrom('hooks.xml', 'cases/bom-crlf.xml', 'cases/one-line.xml')
      .map((name) => readFixture(`parabot/${name}`)),
  );
  const valuesFor = (name, each) =>
    fc.dictionary(fc.constantFrom(...SECTIONS[name].tags.map((rule) => rule.name)), each, { noNullPrototype: true });
  const entriesOf = (text) => Object.values(outlineOf(text).entries).flat();
  const fileAndEntry = file
    .filter((text) => entriesOf(text).length > 0)
    .chain((text) => fc.record({ text: fc.constant(text), entry: fc.constantFrom(...entriesOf(text)) }));

  /** What an edit took out and put in, between all that stayed at either end. */
  function difference(before, after) {
    let start = 0;
    while (start < before.length && before[start] === after[start]) start++;
    let end = 0;
    while (start + end < Math.min(before.length, after.length) && before.at(-1 - end) === after.at(-1 - end)) end++;
    return { removed: before.slice(start, before.length - end), added: after.slice(start, after.length - end) };
  }

  function expectSameOutside({ start, end }, before, after) {
    expect(after.slice(0, start)).toBe(before.slice(0, start));
    expect(after.slice(after.length - (before.length - end))).toBe(before.slice(end));
  }

  test('values read back as set, and all else keeps its bytes', () => {
    const edit = fileAndEntry.chain((chosen) =>
      valuesFor(chosen.entry.section, fc.option(value, { nil: undefined })).map((values) => ({ ...chosen, values })),
    );
    const property = fc.property(edit, ({ text, entry, values }) => {
      const edited = setValues(text, entry, values);
      const expected = readingOf(text);
      const [row, read] = [expected[entry.section][entry.index], readingOf(edited)];
      // Markup inside a value that is set goes with it.
      delete row.b;
      delete read[entry.section][entry.index].b;
      Object.assign(row, values);
      expect(read).toEqual(expected);
      expectSameOutside(entry, text, edited);
      const untouched = (source, { tags }) =>
        tags.filter(({ name }) => !(name in values) && name !== 'b').map(({ start, end }) => source.slice(start, end));
      expect(untouched(edited, outlineOf(edited).entries[entry.section][entry.index])).toEqual(untouched(text, entry));

      for (const [name, one] of Object.entries(values)) {
        const old = tagOf(entry, name);
        if (old && one !== undefined) expectSameOutside(old, text, setValue(text, entry, name, one));
        else if (!old && entry.tags.length > 0)
          expect(difference(text, setValue(text, entry, name, one)).removed).toBe('');
      }
    });
    fc.assert(property, seeded);
  });

  test('a new entry reads back as made, and takes nothing out but the slash of an empty element', () => {
    const addition = fc
      .constantFrom(...SECTION_NAMES)
      .chain((name) => fc.tuple(fc.constant(name), valuesFor(name, value)));
    const property = fc.property(file, addition, (text, [name, values]) => {
      const edited = addEntry(text, name, values);
      const expected = readingOf(text);
      expected[name].push(values);
      expect(readingOf(edited)).toEqual(expected);
      expect(difference(text, edited).removed).toMatch(/^\/?$/);
    });
    fc.assert(property, seeded);
  });

  test('duplicating only adds, and removing takes only the entry and white space', () => {
    const property = fc.property(fileAndEntry, ({ text, entry }) => {
      const reading = readingOf(text);
      const rows = reading[entry.section];
      const doubled = duplicateEntry(text, entry);
      expect(readingOf(doubled)).toEqual({
        ...reading,
        [entry.section]: rows.toSpliced(entry.index, 0, rows[entry.index]),
      });
      expect(difference(text, doubled).removed).toBe('');

      const without = removeEntry(text, entry);
      const [before, after] = [text.slice(0, entry.start).trimEnd(), text.slice(entry.end).trimStart()];
      expect(readingOf(without)).toEqual({ ...reading, [entry.section]: rows.toSpliced(entry.index, 1) });
      expectSameOutside({ start: before.length, end: text.length - after.length }, text, without);
      expect(without.slice(before.length, without.length - after.length).trim()).toBe('');
    });
    fc.assert(property, seeded);
  });

  test('formatting changes only white space that the engine does not read', () => {
    const property = fc.property(file, (text) => {
      const formatted = formatXml(text);
      expect(readingOf(formatted)).toEqual(readingOf(text));
      expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(formatXml(formatted)).toBe(formatted);
    });
    fc.assert(property, seeded);
  });
});

test('formatting gives each element a line, and leaves values, comments and a blank line where they are', () => {
  expect(
    formatXml(
      '<injector>\r\n\t<getters><add><field> a </field> <!--x-->\r\n\r\n\r\n<desc/></add></getters></injector>',
    ),
  ).toBe(
    '<injector>\r\n\t<getters>\r\n\t\t<add>\r\n\t\t\t<field> a </field> <!--x-->\r\n\r\n\t\t\t<desc/>\r\n\t\t</add>\r\n\t</getters>\r\n</injector>',
  );
});
