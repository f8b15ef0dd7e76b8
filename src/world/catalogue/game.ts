import type { CatalogueEntry } from './entry.ts';

export const GAME_CALLS: CatalogueEntry[] = [
  {
    name: 'player_name',
    label: 'The player’s name',
    result: 'text',
    parameters: [],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: () => 'player’s name',
    run: (situation) => situation.consult('name').name,
  },
  {
    name: 'player_height',
    label: 'The player’s height',
    result: 'number',
    parameters: [],
    engines: ['matrix'],
    wording: () => 'player’s height',
    run: (situation) => situation.measure('height').position.z,
  },
  {
    name: 'chance',
    label: 'By chance',
    result: 'boolean',
    parameters: [{ name: 'percent', type: 'whole', least: 0 }],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (percent) => `${percent}% chance`,
    run: (situation, percent: number) => situation.randomBelow(100, [0, 99]) < percent,
  },
  {
    name: 'dice',
    label: 'A roll of a die',
    result: 'number',
    parameters: [{ name: 'sides', type: 'whole', least: 1 }],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (sides) => `roll of 1 to ${sides}`,
    run: (situation, sides: number) => 1 + situation.randomBelow(Math.max(1, sides)),
  },
  {
    name: 'message',
    label: 'Send a game message',
    parameters: [{ name: 'text', type: 'text' }],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (text) => `message “${text}”`,
    run: (situation, text: string) => situation.emit({ type: 'message', text }),
  },
  {
    name: 'animate',
    label: 'Play an animation',
    parameters: [{ name: 'animation', type: 'whole', least: -1 }],
    engines: ['ruse', 'matrix'],
    wording: (animation) => `animation ${animation}`,
    run: (situation, animation: number) => situation.emit({ type: 'animate', animation }),
  },
  {
    name: 'graphic',
    label: 'Show a graphic',
    parameters: [{ name: 'graphic', type: 'whole', least: -1 }],
    engines: ['matrix'],
    wording: (graphic) => `graphic ${graphic}`,
    run: (situation, graphic: number) => situation.emit({ type: 'graphic', graphic }),
  },
  {
    name: 'teleport',
    label: 'Teleport to a tile',
    parameters: [
      { name: 'x', type: 'whole', least: 0 },
      { name: 'y', type: 'whole', least: 0 },
      { name: 'height', type: 'whole', least: 0, fallback: 0 },
    ],
    engines: ['ruse', 'matrix', 'aristotle'],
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
