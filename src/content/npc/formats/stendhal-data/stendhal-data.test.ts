import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, readFixture } from '../../../../core/testing/files.ts';
import { importers } from './index.ts';
import { readItems } from './read-items.ts';
import { readWords } from './read-words.ts';

const [itemImporter, wordImporter] = importers;
const item = (name, className, inside = '') =>
  `<item name="${name}"><implementation class-name="games.stendhal.server.entity.item.${className}"/>${inside}</item>`;
const list = (...items) =>
  `<?xml version="1.0"?>\n<!-- <old/> -->\n<items xmlns="stendhal">\n${items.join('\n')}\n</items>`;
const read = (...texts) => readItems(texts.map((text, index) => ({ path: `${index}.xml`, text })));
const placesOf = ({ diagnostics }) => diagnostics.map(({ code, place }) => `${place.file}:${place.line} ${code}`);

describe('item XML', () => {
  test('gives the names of several files, and what stacks', () => {
    const files = [
      list(item('oar', 'Item'), item('eel &amp; p&#226;t&#xE9;', 'Food')),
      list(item('chart', 'scroll.Scroll')),
    ];
    expect(files.every(itemImporter.recognises)).toBe(true);
    expect(read(...files)).toEqual({
      items: {
        complete: false,
        entries: [
          { name: 'oar', stacks: false },
          { name: 'eel & pâté', stacks: true },
          { name: 'chart', stacks: true },
        ],
      },
      diagnostics: [],
    });
  });

  test('reports by line what it guessed or left out', () => {
    const quantity = '<attributes><quantity value="1"/></attributes>';
    const found = read(
      list(item('bait', 'Bait', quantity), '<item name="net"/>', item('oar', 'Food'), item('oar', 'Item')),
    );
    expect(found.items.entries).toEqual([
      { name: 'bait', stacks: true },
      { name: 'oar', stacks: false },
    ]);
    expect(placesOf(found)).toEqual([
      '0.xml:4 items/unknown-class',
      '0.xml:5 items/not-loaded',
      '0.xml:7 items/defined-twice',
    ]);
  });

  test('the index of files says what to import, unless those came with it', () => {
    const index = '<groups xmlns="stendhal"><group uri="items/oars.xml"/></groups>';
    expect(itemImporter.recognises(index)).toBe(true);
    expect(placesOf(read(index))).toEqual(['0.xml:1 items/only-an-index']);
    expect(placesOf(read(index, list(item('oar', 'Item'))))).toEqual([]);
  });

  test.each([
    [list('<item name="oar">'), 'not valid XML'],
    [`<!DOCTYPE items [<!ENTITY a "oar">]><items xmlns="stendhal">${item('&a;', 'Item')}</items>`, 'not expanded'],
    [list('<a>'.repeat(300) + '</a>'.repeat(300)), 'nesting is 200'],
  ])('a damaged file is claimed and refused: %#', (text, words) => {
    expect(itemImporter.recognises(text)).toBe(true);
    expect(() => read(text)).toThrow(words);
  });

  test('other XML is not claimed', () => {
    expect(
      ['<injector><items/></injector>', '<groups><group uri="zones/a.xml"/></groups>'].some(itemImporter.recognises),
    ).toBe(false);
  });
});

describe('a word list', () => {
  test('is kept as it is, and a line with no type is reported', () => {
    const text = '# words\n\noar\tOBJ\nrow VER\nrowed VER-PAS =row\nsail\n';
    expect(wordImporter.recognises(text)).toBe(true);
    const found = readWords([{ path: 'words.txt', text }]);
    expect([found.words, placesOf(found)]).toEqual([text, ['words.txt:6 words/no-type']]);
  });

  test('is told from other text', () => {
    expect(wordImporter.recognises(readFixture('stendhal/small-words.txt'))).toBe(true);
    expect(['', '# notes', 'the OBJ is\nnot a word list\nat all'].some(wordImporter.recognises)).toBe(false);
  });

  test('of a real server is claimed', ({ skip }) => {
    expect(wordImporter.recognises(readFileSync(corpusPath('stendhal/words.txt', skip), 'utf8'))).toBe(true);
  });
});
