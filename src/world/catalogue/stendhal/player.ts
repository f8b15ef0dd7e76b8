import type { Situation } from '../../situation.ts';
import { signed } from '../../values.ts';
import type { Parameter } from '../entry.ts';
import { stendhalCalls } from './shared.ts';

export const KARMA: Parameter = { name: 'karma', type: 'decimal' };
const LEVEL: Parameter = { name: 'level', type: 'whole' };

const TOP_LEVEL = 597;
const FIRST_LEVELS = [0, 50, 100, 200, 400, 800];
const MOST_XP = 2 ** 31 - 1;

export function xpFor(level: number): number {
  const below = level - 1;
  return FIRST_LEVELS[level] ?? Math.floor((10 * below ** 3 + 5 * below ** 2 + 16 * below + 300) / 100) * 100;
}

function levelAt(xp: number): number {
  let level = 0;
  while (level < TOP_LEVEL && xp >= xpFor(level + 1)) level++;
  return level;
}

export function addKarma(situation: Situation, amount: number): void {
  situation.change({ karma: situation.player.karma + amount });
  situation.emit({ type: 'karma', amount });
}

export const PLAYER_CALLS = stendhalCalls([
  {
    name: 'level_above',
    label: 'Level is above',
    result: 'boolean',
    parameters: [LEVEL],
    wording: (level) => `level above ${level}`,
    run: (situation, level: number) => situation.measure('level', level + 1).level > level,
  },
  {
    name: 'level_below',
    label: 'Level is below',
    result: 'boolean',
    parameters: [LEVEL],
    wording: (level) => `level below ${level}`,
    run: (situation, level: number) => situation.measure('level', level).level < level,
  },
  {
    name: 'age_above',
    label: 'Has played for longer than',
    result: 'boolean',
    parameters: [{ name: 'minutes', type: 'whole' }],
    wording: (minutes) => `played over ${minutes} min`,
    run: (situation, minutes: number) => (situation.measure('age', minutes + 1).age ?? 0) > minutes,
  },
  {
    name: 'give_xp',
    label: 'Give xp',
    parameters: [{ name: 'xp', type: 'whole' }],
    wording: (amount) => `xp ${signed(amount)}`,
    run(situation, amount: number) {
      situation.measure('level');
      // The engine's guard against overflow itself overflows, so xp that is below zero never changes again.
      if (amount === 0 || ((MOST_XP - situation.player.xp) | 0) <= amount) return;
      const xp = situation.player.xp + amount;
      situation.change({ xp, level: levelAt(xp) });
      situation.emit({ type: 'xp', amount });
    },
  },
  {
    name: 'add_karma',
    label: 'Add karma',
    parameters: [KARMA],
    wording: (amount) => `karma ${signed(amount)}`,
    run: addKarma,
  },
  {
    name: 'take_karma',
    label: 'Take karma',
    parameters: [KARMA],
    wording: (amount) => `karma ${amount.startsWith('-') ? `+${amount.slice(1)}` : `-${amount}`}`,
    run: (situation, amount: number) => addKarma(situation, 0 - amount),
  },
  {
    name: 'teleport_to_zone',
    label: 'Teleport to a zone',
    parameters: [
      { name: 'zone', type: 'text' },
      { name: 'x', type: 'whole', least: 0 },
      { name: 'y', type: 'whole', least: 0 },
      { name: 'facing', type: 'choice', choices: ['down', 'up', 'left', 'right', 'stop', 'unchanged'] },
    ],
    wording: (zone, x, y) => `teleport ${zone} ${x}, ${y}`,
    run(situation, zone: string, x: number, y: number) {
      situation.change({ zone, position: { x, y, z: 0 } });
      situation.emit({ type: 'enter-zone', zone, x, y });
    },
  },
  {
    name: 'show_picture',
    label: 'Show a picture',
    parameters: [
      { name: 'picture', type: 'text' },
      { name: 'title', type: 'text' },
      { name: 'caption', type: 'text' },
    ],
    wording: (name) => `picture ${name}`,
    run: (situation, name: string) => situation.emit({ type: 'picture', name }),
  },
  {
    name: 'play_sound',
    label: 'Play a sound',
    parameters: [
      { name: 'sound', type: 'text' },
      { name: 'delayed', type: 'flag', fallback: false },
    ],
    wording: (name) => `sound ${name}`,
    run: (situation, name: string) => situation.emit({ type: 'sound', name }),
  },
]);
