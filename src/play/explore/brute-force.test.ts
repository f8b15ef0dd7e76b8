import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkedCards } from '../../content/dialogue/model.ts';
import { reachableFrom } from '../../core/graph.ts';
import { explore } from './explore.ts';
import { routeTo } from './route-to.ts';
import { bruteForce } from './testing/brute-force.ts';
import { projectOf, replay, sketch } from './testing/projects.ts';

const CARDS = ['a', 'b', 'c', 'd', 'e'];
const TESTS = [
  '$x',
  'not $x',
  '$y',
  'not $y',
  '$x and not $y',
  'has_item(1, 2)',
  'not has_item(1, 3)',
  'server_test("ask")',
];
const QUEST_TESTS = ['quest_is("p", "go")', 'not quest_started("p")', 'quest_done("q")', 'not quest_started("q")'];
const ACTIONS = ['$x = true', '$x = false', '$y = not $y', 'give_item(1)', 'take_item(1, 2)', 'clear_quest("q")'];
const QUEST_ACTIONS = ['p', 'q'].flatMap((slot) => ['go', 'done'].map((state) => `set_quest("${slot}", "${state}")`));

const aTest = fc.constantFrom(...TESTS, ...QUEST_TESTS);
const guarded = (row) =>
  fc
    .tuple(row, fc.option(aTest, { freq: 2 }))
    .map(([text, condition]) => (condition ? `${text} if ${condition}` : text));
const aLink = (mark) => fc.constantFrom(...CARDS, 'end').map((card) => `${mark} ${card}`);
const anAction = fc.constantFrom(...ACTIONS, ...QUEST_ACTIONS).map((action) => `!${action}`);
const aCard = fc
  .tuple(
    fc.array(guarded(fc.oneof(fc.constant('Hello'), anAction)), { maxLength: 2 }),
    fc.oneof(
      fc.tuple(aLink('>')),
      fc.array(guarded(aLink('*')), { minLength: 1, maxLength: 3 }),
      fc.tuple(aLink('*'), guarded(aLink('*')), aLink('*')),
      fc.tuple(
        fc.tuple(aLink('?'), aTest).map((parts) => parts.join(' if ')),
        aLink('>'),
      ),
      // A line after the roll, so that no step rolls twice.
      fc.constant(['? lucky if chance(30)', '> unlucky']),
    ),
  )
  .map((parts) => parts.flat());
const aDialogue = fc.record(Object.fromEntries(CARDS.map((name) => [name, aCard])));
const LUCK = { lucky: ['Lucky', '> b'], unlucky: ['Unlucky', '> c'] };

function rowsOf({ documents }) {
  return Object.values(documents).flatMap(({ id: document, cards, entries }) =>
    [...reachableFrom([entries[0].card], (id) => linkedCards(cards[id]))].flatMap((card) =>
      [...cards[card].statements.filter(({ type }) => type === 'line'), ...(cards[card].exit.options ?? [])].map(
        ({ id: row }) => ({ document, card, row }),
      ),
    ),
  );
}

test('on small random projects it agrees with brute force, and every route replays', () => {
  const codesSeen = new Set();
  const property = fc.property(fc.array(aDialogue, { minLength: 1, maxLength: 2 }), (sketches) => {
    const project = projectOf(
      sketches.map((cards, index) => sketch(`D${index}`, { ...cards, ...LUCK })),
      { x: false, y: false },
    );
    const truth = bruteForce(project);
    const { isComplete, findings } = explore(project);
    const found = (name) => findings.filter(({ code }) => code === `explore/${name}`);
    const rows = rowsOf(project);
    for (const { code } of findings) codesSeen.add(code);

    expect(isComplete).toBe(true);
    expect(new Set(found('unreachable').map(({ place }) => place.row))).toEqual(
      new Set(rows.map(({ row }) => row).filter((row) => !truth.shown.has(row))),
    );
    expect(new Set(found('empty-menu').map(({ place }) => place.card))).toEqual(truth.emptyMenus);
    expect([found('trap').length > 0, found('endless-loop').length > 0]).toEqual([truth.hasTrap, truth.isEndless]);
    expect(
      found('quest-stuck')
        .map(({ message }) => /quest (\w)/.exec(message)[1])
        .sort(),
    ).toEqual(truth.stuck);

    for (const { route, place } of found('trap')) expect(replay(route, project).at(-1).screen.at.row).toBe(place.row);
    for (const { route, place } of found('empty-menu'))
      expect(replay(route, project).at(-1).screen).toMatchObject({ kind: 'end', at: { card: place.card } });
    for (const { route } of found('endless-loop')) expect(replay(route, project).at(-1).faults[0].isEndless).toBe(true);
    for (const { route } of found('quest-stuck'))
      expect(Object.values(replay(route, project).at(-1).game.circumstances.player.quests)).toContain('go');
    for (const { route } of found('repeat-reward'))
      expect(
        replay(route, project).filter(({ effects }) => effects.some(({ type }) => type === 'give')).length,
      ).toBeGreaterThan(1);
    for (const place of rows.slice(-3)) {
      const { route } = routeTo(project, place);
      const { at, rows: options = [] } = route ? replay(route, project).at(-1).screen : {};
      expect([at?.row, ...options.map(({ option }) => option)].includes(place.row)).toBe(truth.shown.has(place.row));
    }
  });
  fc.assert(property, { seed: 8, numRuns: 60 });
  expect(codesSeen.size).toBe(6);
});
