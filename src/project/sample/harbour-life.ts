import { newCommand } from '../../content/command/build.ts';
import type { Command } from '../../content/command/model.ts';
import { newSheet } from '../../content/event/build.ts';
import type { EventSheet } from '../../content/event/model.ts';
import { newId } from '../../core/ids.ts';

export function ferryCommand(): Command {
  return {
    ...newCommand('Ferry'),
    comment: 'Begins the story: hails the ferryman, and sets the days passing.',
    actions: ['post_event("Arrived", "quay")', 'start_dialogue("Ferryman")'],
  };
}

export function teleportCommand(): Command {
  const coordinate = (name: string): Command['arguments'][number] => ({
    id: newId(),
    name,
    type: 'whole',
    least: 0,
    most: 16_383,
  });
  return {
    ...newCommand('Teleport'),
    word: 'tele',
    aliases: ['tp'],
    rights: 'MOD',
    arguments: [
      coordinate('x'),
      coordinate('y'),
      { id: newId(), name: 'height', type: 'whole', least: 0, most: 3, fallback: 0 },
    ],
    actions: ['teleport($x, $y, $height)'],
  };
}

/** Dusk falls each minute, and the first one after Orla has filled the lamp ends the quest. */
export function harbourLife(): EventSheet {
  return {
    ...newSheet('Harbour life'),
    events: [
      { id: newId(), name: 'Arrived', fields: [{ id: newId(), name: 'place', type: 'text' }] },
      { id: newId(), name: 'Dusk', fields: [{ id: newId(), name: 'day', type: 'whole' }] },
    ],
    handlers: [
      {
        id: newId(),
        event: 'Arrived',
        actions: ['message("Gulls wheel over the " + $place + ".")', 'start_timer("Days")'],
      },
      {
        id: newId(),
        event: 'Dusk',
        condition: 'quest_is("lamp", "filled")',
        actions: [
          'set_quest("lamp", "done")',
          'message("Dusk falls, and the lighthouse blazes.")',
          'send_frame("Beam", $day)',
        ],
      },
    ],
    timers: [
      {
        id: newId(),
        name: 'Days',
        delay: 60_000,
        stopIf: 'quest_done("lamp")',
        actions: ['post_event("Dusk", $count)'],
      },
    ],
    frames: [
      {
        id: newId(),
        name: 'Beam',
        opcode: 80,
        header: 'varByte',
        inputs: [{ id: newId(), name: 'day', type: 'whole' }],
        fields: [
          { id: newId(), writer: 'writeRSString', value: 'player_name()' },
          { id: newId(), writer: 'writeShortA', value: '$day' },
        ],
      },
    ],
  };
}
