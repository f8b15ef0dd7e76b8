import { keyById } from '../../../core/records.ts';
import { nextRandom } from '../../../core/random.ts';
import { RIGHTS } from '../../../world/player.ts';
import { EMPTY_WORLD } from '../../../world/world.ts';
import { newCommand } from '../build.ts';

export const commandOf = (name, keys = {}) => ({
  ...newCommand(name),
  actions: ['message("Done")'],
  ...keys,
  arguments: (keys.arguments ?? []).map((argument, index) => ({ id: `argument${index}`, ...argument })),
});

export const libraryOf = (...commands) => ({
  ...EMPTY_WORLD,
  variables: [
    { name: 'count', type: 'number', initial: -2.5 },
    { name: 'größe', type: 'text', initial: 'C:\\users 100%0041' },
    { name: 'lit', type: 'boolean', initial: false },
    { name: 'twice', type: 'number', formula: '$count * 2' },
  ],
  items: { complete: false, entries: [{ name: 'coins', id: 995 }] },
  documents: keyById(commands),
});

const NAMES = ['x', 'class', 'player', 'args', 'Integer', 'höhe', '名', 'java', '_', 'notANumber', 'rest', 'count'];
const TITLES = ['Command', 'Player', 'animation', 'Give', 'GIVE', 'String', '9 lives', 'Ünï', 'con', 'CommandState'];

/** Sound commands with awkward names, which use every Matrix call that does not depend on chance or on the server. */
export function randomCommands(count, seed) {
  const below = (bound) => {
    const next = nextRandom(seed);
    seed = next.seed;
    return Math.floor(next.value * bound);
  };
  const pick = (...all) => all[below(all.length)];
  const maybe = (keys) => pick(keys, {});
  return Array.from({ length: count }, (_, number) => {
    const [length, required, first] = [below(4), below(4), below(NAMES.length)];
    const all = Array.from({ length }, (_, index) => {
      const type = pick('whole', 'whole', 'word', index === length - 1 ? 'rest' : 'word');
      return {
        name: NAMES[(first + index) % NAMES.length],
        type,
        ...(type === 'whole' && { ...maybe({ least: pick(-2147483648, -5, 1) }), ...maybe({ most: pick(3, 100) }) }),
        ...(index >= required && { fallback: type === 'whole' ? 2 : pick('', 'é "x"') }),
      };
    });
    const locals = (isWhole) => all.filter(({ type }) => (type === 'whole') === isWhole).map(({ name }) => `$${name}`);
    const whole = () => pick('3', ...locals(true), ...locals(true));
    const term = () => pick(whole(), whole(), '$twice', '0.5', 'player_height()');
    const sum = () => pick(term(), `${term()} ${pick(...'+-*/%')} ${term()}`);
    const word = () => pick('"done"', '"a;b"', '$größe', 'player_name()', 'quest_state("q")', ...locals(false));
    const test = () =>
      pick(
        `${sum()} ${pick('<', '>=', '==', '!=')} ${sum()}`,
        `${word()} != ${word()}`,
        `has_item("coins", ${whole()})`,
        'not $lit',
        `quest_is("q", ${word()})`,
        'quest_started("q")',
        'not quest_done("q")',
      );
    const action = () =>
      pick(
        `message(${word()} + (${sum()}) + (${test()}))`,
        `message(${whole()} + "" + ${whole()})`,
        `${pick('give', 'take')}_item(${pick('"coins"', '4151')}, ${whole()})`,
        `teleport(${whole()}, ${whole()} / 2, ${whole()})`,
        `${pick('animate', 'graphic')}(${whole()})`,
        `give_skill_xp("${pick('attack', 'hunter', 'constitution')}", ${whole()})`,
        `set_quest("q", ${word()})`,
        'clear_quest("q")',
        `$lit = ${test()}`,
        `$größe = ${word()}`,
        all.some(({ name }) => name === 'count') ? '$lit = true' : `$count += ${whole()}`,
        'start_dialogue("Ferryman/quay")',
        `post_event("Arrived", ${word()}, ${whole()})`,
      );
    return commandOf(pick(...TITLES), {
      word: `c${number}`,
      aliases: pick([], [`a${number}`, `é${number}`]),
      rights: pick(...RIGHTS),
      arguments: all,
      actions: Array.from({ length: 1 + below(4) }, action),
      ...maybe({
        condition: pick(test(), `${test()} ${pick('and', 'or', 'xor')} ${test()}`),
        ...maybe({ refusal: 'No "%s"' }),
      }),
      ...maybe({ usage: '100% "so" \\u' }),
      ...maybe({ comment: 'See C:\\users\n*/ é' }),
    });
  });
}
