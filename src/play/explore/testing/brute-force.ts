// Plays every concrete state of a small project, with none of the explorer's short cuts.
import { reachableFrom } from '../../../core/graph.ts';
import { screenOf } from '../../../content/dialogue/play/chatbox.ts';
import { newGame, play } from '../../game.ts';

const AMOUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** Gifts can go on for ever, so no more than this many are held. */
const MOST_HELD = 9;

export function bruteForce(project) {
  const found = { shown: new Set(), emptyMenus: new Set(), isEndless: false };
  let [rolls, rows] = [[], []];
  const probe = { draw: () => rolls.shift(), reach: (...place) => rows.push(place) };
  const library = { ...project, wholeLines: true, probe };
  const states = new Map();
  const stateOf = ({ circumstances: { player }, chatbox }) => {
    const { quests, variables, host } = player;
    const items = player.items[1] > MOST_HELD ? { 1: MOST_HELD } : player.items;
    const key = JSON.stringify([
      Object.entries(quests).sort(),
      Object.entries(variables).sort(),
      chatbox && [chatbox.screens, items, host],
    ]);
    if (!states.has(key)) states.set(key, { game: { ...newGame({ ...player, items }), chatbox }, next: [], stays: [] });
    return states.get(key);
  };

  stateOf(newGame());
  for (const state of states.values()) {
    for (const [game, input] of movesOf(state.game, project)) {
      for (const roll of [0, 99]) {
        [rolls, rows] = [[roll], []];
        const turn = play(library, game, input);
        note(turn, rows, project, found);
        state.next.push(stateOf(turn.game));
        if (input.type !== 'walk') state.stays.push(stateOf(turn.game));
        if (rolls.length > 0) break;
      }
    }
  }

  const all = [...states.values()];
  const reaching = (goals, list) => {
    const previous = new Map(all.map((state) => [state, []]));
    for (const state of all) for (const next of state[list]) previous.get(next).push(state);
    return reachableFrom(all.filter(goals), (state) => previous.get(state));
  };
  const canEnd = reaching(({ game }) => !game.chatbox, 'stays');
  const isStuck = (slot) => {
    const progress = ({ game }) => game.circumstances.player.quests[slot];
    const canFinish = reaching((state) => progress(state) === 'done', 'next');
    const unfinished = reachableFrom([all[0]], ({ next }) => next.filter((state) => progress(state) !== 'done'));
    return [...unfinished].some((state) => progress(state) !== undefined && !canFinish.has(state));
  };
  return { ...found, hasTrap: canEnd.size < all.length, stuck: ['p', 'q'].filter(isStuck) };
}

function movesOf(game, project) {
  const screen = screenOf(game.chatbox);
  if (screen.kind === 'menu')
    return [...screen.rows.map((_, index) => ({ type: 'option', number: index + 1 })), { type: 'walk' }].map(
      (input) => [game, input],
    );
  if (screen.kind !== 'end') return [{ type: 'continue' }, { type: 'walk' }].map((input) => [game, input]);
  const players = AMOUNTS.flatMap((amount) =>
    [true, false].map((answer) => ({
      ...game.circumstances.player,
      items: amount ? { 1: amount } : {},
      host: { ask: answer },
    })),
  );
  return Object.values(project.documents).flatMap(({ id, entries }) =>
    entries.flatMap(({ card }) => players.map((player) => [newGame(player), { type: 'talk', document: id, card }])),
  );
}

function note({ screen, faults }, rows, project, found) {
  found.isEndless ||= faults.length > 0;
  if (screen.kind === 'menu') for (const { option } of screen.rows) found.shown.add(option);
  else if (screen.kind !== 'end') found.shown.add(screen.at.row);
  rows.forEach(([document, card, row], index) => {
    if (row === 'menu' && rows[index + 1]?.[2] === 'exit' && !project.documents[document].cards[card].exit.fallback)
      found.emptyMenus.add(card);
  });
}
