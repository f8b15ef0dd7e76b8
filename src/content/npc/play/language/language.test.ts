import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, readFixture, readJsonFixture } from '../../../../core/testing/files.ts';
import { PHRASE_LISTS } from '../phrases.ts';
import { DEFAULT_WORDS } from './default-words.ts';
import { faultOfJoker, findsJoker } from './joker.ts';
import { isBlank, parseLine, withoutFillers } from './sentence.ts';
import { isSimilar } from './similar.ts';
import { leadingTerm } from './term.ts';
import { readWordList, WordList } from './word-list.ts';
import { registerName } from './words.ts';

const serverWords = (skip) => readWordList(readFileSync(corpusPath('stendhal/words.txt', skip), 'utf8'));

/** In the form of the recorded answers. */
function parsed(line, list) {
  const reading = parseLine(line, new WordList(list));
  const { original, normalized, mainWord, type, amount = null } = leadingTerm(reading.terms);
  const spoken = withoutFillers(reading.terms).map((term) => term.normalized);
  return {
    trigger: { original, normalized, mainWord, type, amount },
    normalized: spoken.join(' ') + reading.mood,
    expressions: reading.terms.map((term) => `${term.normalized}/${term.type}`),
    empty: isBlank(reading),
    error: reading.errors.length > 0,
  };
}

describe('lines parse as in the engine', () => {
  const rows = readJsonFixture('stendhal/normalise.json');

  test('with a small word list', () => {
    const list = readWordList(readFixture('stendhal/small-words.txt'));
    for (const { say, real, small } of rows) expect(parsed(say, list), say).toEqual(small ?? real);
  });

  test('with the server’s word list', ({ skip }) => {
    const list = serverWords(skip);
    for (const { say, real } of rows) expect(parsed(say, list), say).toEqual(real);
  });
});

test('the server’s word list gets the plurals that the engine gives it', ({ skip }) => {
  const list = serverWords(skip);
  const entries = JSON.parse(readFileSync(corpusPath('stendhal/words-expanded.json', skip), 'utf8'));
  const wrong = entries.filter(({ word, type }) => (list.get(word)?.type ?? '') !== type || !list.get(word));
  expect(wrong).toEqual([]);
});

test('the default list reads the phrase lists and its own words as a server does', ({ skip }) => {
  const [server, ours] = [serverWords(skip), readWordList(DEFAULT_WORDS)];
  const words = [...Object.values(PHRASE_LISTS).flat(), ...(DEFAULT_WORDS.match(/^\S+/gm) ?? [])];
  const reading = (word, list) => parsed(word, list).expressions.join().replace(/-.*/, '');
  expect(words.filter((word) => reading(word, ours) !== reading(word, server))).toEqual([]);
});

test('a registered name is one term, and leaves the list under it alone', () => {
  const plain = readWordList(DEFAULT_WORDS);
  const list = new WordList(plain);
  registerName(list, 'Old Tam', 'SUB-NAM');
  expect(parsed('hi old Tam', list).expressions).toEqual(['hello/VER', 'old tam/SUB-NAM-DYN']);
  expect(parsed('hi old Tam', plain).expressions).toEqual(['hello/VER', 'old/ADJ', 'tam/']);
});

test('texts are similar as in the engine', () => {
  const rows = readJsonFixture('stendhal/similar.json');
  expect(rows.filter(({ a, b, similar }) => isSimilar(a, b) !== similar)).toEqual([]);
});

describe('a joker', () => {
  test.each([
    ['sea*', 'undersea', true],
    ['^sea*', 'undersea', false],
    ['(gull|tern)s?*egg$', 'terns egg', true],
    ['[a-c]{2}*\\d', 'xab 1', true],
    ['[a-c]{3}*', 'xab 1', false],
    ['^(?!no)*pe', 'nope', false],
  ])('%s in “%s” is %s', (joker, text, found) => expect(findsJoker(joker, text)).toBe(found));

  test.each(['what(*', 'a)*', '[a*', '+*', 'a{*', '*\\', '[z-a]*', 'a{2,1}*'])('%s is invalid', (joker) => {
    expect(faultOfJoker(joker)?.invalid).toBe(true);
  });

  test('that would keep a backtracking matcher busy for years is answered', () => {
    expect(findsJoker(`${'*a'.repeat(30)}b`, 'a'.repeat(200))).toBe(false);
    expect(findsJoker('^(a+)+$*b', `${'a'.repeat(200)}c`)).toBe(false);
  });

  test('that is too much work is given up', () => {
    expect(() => findsJoker('((a?){9999}){9999}*', 'aaa')).toThrow('cannot be played here');
  });
});
