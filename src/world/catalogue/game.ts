import type { CatalogueEntry } from './entry.ts';

export const GAME_CALLS: CatalogueEntry[] = [
  {
    name: 'player_name',
    label: 'The player’s name',
    result: 'text',
    parameters: [],
    engines: ['ruse'],
    wording: () => 'player’s name',
    run: ({ player }) => player.name,
  },
  {
    name: 'chance',
    label: 'By chance',
    result: 'boolean',
    parameters: [{ name: 'percent', type: 'whole', least: 0 }],
    engines: ['ruse'],
    wording: (percent) => `${percent}% chance`,
    run: (situation, percent: number) => situation.randomBelow(100) < percent,
  },
  {
    name: 'dice',
    label: 'A roll of a die',
    result: 'number',
    parameters: [{ name: 'sides', type: 'whole', least: 1 }],
    engines: ['ruse'],
    wording: (sides) => `roll of 1 to ${sides}`,
    run: (situation, sides: number) => 1 + situation.randomBelow(Math.max(1, sides)),
  },
  {
    name: 'message',
    label: 'Send a game message',
    parameters: [{ name: 'text', type: 'text' }],
    engines: ['ruse'],
    wording: (text) => `message “${text}”`,
    run: (situation, text: string) => situation.emit({ type: 'message', text }),
  },
  {
    name: 'animate',
    label: 'Play an animation',
    parameters: [{ name: 'animation', type: 'whole', least: -1 }],
    engines: ['ruse'],
    wording: (animation) => `animation ${animation}`,
    run: (situation, animation: number) => situation.emit({ type: 'animate', animation }),
  },
  {
    name: 'teleport',
    label: 'Teleport to a tile',
    parameters: [
      { name: 'x', type: 'whole', least: 0 },
      { name: 'y', type: 'whole', least: 0 },
      { name: 'height', type: 'whole', least: 0, fallback: 0 },
    ],
    engines: ['ruse'],
    wording: (x, y, z) => `teleport ${x}, ${y}${z === '0' ? '' : `, ${z}`}`,
    run(situation, x: number, y: number, z: number) {
      situation.change({ position: { x, y, z } });
      situation.emit({ type: 'teleport', x, y, z });
    },
  },
  {
    name: 'close_chatbox',
    label: 'Close the chatbox and carry on',
    parameters: [],
    engines: ['ruse'],
    wording: () => 'close the chatbox',
    run: (situation) => situation.emit({ type: 'close-chatbox' }),
  },
];
