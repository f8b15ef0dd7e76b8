// Ready-made rows. Those that add to a draft return the row to look at first.
import { printValue } from '../../world/expression/print.ts';
import { newNpc, newState, newTransition } from './build.ts';
import { addState, attendingState, insertRow } from './edits.ts';
import { withPositions } from './layout.ts';
import { ANY, IDLE, type Npc, type Transition } from './model.ts';
import { PHRASE_LISTS as PHRASES } from './play/phrases.ts';

/** With the rows that the engine's `addGreeting`, `addJob`, `addHelp` and `addGoodbye` make. */
export function starterNpc(name: string): Npc {
  const attending = { ...newState('Attending'), engineName: 'ATTENDING' };
  return withPositions(
    newNpc(
      name,
      [attending],
      [
        newTransition(IDLE, PHRASES.GREETING, 'Hello! Ask me about my #job, or for #help.', {
          condition: `greets(${printValue(name)})`,
          secondary: true,
          next: attending.id,
        }),
        newTransition(attending.id, PHRASES.JOB, 'I look after this place.'),
        newTransition(attending.id, PHRASES.HELP, 'Say a blue word to hear more about it.'),
        newTransition(ANY, PHRASES.GOODBYE, 'Goodbye.', { next: IDLE, actions: ['goodbye()'] }),
      ],
    ),
  );
}

export interface FetchQuest {
  slot: string;
  item: string;
  amount: number;
  xp: number;
}

export function addFetchQuest(npc: Npc, { slot, item, amount, xp }: FetchQuest): Transition {
  const attending = (attendingState(npc) ?? addState(npc, 'Attending')).id;
  const offered = addState(npc, 'Quest offered').id;
  const [quest, goods, wanted] = [printValue(slot), `${printValue(item)}, ${amount}`, `${amount} ${item}`];
  const offer = newTransition(attending, PHRASES.QUEST, `I need ${wanted}. Will you fetch that for me?`, {
    condition: `quest_not_started(${quest})`,
    next: offered,
  });
  return addRows(npc, offer, [
    newTransition(offered, PHRASES.YES, 'Thank you. Tell me when you are #done.', {
      next: attending,
      actions: [`set_quest(${quest}, "start")`],
    }),
    newTransition(offered, PHRASES.NO, 'Another time, perhaps.', {
      next: attending,
      actions: [`set_quest(${quest}, "rejected")`],
    }),
    newTransition(attending, PHRASES.QUEST_FINISH, 'That is just what I needed. Thank you!', {
      condition: `quest_active(${quest}) and has_item(${goods})`,
      actions: [`drop_item(${goods})`, ...(xp > 0 ? [`give_xp(${xp})`] : []), `set_quest(${quest}, "done")`],
    }),
    newTransition(attending, PHRASES.QUEST_FINISH, `I am still waiting for ${wanted}.`, {
      condition: `quest_active(${quest}) and not has_item(${goods})`,
    }),
    newTransition(attending, PHRASES.QUEST, 'You have helped me already.', { condition: `quest_done(${quest})` }),
  ]);
}

export function addQuestion(npc: Npc, trigger: string, question: string): Transition {
  const attending = (attendingState(npc) ?? addState(npc, 'Attending')).id;
  const asked = addState(npc, `Asked about ${trigger}`).id;
  return addRows(npc, newTransition(attending, [trigger], question, { next: asked }), [
    newTransition(asked, PHRASES.YES, 'I am glad to hear it.', { next: attending }),
    newTransition(asked, PHRASES.NO, 'As you like.', { next: attending }),
  ]);
}

function addRows(npc: Npc, first: Transition, others: Transition[]): Transition {
  for (const row of [first, ...others]) insertRow(npc, row);
  return first;
}
