import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpusPath, readFixture, readJsonFixture } from '../../../../../core/testing/files.ts';
import { importers } from '../index.ts';
import { importKotlin } from '../testing/importing.ts';
import { playInputs } from '../testing/routes.ts';

const fixture = (name) => ({ path: name, text: readFixture(name) });
const inClass = (body, members = '') =>
  `class Guard(player: Player) : Dialogue(player) {\n  override fun execute() {\n${body}\n  }\n${members}\n}\n`;
const importText = (text, project) => importKotlin([{ path: 'Guard.kt', text }], project);
const cardsOf = ({ documents }, index = 0) => Object.values(documents[index].cards);
const rowsOf = (imported) => cardsOf(imported).flatMap(({ statements }) => statements);
const warningsOf = ({ diagnostics }) => diagnostics.map(({ code, place }) => `${place.line} ${code.split('/')[1]}`);

describe('importing Kotlin that was written by hand', () => {
  it.each([
    ['Ferryman', ['start', 'menu', 'fare', 'loan']],
    ['FerrymanPortable', ['start', 'menu', 'fare', 'loan']],
  ])('reads %s as named cards with nothing left over', async (name, names) => {
    const imported = await importKotlin([fixture(`ruse/${name}.kt`)]);
    expect(imported.diagnostics).toEqual([]);
    expect(imported.documents[0].kotlin).toBeUndefined();
    expect(
      cardsOf(imported)
        .map((card) => card.name)
        .filter(Boolean),
    ).toEqual(names);
  });

  it.each(readJsonFixture('ruse/packets.json').examples)('plays $name as the engine did', async (recording) => {
    const { library, documents } = await importKotlin([fixture(`ruse/${recording.name}`)]);
    const withHans = { ...library, npcs: { complete: false, entries: [{ id: 0, name: 'Hans' }] } };
    expect(playInputs(withHans, documents[0], recording.inputs)).toEqual(
      recording.expected.map(({ events }) => events),
    );
  });

  it('reads the example that was published with the engine', async ({ skip }) => {
    const post = readFileSync(corpusPath('../sources/ruse-dialogue-post.txt', skip), 'utf8');
    const start = post.indexOf('package com.ruse.world.content.dialogue.impl\n');
    const imported = await importText(post.slice(start, post.indexOf('Spoiler for', start)));
    expect([imported.diagnostics, imported.documents[0].kotlin]).toEqual([[], undefined]);
    const packets = playInputs(imported.library, imported.documents[0], [
      'continue',
      'continue',
      'option 1',
      ...Array(7).fill('continue'),
    ]);
    expect(packets.flat().filter(([name]) => !name.startsWith('send'))).toEqual([
      ['performAnimation', 866],
      ['giveItem', 4151, 1],
      ['performAnimation', 860],
    ]);
  });

  it('understands constants, helpers, named arguments and every kind of string', async () => {
    const imported = await importKotlin([fixture('kotlin/Chandler.kt')]);
    const [chandler, cellar] = imported.documents;
    expect(imported.diagnostics).toEqual([]);
    expect([chandler.kotlin, chandler.npc, cellar.closeable]).toEqual([undefined, { name: 'Chandler', id: 1 }, false]);
    expect(rowsOf(imported).map((row) => [row.text ?? row.action, ...(row.actions ?? [])].join(' | ')))
      .toMatchInlineSnapshot(`
      [
        "Welcome, {player_name()}!
      We sell ropes and tar \\{at cost}.",
        "Café prices? Under $5? | animate(866)",
        "Not one coin?",
        "That is 6 coins. | take_item(995, 6) | give_item(954)",
        "You have only {item_count(995)}.",
        "You sweep the floor. | give_item(995, 4)",
        "No credit.
      No "returns".",
        "close_chatbox()",
      ]
    `);
    expect(cardsOf(imported, 1)).toMatchObject([
      {
        statements: [
          { action: 'message("The door slams.")' },
          { text: 'It is dark down here.' },
          { text: 'At least I have a rope.', condition: 'has_item(954)' },
          { action: 'close_chatbox()' },
          { action: 'give_item(1939)' },
        ],
        exit: { link: { type: 'entry', dialogue: chandler.id, entry: chandler.entries[0].id } },
      },
    ]);
  });

  it('gives every card a position, and every card and row its line', async () => {
    const imported = await importKotlin([fixture('ruse/Ferryman.kt')]);
    expect(Object.keys(imported.documents[0].positions).sort()).toEqual(
      cardsOf(imported)
        .map(({ id }) => id)
        .sort(),
    );
    expect(
      rowsOf(imported)
        .map(({ id }) => imported.origins.get(id).line)
        .sort(),
    ).toEqual([10, 22, 26, 32]);
  });

  it.each([
    ['a\\n b', 'a\nb'],
    ['a\\nb c', 'ab\nc'],
    ['a \\nb c', 'a b\nc'],
    ['a\\n \\n b', 'a\n\nb'],
    ['a\\n', 'a'],
    ['$5 \\${x}', '$5 $\\{x}'],
    ['${true} ${1.0} ${7 / 2}', '{server_text("true")} {server_text("1.0")} {server_text("7 / 2")}'],
  ])('reads the engine’s text "%s" as %j', async (kotlin, text) => {
    expect(rowsOf(await importText(inClass(`plainMessage("${kotlin}")`)))[0].text).toBe(text);
  });

  it('keeps what it does not understand, with the imports and members that it needs', async () => {
    const body = `if (!Bank.isOpen(player) && player.inventory.contains(1)) npcMessage(1, "Visit $visits") { open(TAB) }`;
    const members = '  private var visits = 0\n  private fun open(tab: Int) {\n    Bank.show(player, tab)\n  }';
    const imported = await importText(`import x.Bank\nimport x.Unused\nconst val TAB = 2\n${inClass(body, members)}`);
    expect(imported.diagnostics).toEqual([]);
    expect(rowsOf(imported)).toMatchObject([
      {
        condition: 'not server_test("Bank.isOpen(player)") and has_item(1)',
        text: 'Visit {server_text("visits")}',
        actions: ['server_do("open(TAB)")'],
      },
    ]);
    expect(imported.documents[0].kotlin).toEqual({
      imports: ['x.Bank'],
      members: 'private var visits = 0\n\nprivate fun open(tab: Int) {\n  Bank.show(player, tab)\n}\n\nval TAB = 2',
    });
  });

  it('keeps an action that returns early in one piece, under a label that the export has', async () => {
    const body =
      'plainMessage("a") {\nval n = roll()\nif (n > 5) return@plainMessage\nall.forEach { return@forEach }\n}';
    expect(rowsOf(await importText(inClass(body)))[0].actions).toEqual([
      'server_do("run {\\nval n = roll()\\nif (n > 5) return@run\\nall.forEach { return@forEach }\\n}")',
    ]);
  });

  it('spells out a helper’s parameters in the code that it keeps', async () => {
    const members = 'fun pay(n: Int) = plainMessage("Paid") { Log.write("$n coins", n * 2) }';
    expect(rowsOf(await importText(inClass('pay(1 + 2)', members)))[0].actions).toEqual([
      'server_do("Log.write(\\"${(1 + 2)} coins\\", (1 + 2) * 2)")',
    ]);
  });

  it.each([
    ['optionMessage("a", "b")\nplainMessage("late")', '', '4 behind-menu'],
    ['plainMessage("a") { giveItem(1) }\nif (player.inventory.contains(1)) plainMessage("b")', '', '4 read-early'],
    [
      'plainMessage("a") { giveItem(1) }\nnext()',
      'fun next() { plainMessage("${player.inventory.getAmount(1)}") }',
      '6 read-early',
    ],
    ['plainMessage("a")\nif (player.inventory.contains(1)) player.inventory.add(2, 1)', '', '4 runs-early'],
    ['val roll = Misc.random(3)\nplainMessage("$roll $roll")', '', '3 read-early'],
    ['plainMessage("a") { openNewDialogue(Guard(player)) }', '', '3 engine-differs'],
    [`playerMessage("${'word '.repeat(50)}")`, '', '3 engine-differs'],
    ['optionMessage("alone")', '', '3 engine-differs'],
    ['for (i in 1..3) plainMessage("$i")', '', '3 kept-as-code'],
    ['closeMessage { openNewDialogue(Elsewhere(player)) }', '', '3 kept-as-code'],
    ['npcMessage(Ids.next(), "a")', '', '3 left-out'],
    ['optionMessage("a", "b",\noption3 = { plainMessage("c") })', '', '4 left-out'],
    ['', '}\nenum class Mood { GLAD', '6 left-out'],
  ])('warns with the line about %j', async (body, members, warning) => {
    expect(warningsOf(await importText(inClass(body, members)))).toEqual([warning]);
  });

  it('makes an entry of each stage that another file starts, and links to dialogues of the project', async () => {
    const guard = inClass('closeMessage { openNewDialogue(FerrymanPortable(player, stage = "loan")) }');
    const both = await importKotlin([{ path: 'Guard.kt', text: guard }, fixture('ruse/FerrymanPortable.kt')]);
    const ferryman = both.documents[1];
    const link = { type: 'entry', dialogue: ferryman.id, entry: ferryman.entries[1].id };
    expect(ferryman.entries.map(({ name }) => name)).toEqual(['start', 'loan']);
    expect(cardsOf(both)[0].exit.link).toEqual(link);
    expect(cardsOf(await importText(guard, both.library))[0].exit.link).toEqual(link);
  });

  it('reads numbered stages', async () => {
    const text = `class Guard(player: Player, val step: Int = 0) : Dialogue(player) { override fun execute() {
      if (step == 0) closeMessage { openNewDialogue(Guard(player, step + 1)) } else plainMessage("Step $step") } }`;
    const imported = await importText(text);
    expect(cardsOf(imported).map(({ name }) => name)).toEqual(['start', '1']);
    expect(rowsOf(imported).at(-1).text).toBe('Step 1');
  });

  it.each([
    ['plainMessage("a")\nplainMessage("b",, "c")\nplainMessage("d")', 4, /not valid Kotlin/],
    ['plainMessage("a")\nplainMessage("b)\nplainMessage("c")', 4, /closing "/],
    ['plainMessage("a")\nplainMessage("\\x41")', 4, /no escape \\x/],
    ['if (true) {', 6, /not valid Kotlin/],
    [`plainMessage(${'('.repeat(300)}"a"${')'.repeat(300)})`, 3, /limit of 200/],
    ['plainMessage(LOOP)\n}\nval LOOP: String = LOOP\nfun f() {', 5, /limit of 200/],
  ])('refuses %j with its line', async (body, line, message) => {
    await expect(importText(inClass(body))).rejects.toMatchObject({
      diagnostic: { message: expect.stringMatching(message), place: { file: 'Guard.kt', line } },
    });
  });

  it('refuses helpers that multiply past the limit', async () => {
    const members = Array.from({ length: 40 }, (_, n) => `fun f${n}(n: Int) { f${n + 1}(1); f${n + 1}(1) }`).join('\n');
    await expect(importText(inClass('f0(1)', `${members}\nfun f40(n: Int) { giveItem(1) }`))).rejects.toThrow(
      /limit of 100,000/,
    );
  });
});

describe('recognising Kotlin', () => {
  const [{ recognises }] = importers;

  it('claims dialogues, damaged ones too, and files of constants', () => {
    const text = readFixture('ruse/Ferryman.kt');
    expect(
      [text, text.slice(0, 120), inClass(''), 'object Npcs {\n  const val HANS = 0\n}'].map(recognises),
    ).not.toContain(false);
  });

  it('leaves Java and JSON alone', () => {
    const java =
      'package a;\nimport com.ruse.model.Item;\npublic class Hans extends Dialogue {\n  public void execute() {}\n}';
    const json = JSON.stringify({ members: inClass('') }, null, 2);
    expect([java, json, readFixture('ruse/packets.json')].map(recognises)).not.toContain(true);
  });
});
