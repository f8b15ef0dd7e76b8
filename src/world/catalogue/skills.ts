import { own, withEntry } from '../../core/records.ts';
import type { Player } from '../player.ts';
import type { CatalogueEntry, Parameter } from './entry.ts';

/** In upper case, these are the constants of Ruse's `Skill`. */
const SKILLS = (
  'agility attack constitution construction cooking crafting defence dungeoneering farming firemaking fishing ' +
  'fletching herblore hunter magic mining prayer ranged runecrafting slayer smithing strength summoning thieving ' +
  'woodcutting'
).split(' ');

const SKILL: Parameter = { name: 'skill', type: 'choice', choices: SKILLS };
const TOP_LEVEL = 99;

/** The game's own curve, from level 1 on: level 2 starts at 83 xp, and level 99 at 13,034,431. */
const LEVEL_STARTS = [0];
for (let level = 1, points = 0; level < TOP_LEVEL; level++) {
  points += Math.floor(level + 300 * 2 ** (level / 7));
  LEVEL_STARTS.push(Math.floor(points / 4));
}

export function xpAtLevel(level: number): number {
  return LEVEL_STARTS[Math.min(TOP_LEVEL, level) - 1] ?? 0;
}

export function levelIn(player: Player, skill: string): number {
  return Math.max(1, LEVEL_STARTS.findLastIndex((start) => start <= xpIn(player, skill)) + 1);
}

/** A new player starts at level 1 in everything but constitution, which starts at 10. */
export function xpIn({ skills }: Player, skill: string): number {
  return own(skills, skill) ?? (skill === 'constitution' ? 1184 : 0);
}

export const SKILL_CALLS: CatalogueEntry[] = [
  {
    name: 'skill_level',
    label: 'Level in a skill',
    result: 'number',
    parameters: [SKILL],
    engines: ['ruse'],
    wording: (skill) => `${skill} level`,
    run: (situation, skill: string) => levelIn(situation.measure(`skills:${skill}`), skill),
  },
  {
    name: 'give_skill_xp',
    label: 'Give xp in a skill',
    parameters: [SKILL, { name: 'xp', type: 'whole', least: 1 }],
    engines: ['ruse', 'matrix'],
    wording: (skill, amount) => `${skill} xp +${amount}`,
    run(situation, skill: string, amount: number) {
      const player = situation.measure(`skills:${skill}`);
      situation.change({ skills: withEntry(player.skills, skill, xpIn(player, skill) + amount) });
      situation.emit({ type: 'skill-xp', skill, amount });
    },
  },
];
