import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyById } from '../../../../core/records.ts';
import { EMPTY_WORLD } from '../../../../world/world.ts';
import { newCard, newDialogue } from '../../build.ts';
import { withPositions } from '../../layout.ts';
import { read } from './read.ts';
import { printScript, readScript } from './script.ts';
import { write } from './write.ts';

const one = fc.constantFrom;
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const few = (value, maxLength = 2) => fc.array(value, { maxLength });
const BITS = [...'a :#\\/<>{}[]"%+=\n\r\té😀\ud800', '->', '===', '=>', '{$n}', '{ "}" }', 'Player', 'Mara', '12'];
const text = few(one(...BITS), 4).map((bits) => bits.join(''));
const condition = fc.oneof(one('$n > 1', 'not  $met', 'visited("A")', '$n ==', 'as_written("x")'), text);
const action = fc.oneof(
  one('$n += 1', 'set $n = 2', 'give_item(995, 10)', 'give_item("oil",$n)', 'message("a > {b}")', 'animate("x")'),
  one('host_command("wait 1")', 'host_command("go " + $n + "!")', 'host_command("stop")', 'server_do("a\\nb")'),
  text,
);
const notes = {
  comment: maybe(text),
  tags: maybe(fc.array(fc.oneof(text, one('menu', 'npc:1')), { minLength: 1, maxLength: 2 })),
};
const json = maybe(
  fc.record({ id: fc.nat(99), kept: maybe(fc.record({ key: text, json: text }).map((pair) => [pair])) }),
);
const npc = fc.record({ name: text, id: maybe(fc.nat(9)) });
const speaker = fc.oneof(
  fc.record({ kind: one('npc'), npc: maybe(npc), expression: maybe(text) }),
  fc.record({ kind: one('player'), expression: maybe(text) }),
  fc.record({ kind: one('item'), item: fc.oneof(fc.nat(9), text), title: text }),
  fc.record({ kind: one('plain'), continueText: maybe(fc.option(text)) }),
);
const statement = fc.oneof(
  fc.record({ type: one('line'), speaker, text, condition: maybe(condition), actions: few(action), json, ...notes }),
  fc.record({ type: one('action'), action, condition: maybe(condition), ...notes }),
);
const link = fc.oneof(
  { weight: 6, arbitrary: fc.nat(7).map((index) => ({ type: 'card', card: `c${index}` })) },
  fc.record({ type: one('end'), actions: few(action, 1) }),
  fc.record({ type: one('computed'), expression: fc.oneof(one('"A"', '"Later"'), condition) }),
  one(
    { type: 'none' },
    ...['other/door', 'other/gone', 'own/e0'].map((path) => ({
      type: 'entry',
      dialogue: path.split('/')[0],
      entry: path.split('/')[1],
    })),
  ),
);
const exit = fc.oneof(
  fc.record({ type: one('go'), link }),
  fc.record({
    type: one('menu'),
    title: maybe(text),
    actions: few(action, 1),
    options: few(fc.record({ text, condition: maybe(condition), link, ...notes })),
    fallback: maybe(link),
    json,
  }),
  fc.record({ type: one('branch'), arms: few(fc.record({ condition, link, ...notes })), otherwise: link }),
);
const card = fc.oneof(
  { weight: 5, arbitrary: fc.record({ name: one(''), statements: few(statement), exit }) },
  fc.record({ name: fc.oneof(one('A', 'A b', 'A_b', ''), text), statements: few(statement), exit, ...notes }),
);
const other = {
  ...newDialogue('Other', [{ ...newCard('A'), id: 'c0' }]),
  id: 'other',
  entries: [{ id: 'door', name: 'start', card: 'c0' }],
};
const numbered = (items, prefix) => items.map((item, index) => ({ ...item, id: `${prefix}${index}` }));
const dialogues = fc
  .record({
    npc,
    name: text,
    cards: fc.array(card, { maxLength: 8, size: 'max' }),
    entries: few(fc.record({ name: text, card: one('c0', 'c1') }), 3),
    notes: few(fc.record({ text }), 1),
  })
  .map((parts) => {
    const made = JSON.parse(JSON.stringify(parts));
    const cards = numbered(made.cards, 'c');
    for (const each of cards) {
      each.statements = numbered(each.statements, `${each.id}s`);
      for (const key of ['options', 'arms']) each.exit[key] &&= numbered(each.exit[key], `${each.id}w`);
    }
    const rest = {
      id: 'own',
      cards: keyById(cards),
      entries: numbered(made.entries, 'e'),
      notes: keyById(numbered(made.notes, 'n')),
    };
    return withPositions({ ...newDialogue('', []), ...made, ...rest });
  });
const libraryOf = (own) => ({ ...EMPTY_WORLD, documents: { own, other } });
const RUNS = { seed: 8, numRuns: 250, endOnFailure: true };

test('any graph reads back from its script unchanged', () => {
  fc.assert(
    fc.property(dialogues, (dialogue) => {
      const script = printScript(dialogue, libraryOf(dialogue));
      const reading = readScript(script, dialogue, libraryOf(dialogue));
      expect(reading.faults).toEqual([]);
      expect(reading.dialogue).toEqual(dialogue);
      expect(reading.dialogue).toBe(dialogue);
    }),
    RUNS,
  );
}, 60_000);

test('any graph imports from its export unchanged', () => {
  fc.assert(
    fc.property(dialogues, (dialogue) => {
      const { files } = write([dialogue, other], { library: libraryOf(dialogue), settings: {} });
      const { documents, diagnostics } = read(files, { library: { ...EMPTY_WORLD, documents: {} } });
      expect(diagnostics).toEqual([]);
      expect(documents.find(({ id }) => id === 'own')).toEqual(dialogue);
    }),
    RUNS,
  );
}, 60_000);
