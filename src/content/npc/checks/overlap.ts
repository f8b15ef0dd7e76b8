// Looks for a player who meets two conditions at once. Whatever it finds is real, though it may miss one.
import { memoByText } from '../../../core/memo.ts';
import { holds } from '../../../world/expression/evaluate.ts';
import { parseExpression } from '../../../world/expression/parse.ts';
import { type Call, nodesOf } from '../../../world/expression/tree.ts';
import { NEW_PLAYER, patchPlayer, type Player, type PlayerPatch } from '../../../world/player.ts';
import { PlayFault, Situation, START_OF_TIME } from '../../../world/situation.ts';
import { EMPTY_WORLD } from '../../../world/world.ts';
import { argumentsOf, textsOf } from '../play/calls.ts';

const MOST_PLAYERS = 500;

const search = memoByText((pair): { player?: Player } => {
  const conditions = JSON.parse(pair) as string[];
  const calls = conditions.map((condition) => {
    const { tree } = parseExpression(condition);
    return tree ? nodesOf(tree).filter((node) => node.type === 'call') : [];
  });
  let players = [NEW_PLAYER];
  for (const variants of variantsFor(calls.flat())) {
    const varied = variants.flatMap((patch) => players.map((player) => patchPlayer(player, patch, EMPTY_WORLD)));
    players = [...players, ...varied].slice(0, MOST_PLAYERS);
  }
  // One quest often needs another, so between rows about different quests, a player has begun all or none.
  const questCount = (asking: Call[]): number => new Set(textsOf(asking, 'quest')).size;
  const all = questCount(calls.flat());
  const shareQuests = calls.some((own) => questCount(own) === all);
  const isLikely = ({ quests }: Player): boolean => shareQuests || [0, all].includes(Object.keys(quests).length);
  return { player: players.find((player) => isLikely(player) && conditions.every((each) => meets(player, each))) };
});

export function playerMeeting(one = '', other = ''): Player | undefined {
  return search(JSON.stringify([one, other])).player;
}

/** For a line with no name, number or error in it. A broken condition does not hold. */
export function meets(player: Player, condition: string | undefined): boolean {
  try {
    return holds(condition, new Situation(EMPTY_WORLD, { player, seed: 1, now: START_OF_TIME }));
  } catch (error) {
    if (error instanceof PlayFault) return false;
    throw error;
  }
}

/** For each quest, item or other thing that the calls ask about, the values that could change their answers. */
function variantsFor(calls: Call[]): PlayerPatch[][] {
  const about = (type: 'quest' | 'item', name: string): Call[] =>
    calls.filter((call) => argumentsOf(call, type).includes(name));
  const numbersIn = (asking: Call[]): number[] => [
    ...new Set(asking.flatMap((call) => argumentsOf(call, 'whole')).map(Number)),
  ];
  const around = (prefix: string): number[] =>
    numbersIn(calls.filter(({ name }) => name.startsWith(prefix))).flatMap((number) => [number, number + 1]);
  return [
    ...[...new Set(textsOf(calls, 'quest'))].map((slot) =>
      statesFor(about('quest', slot)).map((state) => ({ quests: { [slot]: state } })),
    ),
    ...[...new Set(textsOf(calls, 'item'))].map((item) =>
      [1, ...numbersIn(about('item', item))].map((amount) => ({ items: { [item]: amount } })),
    ),
    around('level_').map((level) => ({ level })),
    around('age_').map((age) => ({ age })),
  ];
}

function statesFor(calls: Call[]): string[] {
  const named = calls.flatMap((call) => {
    const [part = 0] = argumentsOf(call, 'whole').map(Number);
    return textsOf([call]).map((text) => ';'.repeat(Math.max(0, Math.min(part, 100))) + text);
  });
  return [...new Set([...(named.length > 0 ? named : ['start']), 'done'])];
}

/** Such as "a player with quest lamp at “start” and 3 oil". */
export function wordPlayer({ quests, items, level, age }: Player): string {
  const traits = [
    ...Object.entries(quests).map(([slot, state]) => `quest ${slot} at “${state}”`),
    ...Object.entries(items).map(([item, amount]) => `${amount} ${item}`),
    ...(level === 0 ? [] : [`level ${level}`]),
    ...(age ? [`${age} minutes played`] : []),
  ];
  return traits.length === 0 ? 'a new player' : `a player with ${traits.join(' and ')}`;
}
