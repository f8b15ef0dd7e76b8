import { describe, expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { NEW_PLAYER } from '../../../world/player.ts';
import { go, newAction, newArm, newCard, newLine, newMenu, newOption, toCard, toEnd } from '../build.ts';
import { dialogueOf, libraryOf, to } from '../testing/author.ts';
import { openChatbox, pressChatbox } from './chatbox.ts';
import { entrySpot } from './step.ts';

const { conversations } = readJsonFixture('ruse/packets.json');

const NOT_EXPRESSIBLE = {
  'menu of 1, last option taken': 'a single option gets a closing row, because the one-row menu is broken',
  'a condition in the body is read before earlier actions run': 'a graph reads a condition when play reaches it',
  'openNewDialogue on a visible message replaces it at once': 'a line in a graph always waits for the player',
  'fault: 5 lines for an npc': 'long lines are paged',
  'fault: 5 lines for the player, on a later message': 'long lines are paged',
  'fault: 6 plain lines': 'long lines are paged',
  'fault: no options': 'an empty menu takes its fallback or ends',
  'fault: 6 options': 'long menus are paged',
  'fault: npc without a definition': 'the checks stop an unknown id before export',
  'fault: option click on a message': 'the preview ignores the click where the engine throws',
  'fault: continue after the end': 'there is no chatbox left to press',
};

/** Draws a recorded conversation as cards. Each block becomes the card of that name. */
function draw({ blocks, closeable = true }) {
  const cards = [];
  const actionsOf = (step) =>
    (step.actions ?? []).flatMap((action) => {
      if (action.do === 'giveItem') return [`give_item(${action.id}, ${action.amount})`];
      return action.do === 'performAnimation' ? [`animate(${action.id})`] : [];
    });
  const branchOn = (step) => ({
    type: 'branch',
    arms: [newArm(`has_item(${step.hasItem})`, toCard(cardOf(step.then)))],
    otherwise: toCard(cardOf(step.else)),
  });

  function exitOf(step, statements) {
    const special = step.actions?.find((action) => ['if', 'openNewDialogue'].includes(action.do));
    if (step.kind === 'call' || step.kind === 'jump') return go(to(step.block));
    if (step.kind === 'if') return branchOn(step);
    if (step.kind === 'options') {
      const options = step.options.map((option) => newOption(option.text, toCard(cardOf(option.then))));
      return { ...newMenu(options), title: step.title, actions: actionsOf(step) };
    }
    if (step.kind === 'close') {
      if (!special) return go(toEnd(actionsOf(step)));
      statements.push(newAction('close_chatbox()'));
      return go(to(special.block));
    }
    statements.push(newLine(speakerOf(step), step.text.replaceAll('\n ', '\n'), actionsOf(step)));
    return special && branchOn(special);
  }

  function cardOf(steps = [], id = undefined) {
    const card = { ...newCard(), ...(id && { id }) };
    cards.push(card);
    for (const step of steps) {
      const exit = exitOf(step, card.statements);
      if (exit) return Object.assign(card, { exit });
    }
    return card;
  }

  for (const [name, steps] of Object.entries(blocks)) cardOf(steps, name);
  return dialogueOf(cards, { closeable });
}

function speakerOf({ kind, npcId, expression, itemId, title = '', continueText }) {
  if (kind === 'npc') return { kind, npc: { id: npcId, name: ['Hans', 'Man'][npcId] }, expression };
  if (kind === 'player') return { kind, expression };
  if (kind === 'item') return { kind, item: itemId, title };
  return { kind: 'plain', continueText: kind === 'plain' ? continueText : null };
}

function pressOf(input) {
  if (input.startsWith('option')) return { type: 'option', index: Number(input.split(' ')[1]) - 1 };
  return { type: input === 'forceClose' ? 'close' : input };
}

describe('the recorded conversations', () => {
  test.for(conversations)('$name', (conversation, { skip }) => {
    if (conversation.name in NOT_EXPRESSIBLE) skip(NOT_EXPRESSIBLE[conversation.name]);
    const dialogue = draw(conversation);
    const library = libraryOf(dialogue);
    const turns = [openChatbox(library, { player: NEW_PLAYER, seed: 1, now: 0 }, entrySpot(dialogue))];
    for (const input of conversation.inputs) {
      const { circumstances, chatbox } = turns.at(-1);
      turns.push(pressChatbox(library, circumstances, chatbox, pressOf(input)));
    }
    expect(turns.map(({ packets, chatbox }) => ({ events: packets, active: chatbox !== undefined }))).toEqual(
      conversation.expected.map(({ events, active }) => ({ events, active })),
    );
  });

  test('each one that is left out exists', () => {
    expect(conversations.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(NOT_EXPRESSIBLE)));
  });
});
