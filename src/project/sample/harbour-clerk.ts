import {
  go,
  newArm,
  newCard,
  newDialogue,
  newLine,
  newMenu,
  newOption,
  toCard,
  toEnd,
} from '../../content/dialogue/build.ts';
import { withPositions } from '../../content/dialogue/layout.ts';
import type { Dialogue, Link } from '../../content/dialogue/model.ts';

export function harbourClerk(toQuay: Link): Dialogue {
  const oil = newCard(
    'Oil',
    [
      newLine({ kind: 'player' }, 'The lighthouse needs oil.'),
      newLine({ kind: 'npc', expression: 'MIDLY_ANGRY' }, 'Again? Sign here, and here.\nAnd do not drop them.'),
      newLine({ kind: 'item', item: 1939, title: 'Lamp oil' }, 'She hands over three flasks.', [
        'give_item(1939, 3)',
        'set_quest("lamp", "fetched")',
      ]),
    ],
    newMenu([newOption('Go straight to the ferryman.', toQuay), newOption('Look around first.', toEnd())]),
  );
  const thanks = newCard('Thanks', [
    newLine({ kind: 'npc', expression: 'CALM' }, 'The lamp is lit, and my books balance.'),
    { ...newLine({ kind: 'npc' }, 'Crossings in your name: {$crossings}.'), condition: '$crossings > 0' },
  ]);
  const busy = newCard(
    'Busy',
    [newLine({ kind: 'npc', expression: 'LOOK_DOWN' }, 'For boats, see the ferryman.')],
    go(toEnd()),
  );
  const desk = newCard('Desk', [newLine({ kind: 'npc' }, 'Gullhaven harbour office. Be brief.')], {
    type: 'branch',
    arms: [newArm('quest_is("lamp", "asked")', toCard(oil)), newArm('quest_done("lamp")', toCard(thanks))],
    otherwise: toCard(busy),
  });
  return withPositions({
    ...newDialogue('Harbour clerk', [desk, oil, thanks, busy]),
    npc: { name: 'Harbour clerk', id: 1 },
  });
}
