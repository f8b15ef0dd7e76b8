import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ANY, IDLE } from '../model.ts';
import { hear, leave, wait } from './step.ts';
import { libraryOf, npcWith, row, talk } from './testing/npcs.ts';

function lastSpeech(rows, lines, states = []) {
  const npc = npcWith(rows, states);
  return talk(libraryOf(npc), npc, lines).at(-1).speech;
}

describe('a turn explains', () => {
  const rows = [
    row('help'),
    row('quest', 'Will you?', { next: 'Offered' }),
    row('sword'),
    row('7'),
    row('secret', 'Hush.', { condition: 'level_above(5)' }),
    row('shop', null, { actions: ['custom_do("Shop")'] }),
    row('yes', 'Good.', { state: 'Offered', next: 'Attending' }),
  ];

  test.each([
    [['hi'], 'Matches “hi” · Idle → Attending'],
    [['hi', 'HELP'], 'Means the same as “help”'],
    [['hi', 'qest'], 'Similar to “quest” · Attending → Offered'],
    [['hi', 'golden sword'], 'Has the main word of “sword”'],
    [['hi', '12'], 'Any number in digits matches “7”'],
    [['hi', 'bye'], 'Matches “bye” in any state · Attending → Idle'],
    [['hi', 'shop'], 'Matches “shop” · custom code would run'],
    [['hi', 'I need help'], 'No answer: only the first expression, “I”, is matched.'],
    [['hi', 'secret'], 'No answer: “secret” matches, but no row’s condition holds.'],
    [['hi', 'yes'], 'No answer: nothing in Attending matches “yes”. Offered has a row for it.'],
    [['bye'], 'No answer: the rows of any state do not apply in Idle.'],
    [['_hi'], 'No answer: the engine drops a line with no words, or one that starts with _.'],
  ])('%j', (lines, summary) => {
    expect(lastSpeech(rows, lines, ['Offered']).explanation.summary).toBe(summary);
  });

  test('why each other row lost', () => {
    const rivals = [
      row('gate', 'Plain.'),
      row('gate', 'High.', { condition: 'level_above(5)' }),
      row('gate', 'Low.', { condition: 'level_below(5)' }),
      row('gale', 'Near.'),
    ];
    const { said, explanation } = lastSpeech(rivals, ['hi', 'gate']);
    const about = (index) => explanation.details.find((detail) => detail.row === rivals[index].id).text;
    expect(said).toEqual(['Low.']);
    expect(about(0)).toContain('has no condition');
    expect(about(1)).toContain('needs: level above 5');
    expect(about(2)).toContain('Tier 1 of 6');
    expect(about(3)).toContain('only in tier 3');
  });
});

describe('a conversation ends', () => {
  const npc = npcWith([row('job')]);
  const library = libraryOf(npc);
  const [{ circumstances, conversation }] = talk(library, npc, ['hi']);
  const after = (seconds) => ({ ...circumstances, now: circumstances.now + 1000 * seconds });

  test('after 30 s of silence, with the goodbye text', () => {
    expect(wait(library, after(29), conversation).speech).toMatchObject({ said: [], engineState: 'ATTENDING' });
    const ended = wait(library, after(31), conversation);
    expect(ended.speech).toMatchObject({ said: ['Farewell.'], engineState: 'IDLE', candidates: [] });
    expect(wait(library, after(99), ended.conversation).speech.said).toEqual([]);
  });

  test('no sooner than 30 s after the last line, answered or not', () => {
    const later = hear(library, after(20), conversation, 'xyzzy').conversation;
    expect(wait(library, after(45), later).speech.state).toBe('Attending');
  });

  test('when the player walks away, in silence if the goodbye is a plain row', () => {
    expect(leave(library, circumstances, conversation).speech.said).toEqual(['Farewell.']);
    const plain = { ...npc, transitions: npc.transitions.map((each) => ({ ...each, actions: [] })) };
    expect(leave(libraryOf(plain), circumstances, conversation).speech).toMatchObject({ said: [], state: IDLE });
  });

  test('in silence if the goodbye row has a condition, since its export then sets no farewell', () => {
    const guarded = { ...npc, transitions: npc.transitions.map((each) => ({ ...each, condition: 'level_above(0)' })) };
    expect(leave(libraryOf(guarded), circumstances, conversation).speech.said).toEqual([]);
  });

  test('when an edit deletes its state or its NPC', () => {
    const { speech } = hear(library, circumstances, { ...conversation, state: 'Deleted' }, 'hi');
    expect(speech.said).toEqual(['Hello.']);
    expect(speech.explanation.details[0].text).toContain('no longer exists');
    expect(hear(libraryOf([]), circumstances, conversation, 'hi').speech.fault).toContain('no longer exists');
  });
});

test('after a row with no next state, only the rows of any state answer', () => {
  const rows = [row('drift', 'Adrift.', { next: null }), row('job')];
  expect(lastSpeech(rows, ['hi', 'drift', 'job'])).toMatchObject({ said: [], state: null, engineState: null });
  expect(lastSpeech(rows, ['hi', 'drift', 'bye']).state).toBe(IDLE);
});

test('the project’s items and other NPCs are known words', () => {
  const npc = npcWith([row('gold ingot'), row('gold pan', 'A pan.')]);
  const other = { ...npcWith([]), name: 'Tam' };
  const items = { complete: false, entries: [{ name: 'gold ingot' }, { name: 'gold pan' }] };
  const turns = talk(libraryOf([npc, other], { items }), npc, ['hi Tam', 'hi Ida', 'gold pan']);
  expect(turns.map(({ speech }) => speech.said)).toEqual([[], ['Hello.'], ['A pan.']]);
});

test.each([
  [row('|JOKER|what(*'), 'a ( is never closed'],
  [row('job', 'Yes.', { condition: 'level_above(' }), 'cannot be read'],
  [row('job', 'Yes.', { actions: ['nonsense()'] }), 'no call named nonsense'],
  [row('job', 'Yes.', { next: 'Deleted' }), 'no longer exists'],
])('broken content is a fault: %#', (broken, fault) => {
  expect(lastSpeech([broken], ['hi', 'job']).fault).toContain(fault);
});

test('any triggers and lines give a turn that is plain JSON and the same every time', () => {
  const piece = fc.constantFrom(...'|JOKER| |TYPE| |EXACT| * ( [ \\ / , ? 5 and me do __proto__ é'.split(' '), ' ');
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.array(text, { maxLength: 4 }), fc.array(text, { maxLength: 4 }), (triggers, lines) => {
      const npc = npcWith(triggers.map((trigger, index) => row(trigger, 'Yes.', index % 2 ? { state: ANY } : {})));
      const play = () => talk(libraryOf(npc), npc, ['hi', ...lines]);
      expect(JSON.parse(JSON.stringify(play()))).toEqual(play());
    }),
    { seed: 1, numRuns: 200 },
  );
});
