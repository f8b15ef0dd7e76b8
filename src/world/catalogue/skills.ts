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

/** The game's own curve: level 2 starts at 83 xp, and level 99 at 13,034,431. */
function levelAt(xp: number): number {
  let points = 0;
  for (let level = 1; level < TOP_LEVEL; level++) {
    points += Math.floor(level + 300 * 2 ** (level / 7));
    if (xp < Math.floor(points / 4)) return level;
  }
  return TOP_LEVEL;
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
    run: ({ player }, skill: string) => levelAt(xpIn(player, skill)),
  },
  {
    name: 'give_skill_xp',
    label: 'Give xp in a skill',
    parameters: [SKILL, { name: 'xp', type: 'whole', least: 1 }],
    engines: ['ruse', 'matrix'],
    wording: (skill, amount) => `${skill} xp +${amount}`,
    run(situation, skill: string, amount: number) {
      const { player } = situation;
      situation.change({ skills: withEntry(player.skills, skill, xpIn(player, skill) + amount) });
      situation.emit({ type: 'skill-xp', skill, amount });
    },
  },
];
