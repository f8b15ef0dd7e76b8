import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { keyById } from '../../core/records.ts';
import { EMPTY_WORLD } from '../../world/world.ts';
import { newNpc, newState, newTransition } from './build.ts';
import { clip, paste } from './clipping.ts';
import { attendingState, moveRow, removeNodes, renameState, stateNamed } from './edits.ts';
import { checkNpc } from './checks/index.ts';
import { npcKind } from './kind.ts';
import { withPositions } from './layout.ts';
import { IDLE } from './model.ts';
import { engineNamesOf } from './play/states.ts';
import { addFetchQuest, addQuestion, starterNpc } from './templates.ts';
import { parseTriggers, printTriggers } from './trigger-line.ts';

const check = (npc) => checkNpc(npc, { ...EMPTY_WORLD, documents: keyById([npc]) });
const change = (npc, edit) => withPositions(produce(npc, (draft) => void edit(draft)));
const starter = starterNpc('Tam');
const quest = change(starter, (npc) => addFetchQuest(npc, { slot: 'nets', item: 'twine', amount: 3, xp: 50 }));
const offered = stateNamed(quest, 'Quest offered').id;
const names = (npc) =>
  Object.values(npc.states)
    .map(({ name }) => name)
    .sort();

test('a new NPC and both templates have no problems', () => {
  const both = change(quest, (npc) => addQuestion(npc, 'rain', 'Do you like it?'));
  expect([starter, quest, both].map(check)).toEqual([[], [], []]);
});

test('an NPC reads back from its file', () => {
  expect(npcKind.read({ path: 'tam.json', text: npcKind.write(quest) })).toEqual(quest);
});

test('a renamed NPC answers to its new name', () => {
  expect(npcKind.renamed(starter, 'Old "Tam"').transitions[0].condition).toBe('greets("Old \\"Tam\\"")');
});

test('a renamed state is renamed in the actions that set it, and nowhere else', () => {
  const collect = (state) => `collect_item("twine", "nets", "Attending", "Enough.", in_order(), "${state}")`;
  const renamed = change(starter, (npc) => {
    npc.transitions[1].actions = [collect('Attending')];
    renameState(npc, attendingState(npc).id, 'Listening');
  });
  expect(renamed.transitions[1].actions).toEqual([collect('Listening')]);
});

test('deleting a state takes its rows and loosens those into it, but the idle state stays', () => {
  const result = change(quest, (npc) => removeNodes(npc, [offered, IDLE]));
  expect(names(result)).toEqual(names(starter));
  expect(
    result.transitions.filter(({ state, next }) => state === offered || state === IDLE || next === null),
  ).toMatchObject([{ next: null }]);
});

test('a row moves among those of its own state', () => {
  const [greeting, job, help, goodbye] = starter.transitions;
  expect(change(starter, (npc) => moveRow(npc, help.id, 0)).transitions).toEqual([greeting, help, job, goodbye]);
});

describe('pasting into another NPC', () => {
  const into = (clipping, state) => change(starterNpc('Mara'), (npc) => paste(npc, clipping, { x: 0, y: 900 }, state));

  test('finds the states that were not copied by their names', () => {
    const result = into(clip(quest, [offered]));
    expect(names(result)).toEqual(names(quest));
    expect(result.transitions.slice(-2).map(({ next }) => next)).toEqual(Array(2).fill(attendingState(result).id));
  });

  test('puts the idle state’s rows in its own, under its own name', () => {
    expect(into(clip(quest, [IDLE])).transitions[1]).toMatchObject({ state: IDLE, condition: 'greets("Mara")' });
  });

  test('puts one row in the selected state, where it goes on staying', () => {
    const job = quest.transitions[1];
    expect(into(clip(quest, [job.state], job.id), IDLE).transitions[1]).toMatchObject({
      reply: job.reply,
      state: IDLE,
      next: IDLE,
    });
  });
});

test('states get the engine’s names: pinned, spelt or free, until those run out', () => {
  const [pinned, spelt] = [{ ...newState('Busy'), engineName: 'QUESTION_1' }, newState('Quest offered')];
  const others = Array.from({ length: 28 }, (_, index) => newState(`Own ${index}`));
  const engineNames = engineNamesOf(
    newNpc('Tam', [pinned, spelt, ...others], [newTransition(IDLE, ['hi'], null)]).states,
  );
  expect([engineNames.get(pinned.id), engineNames.get(spelt.id)]).toEqual(['QUESTION_1', 'QUEST_OFFERED']);
  expect([new Set(engineNames.values()).size, others.filter(({ id }) => !engineNames.has(id)).length]).toEqual([31, 1]);
});

describe('a line of triggers', () => {
  test('names phrase lists and the empty trigger', () => {
    expect(parseTriggers(' [YES], aye,, [anything], well\\, yes')).toEqual([
      'yes',
      'ok',
      'yep',
      'sure',
      'aye',
      '',
      'well, yes',
    ]);
    expect(printTriggers(['lamp', 'help', 'ayuda', 'yes'])).toBe('lamp, [help], yes');
  });

  test('reads back as the same triggers', () => {
    const trigger = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'ab,\\[]|') }),
      fc.constantFrom('[yes]', '!me ', 'help', 'ayuda'),
    );
    fc.assert(
      fc.property(
        fc.array(trigger),
        (triggers) => void expect(parseTriggers(printTriggers(triggers), triggers)).toEqual(triggers),
      ),
      { seed: 3 },
    );
  });
});
