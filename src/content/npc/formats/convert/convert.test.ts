import { describe, expect, test } from 'vitest';
import { keyById } from '../../../../core/records.ts';
import { callsOf } from '../../../../world/catalogue/index.ts';
import { print } from '../../../../world/expression/print.ts';
import { EMPTY_WORLD } from '../../../../world/world.ts';
import { newNpc, newState, newTransition } from '../../build.ts';
import { IDLE } from '../../model.ts';
import { npcsFromTables } from './from-tables.ts';
import { signatureOf } from './signatures.ts';
import { toTable } from './to-table.ts';

const library = { ...EMPTY_WORLD, items: { complete: false, entries: [{ id: 7, name: 'wood' }] }, documents: {} };
const code = (type, ...args) => ({ type, args });
const origin = { file: 'Ida.java', line: 1 };
const row = (keys) => ({
  state: 'IDLE',
  triggers: ['hi'],
  condition: null,
  secondary: false,
  nextState: 'IDLE',
  reply: null,
  action: null,
  label: '',
  origin,
  ...keys,
});
const table = (rows, keys) => ({ name: 'Ida', origin, transitions: rows.map(row), ...keys });
const exported = (keys) => toTable(newNpc('Ida', [], [newTransition(IDLE, ['hi'], null, keys)]), library);
const imported = (keys) => npcsFromTables([table([keys])], library).documents[0];

describe('every call of Stendhal comes back from its table as it was written', () => {
  const nested = { condition: 'always()', action: 'goodbye()', amounts: '{"b": 2, "a": 1}', kills: '{"rat": [1, 2]}' };
  const samples = { ...nested, decimal: '2.5', state: '"Idle"', any: '[null, {"a": false}]' };
  const sample = ({ type, choices, fallback }, index) => {
    if (type === 'whole') return index + 2;
    if (type === 'flag') return !fallback;
    return samples[type] ?? print({ type: 'literal', value: choices?.at(-1) ?? `Text${index}` });
  };

  test.each(callsOf('stendhal'))('$name', ({ name, parameters, result }) => {
    const least = parameters.filter(({ fallback, repeats }) => fallback === undefined && !repeats).length;
    for (let count = least; count <= parameters.length; count++) {
      const source = `${name}(${parameters.slice(0, count).map(sample).join(', ')})`;
      const keys = result ? { condition: source } : { actions: [source] };
      const { table: written, diagnostics } = exported(keys);
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(imported(written.transitions[0]).transitions[0]).toMatchObject(keys);
    }
  });
});

test.each([
  [code('SayTimeRemainingAction', 'q', 1, 60, 'Wait'), ['say_time_left("q", 60, "Wait", 1)']],
  [code('SayRequiredItemsFromCollectionAction', 'q', 'a', true), ['say_missing_items("q", "a", 0, true)']],
  [code('DropItemAction', 'wood', 1), ['drop_item("wood", 1)']],
  [code('SetQuestAction', 'q', 1, null), ['clear_quest_part("q", 1)']],
  [code('TeleportAction', 'z', 1, 2, null), ['teleport_to_zone("z", 1, 2, "unchanged")']],
  [code('JailAction', 5, 'why'), ['engine_do("JailAction", 5, "why")']],
  [code('MultipleActions', code('IncreaseXPAction', 1), code('MultipleActions')), ['give_xp(1)', 'in_order()']],
])('%j is %j, and back', (action, actions) => {
  expect(imported({ action }).transitions[0].actions).toEqual(actions);
  expect(exported({ actions }).table.transitions[0].action).toEqual(action);
});

test('a list stands for varargs, and an id for its item', () => {
  expect(imported({ condition: code('TriggerInListCondition', ['a', 'b']) }).transitions[0].condition).toBe(
    'trigger_is("a", "b")',
  );
  expect(exported({ condition: 'has_item(7)' }).table.transitions[0].condition.args).toEqual(['wood']);
});

test.each([
  [{ condition: 'has_item(' }, 'cannot be read'],
  [{ condition: '$met' }, 'Stendhal has no condition for $met'],
  [{ condition: 'level_above("3")' }, 'not of the kinds'],
  [{ condition: 'engine_test("AdminCondition", "x")' }, 'It takes () or (int)'],
  [{ condition: 'engine_test("a(); b")' }, 'not the name of a class'],
  [{ condition: 'engine_test("NewCondition")' }, 'Stendhal 1.37 has no NewCondition'],
  [{ actions: ['give_item(7)'] }, 'no action named give_item'],
  [{ actions: ['collect_item("a", "q", "", "", goodbye(), "Gone")'] }, 'no state named "Gone"'],
  [{ next: 'gone' }, 'a state that is gone'],
])('a row with %j is written, and told: %s', (keys, words) => {
  const { table: written, diagnostics } = exported(keys);
  expect(written.transitions).toHaveLength(1);
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test('a state past the engine’s last is named', () => {
  const states = Array.from({ length: 30 }, (_, index) => newState(`Step ${index + 10}`));
  expect(toTable(newNpc('Ida', states, []), library).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('“Step 39”'),
  ]);
});

describe('tables of one name', () => {
  const maker = table([{ nextState: 'QUESTION_1' }], {
    stateNames: new Map([['QUESTION_1', 'Asked']]),
    placement: { x: 3 },
  });
  const quest = table([{ state: 'QUESTION_1', nextState: 'QUEST_OFFERED' }], { name: 'IDA', onlyAdds: true });

  test('merge, the making one first', () => {
    const { documents, origins } = npcsFromTables([quest, maker], library);
    const [{ id, name, states, transitions, placement, positions }] = documents;
    expect([documents.length, name, placement.x, transitions[0].state]).toEqual([1, 'Ida', 3, IDLE]);
    expect(Object.values(states).filter(({ engineName }) => engineName)).toMatchObject([
      { name: 'Asked', engineName: 'QUESTION_1' },
      { name: 'Quest offered', engineName: 'QUEST_OFFERED' },
    ]);
    expect(Object.keys(positions).sort()).toEqual(Object.keys(states).sort());
    expect([id, transitions[1].id, transitions[1].next].map((key) => origins.get(key))).toEqual([
      origin,
      origin,
      origin,
    ]);
  });

  test('extend the library’s NPC, once', () => {
    const extend = (npc) => npcsFromTables([quest], { ...library, documents: keyById([npc]) });
    const [npc] = npcsFromTables([maker], library).documents;
    const { documents, extended } = extend(npc);
    expect([documents, extended[0].id, extended[0].transitions.length, npc.transitions.length]).toEqual([
      [],
      npc.id,
      2,
      1,
    ]);
    expect(extend(extended[0]).extended).toEqual(extended);
  });

  test('stay apart when both make an NPC', () => {
    expect(npcsFromTables([maker, maker], library).documents).toHaveLength(2);
  });

  test('are refused past the limit', () => {
    expect(() => npcsFromTables([{ ...maker, transitions: Array(100_001).fill(row()) }], library)).toThrow(
      '100,000 rows',
    );
  });
});

test('a signature gives each argument its Java type', () => {
  expect(signatureOf(code('IncreaseKarmaAction', 5))).toEqual({
    role: 'action',
    fullName: 'games.stendhal.server.entity.npc.action.IncreaseKarmaAction',
    types: [{ kind: 'double' }],
  });
  expect(signatureOf(code('PlayerLootedNumberOfItemsCondition', 2, 'a', 'b')).varargs).toEqual({
    from: 1,
    of: { kind: 'String' },
  });
  expect(signatureOf(code('NPCSetDirection', 'UP')).types[0].fullName).toBe('games.stendhal.common.Direction');
  const unfit = [
    code('IncreaseXPAction', 1.5),
    code('NPCSetDirection', 'NORTH'),
    code('constructor'),
    code('NotCondition', code('MultipleActions')),
  ];
  expect(unfit.map(signatureOf)).toEqual(Array(4).fill(undefined));
});
