import { newNpc, newState, newTransition } from '../../content/npc/build.ts';
import { withPositions } from '../../content/npc/layout.ts';
import { ANY, IDLE, type Npc } from '../../content/npc/model.ts';
import { PHRASE_LISTS as PHRASES } from '../../content/npc/play/phrases.ts';

/** Her quest asks for wood, because every Stendhal server has that item. */
export function keeperOrla(): Npc {
  const attending = { ...newState('Attending'), engineName: 'ATTENDING' };
  const offered = newState('Quest offered');
  const brought = newState('Wood brought');
  const back = { next: attending.id };
  const hasWood = 'greets("Keeper Orla") and quest_active("stairs") and has_item("wood", 2)';

  const rows = [
    newTransition(IDLE, PHRASES.GREETING, 'Mind the #stairs. I keep the #lamp.', {
      condition: 'greets("Keeper Orla")',
      secondary: true,
      ...back,
    }),
    newTransition(IDLE, PHRASES.GREETING, 'Is that wood for my stairs?', { condition: hasWood, next: brought.id }),
    newTransition(attending.id, [...PHRASES.JOB, 'lamp'], 'The lamp is dark. The ferryman knows who has oil.'),
    newTransition(attending.id, [...PHRASES.JOB, 'lamp'], 'Oil at last! I will light it at dusk.', {
      condition: 'quest_is("lamp", "delivered")',
      actions: ['set_quest("lamp", "filled")'],
    }),
    newTransition(attending.id, [...PHRASES.JOB, 'lamp'], 'It burns all night again, thanks to you.', {
      condition: 'quest_done("lamp")',
    }),
    newTransition(attending.id, [...PHRASES.HELP, 'stairs'], 'Two steps are rotten. That could be a #task for you.'),
    newTransition(attending.id, PHRASES.QUEST, 'Will you bring me two pieces of wood?', {
      condition: 'quest_not_started("stairs")',
      next: offered.id,
    }),
    newTransition(attending.id, PHRASES.QUEST, 'The stairs are all that I ask of you.'),
    newTransition(offered.id, PHRASES.YES, 'Greet me again when you have them.', {
      actions: ['set_quest("stairs", "start")'],
      ...back,
    }),
    newTransition(offered.id, PHRASES.NO, 'Then tread lightly.', {
      actions: ['set_quest("stairs", "rejected")', 'add_karma(-5)'],
      ...back,
    }),
    newTransition(brought.id, PHRASES.YES, null, {
      actions: ['drop_item("wood", 2)', 'give_xp(200)', 'set_quest("stairs", "done")', 'say("Bless you, [name].")'],
      ...back,
    }),
    newTransition(brought.id, PHRASES.NO, 'A pity. It looks sound.', back),
    newTransition(ANY, PHRASES.GOODBYE, 'Fair winds.', { next: IDLE, actions: ['goodbye()'] }),
  ];
  const npc = newNpc('Keeper Orla', [attending, offered, brought], rows);
  return withPositions({
    ...npc,
    placement: { ...npc.placement, description: 'You see Keeper Orla, who tends the light of Gullhaven.' },
    positions: {
      [IDLE]: { x: 0, y: 60 },
      [ANY]: { x: 0, y: 470 },
      [attending.id]: { x: 340, y: 0 },
      [brought.id]: { x: 340, y: 570 },
      [offered.id]: { x: 680, y: 200 },
    },
  });
}
