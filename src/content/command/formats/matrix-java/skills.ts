/** In the order of the numbers by which the server knows them. */
export const SKILLS = (
  'attack defence strength constitution ranged prayer magic cooking woodcutting fletching fishing firemaking ' +
  'crafting smithing mining herblore agility thieving slayer farming runecrafting hunter construction summoning ' +
  'dungeoneering'
).split(' ');
