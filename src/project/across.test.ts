import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { go, newAction, newCard, newDialogue, newLine } from '../content/dialogue/build.ts';
import { newSheet } from '../content/event/build.ts';
import { newNpc, newTransition } from '../content/npc/build.ts';
import { checkProject } from './check.ts';
import { exportProject, findFormat } from './export.ts';
import { documentsOf, withDocument } from './project.ts';
import { slotValues } from './quest-values.ts';
import { renameRefusal, withSymbolRenamed } from './rename.ts';
import { sampleProject } from './sample/index.ts';
import { codeNaming, ownName, symbolsOf, underName, usesOf } from './symbols.ts';
import { describeUse } from './use-wording.ts';

const sample = sampleProject();
const named = (project, name) => documentsOf(project).find((document) => document.name === name);
const adding = (...documents) => documents.reduce(withDocument, sample);
const acting = (actions, name = 'Test') => newDialogue(name, [newCard('Start', actions.map(newAction))]);
const actionsOf = (project) => Object.values(named(project, 'Test').cards)[0].statements.map((row) => row.action);
const renamed = (actions, sort, name, to) => actionsOf(withSymbolRenamed(adding(acting(actions)), { sort, name }, to));
const across = (project) => checkProject(project).filter(({ code }) => /^(link|quest)\//.test(code));
const messages = (...actions) => across(adding(acting(actions))).map(({ message }) => message);

describe('renaming', () => {
  test('every name of the sample keeps its uses, leaves no problem, and can be renamed back', () => {
    for (const symbol of symbolsOf(sample).filter((each) => !renameRefusal(sample, each, 'Zed'))) {
      const next = withSymbolRenamed(sample, symbol, 'Zed');
      const now = underName(sample, symbol, 'Zed');
      expect(usesOf(next, now).length, symbol.name).toBe(usesOf(sample, symbol).length);
      expect(across(next), symbol.name).toEqual([]);
      expect(withSymbolRenamed(next, now, ownName(sample, symbol)), symbol.name).toEqual(sample);
    }
    expect(new Set(symbolsOf(sample).map(({ sort }) => sort)).size).toBeGreaterThanOrEqual(8);
  });

  test('a variable changes in formulas, but not where a local hides it', () => {
    const project = produce(adding(acting(['$count += 1'])), ({ variables }) => {
      variables.push({ name: 'count', type: 'number', initial: 0 });
      variables.push({ name: 'twice', type: 'number', formula: '$count * 2' });
    });
    const symbol = { sort: 'variable', name: 'count' };
    expect(usesOf(project, symbol).map((use) => describeUse(project, use))).toEqual([
      { verb: 'reads', text: '$count * 2', where: 'formula of $twice' },
      { verb: 'sets', text: '$count += 1', where: 'Test, Start, action 1' },
    ]);
    const next = withSymbolRenamed(project, symbol, 'n');
    expect([next.variables.at(-1).formula, ...actionsOf(next)]).toEqual(['$n * 2', '$n += 1']);
    expect(named(next, 'Harbour life')).toBe(named(project, 'Harbour life'));
  });

  test('a slot changes in nested calls and in speech, and code that names it is listed', () => {
    const actions = ['engine_do("X", set_quest("q", "q"))', 'say("[quest.q:1] [quest.qq]")', 'server_do("f(\\"q\\")")'];
    expect(renamed(actions, 'quest', 'q', '$&')).toEqual([
      'engine_do("X", set_quest("$&", "q"))',
      'say("[quest.$&:1] [quest.qq]")',
      actions[2],
    ]);
    expect(codeNaming(adding(acting([actions[2]])), { sort: 'quest', name: 'q' })).toHaveLength(1);
  });

  test('an item changes by name, in maps and in lists, and not by id', () => {
    const written = (name) => [
      `give_item("${name}")`,
      'give_item(995)',
      `request_random_item("q", {"${name}": 2}, "coins")`,
      `set_quest("q", "oil=1;${name}=2")`,
    ];
    expect(renamed(written('Coins'), 'item', 'coins', 'gold')).toEqual(written('gold'));
    const line = newLine({ kind: 'item', item: 'coins', title: '' });
    const project = adding(newDialogue('Test', [newCard('', [line])]));
    const next = withSymbolRenamed(project, { sort: 'item', name: 'coins' }, 'gold');
    expect(next.items.entries[0]).toEqual({ id: 995, name: 'gold' });
    expect(Object.values(named(next, 'Test').cards)[0].statements[0].speaker.item).toBe('gold');
  });

  test('naming a second listing of an id leaves the first name’s uses alone', () => {
    const project = produce(adding(acting(['give_item("coins")'])), ({ items }) => {
      items.entries.unshift({ name: '', id: 995 });
    });
    const next = withSymbolRenamed(project, { sort: 'item', name: '', listing: 0 }, 'gold');
    expect([next.items.entries[0].name, ...actionsOf(next)]).toEqual(['gold', 'give_item("coins")']);
  });

  test('an entry changes in calls and constant jumps, which its dialogue’s name leaves alone', () => {
    const card = newCard(
      'Start',
      [newAction('start_dialogue("Test/Start")')],
      go({ type: 'computed', expression: '"Start"' }),
    );
    const dialogue = { ...newDialogue('Test', [card]), entries: [{ id: 'e', name: 'Start', card: card.id }] };
    const next = withSymbolRenamed(adding(dialogue), { sort: 'entry', name: 'Test/Start' }, 'Go');
    const last = withSymbolRenamed(next, { sort: 'dialogue', name: 'Test' }, 'A/B');
    expect(named(last, 'A/B').cards[card.id]).toMatchObject({
      statements: [{ action: 'start_dialogue("A/B/Go")' }],
      exit: { link: { expression: '"Go"' } },
    });
  });

  test('the second of two namesakes is renamed alone', () => {
    const project = adding({ ...newSheet('Z'), events: [{ id: 'twin', name: 'Dusk', fields: [] }] });
    const next = withSymbolRenamed(project, { sort: 'event', name: 'Dusk', id: 'twin' }, 'Dawn');
    expect(named(next, 'Z').events[0].name).toBe('Dawn');
    expect(named(next, 'Harbour life')).toBe(named(project, 'Harbour life'));
  });

  test.each([
    ['variable', 'borrowed', 'crossings', /already/],
    ['variable', 'borrowed', '1a', /letters/],
    ['variable', 'crossings', 'count', /would hide/],
    ['quest', 'q', 'lamp', /already/],
    ['item', 'coins', 'OIL', /already/],
    ['item', 'coins', '12', /id/],
    ['event', 'Dusk', 'arrived', /taken/],
    ['event', 'Dusk', 'LoginEvent', /taken/],
    ['event', 'LoginEvent', 'In', /game’s own/],
    ['timer', 'Days', ' ', /needs a name/],
  ])('%s %s cannot become “%s”', (sort, name, to, why) => {
    const timers = [{ id: 't', name: 'T', delay: 1, actions: ['$crossings = 1'] }];
    expect(renameRefusal(adding({ ...newSheet('Z'), timers }), { sort, name }, to)).toMatch(why);
  });
});

describe('links', () => {
  test('only the game posts its own events', () => {
    expect(messages('post_event("LoginEvent", true)')).toEqual([expect.stringContaining('only the game can post it')]);
  });

  test.each([
    ['start_dialogue("Ferrymen")', 'There is no dialogue named “Ferrymen”. Did you mean “Ferryman”?'],
    ['start_dialogue("Ferryman/Zzz")', 'Ferryman has no entry named “Zzz”.'],
    ['stop_timer("Dusk")', 'There is no timer named “Dusk”.'],
    ['load_resource("x")', 'There is no resource named “x”.'],
    ['post_event("Dusk")', 'The event Dusk takes 1 value (day), not 0.'],
    ['send_frame("Beam", $borrowed)', 'The day of frame Beam must be a number, and $borrowed is not.'],
    ['send_frame("Beam", 1.5)', 'The day of frame Beam must be a whole number that fits 32 bits, and 1.5 is not.'],
  ])('%s', (action, message) => expect(messages(action)).toEqual([message]));

  test('the fix mends a misspelt name', () => {
    const project = adding(acting(['post_event("Dusc", 1)']));
    expect(actionsOf(produce(project, across(project)[0].fix.apply))).toEqual(['post_event("Dusk", 1)']);
  });

  test('deleting a target is noticed in a document that did not change, and stops its export', async () => {
    const project = adding(acting(['start_dialogue("Other")']), acting([], 'Other'));
    expect(across(project)).toEqual([]);
    const next = produce(project, ({ documents }) => void delete documents[named(project, 'Other').id]);
    const { diagnostics, blocked } = await exportProject(next, findFormat('ruse-kotlin'), [named(next, 'Test')]);
    expect(diagnostics.map(({ code }) => code)).toContain('link/missing');
    expect(blocked).toBe(true);
  });
});

describe('quest values', () => {
  const asking = (condition) => newNpc('Asker', [], [newTransition('idle', ['hi'], '', { condition })]);
  test.each([
    ['quest_is("q", "b")', ['set_quest("q", "a")'], 1],
    ['quest_is("q", "a")', ['set_quest("q", "a;1")'], 1],
    ['quest_state("q") == "b"', ['set_quest("q", "a")'], 1],
    ['quest_done("q")', ['set_quest("q", "a")', 'note_time("q")'], 1],
    ['quest_part_is("q", 1, "y")', ['set_quest("q", "a;x")'], 1],
    ['quest_starts_with("q", "b")', ['set_quest_part("q", 0, "ab")'], 1],
    ['quest_is("q", "b")', ['clear_quest("q")'], 0],
    ['quest_done("q")', ['set_quest("q", "done;5")'], 0],
    ['quest_is("q", "a;x")', ['set_quest("q", "a")', 'set_quest_part("q", 1, "x")'], 0],
    ['quest_part_is("q", 2, "y")', ['set_quest("q", "a;x")'], 0],
    ['quest_starts_with("q", "a;")', ['set_quest("q", "a;x")'], 0],
    ['quest_is("q", "3")', ['add_to_quest("q", 1)'], 0],
    ['quest_state("q") == ""', ['set_quest("q", "a")'], 0],
    ['quest_is("q", "b")', ['set_quest("q", player_name())'], 0],
    ['quest_is("q", "b")', ['set_quest("q", "a")', 'set_quest(player_name(), "b")'], 0],
    ['quest_is("q", "b")', ['set_quest("q", "a")', 'server_do("finish()")'], 0],
  ])('%s after %j warns %i times', (condition, actions, count) => {
    expect(across(adding(asking(condition), acting(actions)))).toHaveLength(count);
  });

  test('code elsewhere counts only when it names the slot', () => {
    const beside = (code) =>
      across(adding(asking('quest_done("q")'), acting(['set_quest("q", "a")']), acting([code], 'Other')));
    expect(beside('engine_do("Finish", "q")')).toEqual([]);
    expect(beside('engine_do("Finish", "r")')).toHaveLength(1);
  });

  test('a slot lists what is set and what is tested', () => {
    const project = adding(asking('quest_done("q")'), acting(['set_quest("q", "a")', 'note_time("q", 1)']));
    expect(slotValues(usesOf(project, { sort: 'quest', name: 'q' }))).toEqual({
      set: ['a', 'part 1: (a number)'],
      tested: ['done'],
    });
  });
});
