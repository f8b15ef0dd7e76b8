import { describe, expect, it } from 'vitest';
import { callsOf } from '../../../../../world/catalogue/index.ts';
import {
  go,
  newAction,
  newArm,
  newCard,
  newDialogue,
  newLine,
  newMenu,
  newOption,
  toCard,
  toEnd,
} from '../../../build.ts';
import { bigDialogue, kitchenSink, libraryOf } from '../testing/dialogues.ts';
import { KOTLIN_CALLS } from './calls.ts';
import { write } from './write.ts';

const exported = (dialogues, settings = { package: 'game.talk' }, all = dialogues) =>
  write(dialogues, { library: libraryOf(all), settings });
const dialogueOf = (...cards) => ({ ...newDialogue('Guard', cards), npc: { name: 'Guard', id: 9 } });
const codeOf = (...cards) => exported([dialogueOf(...cards)]).files[0].text;
const npc = (text, actions = []) => newLine({ kind: 'npc' }, text, actions);

describe('the Kotlin export', () => {
  it('writes a class that reads like the graph', () => {
    const paid = newCard('Paid', [npc('Thanks.', ['take_item("coins", 2)', '$n += 1']), npc('That makes {$n}.')]);
    const gate = newCard('Gate', [npc('Halt, {player_name()}!'), newAction('$met = true')]);
    gate.exit = newMenu([
      { ...newOption('Pay', toCard(paid)), condition: 'has_item("coins", 2)' },
      newOption('Dance', toEnd(['animate(866)'])),
    ]);
    expect(codeOf(gate, paid)).toMatchInlineSnapshot(`
      "// Written by Questwright. The next export replaces this file.
      package game.talk

      import com.ruse.world.entity.impl.player.Player

      class Guard @JvmOverloads constructor(player: Player, stage: String = "start") :
          StagedDialogue(player, stage, name = "Guard") {

          // Guard
          private val guard = 9

          private var met by variable("met", false)
          // Counts /* up
          // and */ down
          private var n by variable("n", 0.0)

          override fun play(stage: String) {
              when (stage) {
                  "start" -> jump("Gate")
                  "Gate" -> playGate()
                  "Paid" -> playPaid()
              }
          }

          private fun playGate() {
              npcLine(guard, "Halt, \${player.username}!")
              then { met = true }
              menu {
                  if (player.inventory.getAmount(995) >= 2) option("Pay") { jump("Paid") }
                  option("Dance") { closeMessage { performAnimation(866) } }
              }
          }

          private fun playPaid() {
              npcLine(guard, "Thanks.") {
                  player.inventory.delete(995, 2)
                  n += 1.0
              }
              then { npcLine(guard, "That makes \${show(n)}.") }
              closeMessage()
          }
      }
      "
    `);
  });

  it('has Kotlin for every Ruse call of the catalogue', () => {
    expect(Object.keys(KOTLIN_CALLS).sort()).toEqual(
      callsOf('ruse')
        .map(({ name }) => name)
        .sort(),
    );
  });

  it.each([
    ['{1 / 2}', '"${show(1.0 / 2.0)}"'],
    ['{$n / $N}', '"${show(divide(n, n2))}"'],
    ['{item_count(995) + 1}', '"${show(player.inventory.getAmount(995).toDouble() + 1.0)}"'],
    ['{$met or $met and $met}', '"${show((met || met) && met)}"'],
    ['{skill_level("prayer")}', '"${(player.skillManager.getMaxLevel(Skill.PRAYER) / 10)}"'],
    ['$gold "a" \\ \u{1F600}\n', '"\\$gold \\"a\\" \\\\ \\ud83d\\ude00\\n"'],
  ])('writes the text %j as %s', (text, kotlin) => {
    expect(codeOf(newCard('', [npc(text)]))).toContain(`npcLine(guard, ${kotlin})`);
  });

  it('gives each dialogue a class of its own, in the folders of the package', () => {
    const names = ['Player', 'harbour clerk', 'Harbour-Clerk', '3 wishes', 'Café', 'дракон', 'aux', 'StagedDialogue'];
    const { files } = exported(names.map((name) => newDialogue(name, [newCard()])));
    const classes =
      'PlayerDialogue HarbourClerk HarbourClerk2 Dialogue3Wishes Cafe DialogueUntitled AuxDialogue StagedDialogueDialogue StagedDialogue';
    expect(files.map(({ path }) => path)).toEqual(classes.split(' ').map((name) => `game/talk/${name}.kt`));
  });

  it('starts at the first entry, whatever its name', () => {
    expect(exported(kitchenSink()).files[1].text).toContain('stage: String = "begin"');
  });

  it.each(['', 'a..b', '../up', 'my.object', '1st', 'kotlin.talk'])('refuses the package %j', (name) => {
    const { files, diagnostics } = exported([dialogueOf(newCard())], { package: name });
    expect(diagnostics).toMatchObject([{ code: 'ruse-kotlin/package', severity: 'error' }]);
    expect(files[0].path).toBe('com/ruse/world/content/dialogue/impl/Guard.kt');
  });

  it('names the place of a jump to a dialogue that is not exported', () => {
    const [first, second] = kitchenSink();
    expect(exported([second], undefined, [first, second]).diagnostics).toMatchObject([
      {
        code: 'ruse-kotlin/jump-outside-export',
        severity: 'error',
        place: { document: second.id, card: second.entries[0].card, row: 'exit' },
      },
    ]);
  });

  it('closes the chatbox where content is broken, and writes the rest', () => {
    const broken = ['{1 +}', '{$unknown}', '{nothing()}', '{1 + true}', '{skill_level("juggling")}'];
    const code = codeOf(
      newCard(
        'A',
        [...broken.map((text) => npc(text)), npc('Fine.'), newAction('$twice = 1')],
        go({ type: 'card', card: 'gone' }),
      ),
      newCard('B', [], { type: 'branch', arms: [newArm('(')], otherwise: { type: 'none' } }),
    );
    expect(code.match(/has an error/g)).toHaveLength(broken.length + 2);
    expect(code).toContain('npcLine(guard, "Fine.")');
  });

  it('spreads a large dialogue over several methods and classes', () => {
    const code = exported([bigDialogue(600)]).files[0].text;
    expect(code).toContain('else -> Part2().play(stage)');
    const longestRun = Math.max(...code.split(/then \{\n|fun /).map((run) => run.replace(/^ +/gm, '').length));
    expect(longestRun).toBeLessThan(16_000);
  });
});
