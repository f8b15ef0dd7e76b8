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
import type { Dialogue, Line } from '../../content/dialogue/model.ts';
import { newId } from '../../core/ids.ts';

const says = (text: string, expression?: string, actions?: string[]): Line =>
  newLine({ kind: 'npc', ...(expression && { expression }) }, text, actions);

export function ferryman(): Dialogue {
  const menu = newCard('Menu');
  const back = go(toCard(menu));

  const greeting = newCard(
    'Greeting',
    [
      says('Need a crossing, {player_name()}?\nThe tide turns within the hour.'),
      newLine({ kind: 'player' }, 'That depends on the price.'),
    ],
    back,
  );
  const aboard = newCard(
    'Aboard',
    [says('All aboard! Mind the eels.', 'GOOFY_LAUGH', ['take_item(995, 10)', '$crossings += 1'])],
    go(toEnd(['message("The ferry slips out past the harbour wall.")'])),
  );
  const short = newCard('Short', [says('It is ten coins, and your purse is too light.', 'SAD')], back);
  const fare = newCard('Fare', [], {
    type: 'branch',
    arms: [newArm('has_item(995, 10)', toCard(aboard))],
    otherwise: toCard(short),
  });
  const loan = newCard(
    'Loan',
    [
      newLine({ kind: 'item', item: 995, title: 'A loan' }, 'He counts out ten coins.', [
        'give_item(995, 10)',
        '$borrowed = true',
      ]),
    ],
    back,
  );
  const lighthouse = newCard(
    'Lighthouse',
    [
      says(
        'Keeper Orla has run out of oil. Ask the @dbl@harbour clerk@bla@ for three flasks, and I will row them out to her.',
        'UNSURE',
        ['set_quest("lamp", "asked")'],
      ),
    ],
    back,
  );
  const delivery = newCard(
    'Delivery',
    [
      says('Three flasks! Tell Orla that her lamp can be filled.', 'LISTEN_LAUGH', [
        'take_item(1939, 3)',
        'set_quest("lamp", "delivered")',
      ]),
      newLine({ kind: 'plain' }, 'He presses twenty-five coins into your hand.', ['give_item(995, 25)']),
    ],
    back,
  );
  menu.exit = newMenu([
    newOption('Take me across.', toCard(fare)),
    { ...newOption('I have no money.', toCard(loan)), condition: 'not $borrowed' },
    { ...newOption('Why is the lighthouse dark?', toCard(lighthouse)), condition: 'not quest_started("lamp")' },
    {
      ...newOption('I have the oil.', toCard(delivery)),
      condition: 'quest_is("lamp", "fetched") and has_item(1939, 3)',
    },
    newOption('Goodbye.', toEnd()),
  ]);

  const dialogue = newDialogue('Ferryman', [greeting, menu, fare, aboard, short, loan, lighthouse, delivery]);
  const note = {
    id: newId(),
    text: 'Click any text to change it, or double-click the canvas for a new card.',
  };
  return {
    ...dialogue,
    npc: { name: 'Ferryman', id: 0 },
    entries: [...dialogue.entries, { id: newId(), name: 'quay', card: menu.id }],
    notes: { [note.id]: note },
    positions: {
      [greeting.id]: { x: 0, y: 0 },
      [menu.id]: { x: 0, y: 230 },
      [fare.id]: { x: 320, y: 20 },
      [loan.id]: { x: 320, y: 146 },
      [lighthouse.id]: { x: 320, y: 326 },
      [aboard.id]: { x: 640, y: 0 },
      [short.id]: { x: 640, y: 220 },
      [delivery.id]: { x: 320, y: 540 },
      [note.id]: { x: 24, y: 552 },
    },
  };
}
