import { expect, test } from 'vitest';
import { loadWasm } from '../../../../source/testing/wasm.ts';
import { checkCommand } from '../../checks/index.ts';
import { readCommand, writeCommand } from '../../file.ts';
import { commandOf, libraryOf, randomCommands } from '../../testing/commands.ts';
import { write } from './export/write.ts';
import { read } from './import/read.ts';
import { importer } from './index.ts';

const exported = (commands, settings = {}) => write(commands, { library: libraryOf(...commands), settings });
const imported = (...texts) =>
  read(
    texts.map((text, index) => ({ path: `${index}.java`, text })),
    { library: libraryOf(), loadWasm },
  );
const withoutIds = (value) => JSON.parse(JSON.stringify(value, (key, each) => (key === 'id' ? undefined : each)));
const classOf = (body, members = '') => `package game;
import static com.rs.commands.CommandResult.*;
public class Jump implements RSCommand {
  @Command(name = "jump", usage = "jump EAST NORTH", rights = Rights.ADMIN, aliases = "j")
  public CommandResult run(Player p, String[] words) {
    ${body}
  }
  ${members}
}`;
const guarded = (code) => `try { ${code} } catch (NumberFormatException bad) { return INVALID_ARGS; } return SUCCESS;`;

test('exported commands come back as they were', async () => {
  const commands = [
    ...randomCommands(60, 3),
    commandOf('Server', {
      condition: 'server_test("player.isDead() // why") or chance(5)',
      actions: ['server_do("int a = 1;\\nplayer.heal(a);")', 'message(server_text("7") + dice(6))'],
    }),
  ];
  const { files, diagnostics } = exported(commands);
  expect(diagnostics).toEqual([]);
  expect(files.filter(({ text }) => !importer.recognises(text) || /[^\n -~]/.test(text))).toEqual([]);
  const back = await imported(...files.map(({ text }) => text));
  expect(back.diagnostics).toEqual([]);
  expect(withoutIds(back.documents)).toEqual(withoutIds(commands));
  expect(back.variables).toEqual(expect.arrayContaining(libraryOf().variables));
});

test('edited code counts, and not the comment above it', async () => {
  const [{ text }] = exported([commandOf('Gift', { actions: ['give_item("coins", 5)'] })]).files;
  expect((await imported(text.replace('995, 5', '995, 6'))).documents[0].actions).toEqual(['give_item(995, 6)']);
});

test('class names keep clear of imports and of each other, and support is written only when needed', () => {
  const namesOf = (commands) => exported(commands, { package: 'a.b' }).files.map(({ path }) => path);
  expect(namesOf(['Player', 'Heal', 'HEAL'].map((name) => commandOf(name)))).toEqual([
    'src/a/b/PlayerCommand.java',
    'src/a/b/Heal.java',
    'src/a/b/HEAL2.java',
  ]);
  expect(namesOf([commandOf('Go', { actions: ['$lit = true'] })])).toContain('src/a/b/CommandState.java');
});

test('a bad package and a broken action are errors', () => {
  const { diagnostics } = exported([commandOf('Go', { actions: ['teleport('] })], { package: 'a b' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['matrix-java/bad-setting', 'matrix-java/unwritable']);
});

test.each([
  [
    guarded(`p.resetWalkSteps(); if (words.length <= 1) { return INVALID_ARGS; }
      p.setNextWorldTile(new WorldTile(Integer.valueOf(words[0]), Integer.valueOf(words[1]), p.getPlane()));`),
    {
      arguments: [
        { name: 'east', type: 'whole' },
        { name: 'north', type: 'whole' },
      ],
      actions: ['teleport($east, $north, player_height())'],
    },
  ],
  [
    guarded(`int amount = 1; if (words.length > 0) amount = Integer.parseInt(words[0]);
      if (amount <= 0 || amount >= 10) return INVALID_ARGS; p.getSkills().addXp(Skills.HITPOINTS, amount * 2);`),
    {
      arguments: [{ name: 'amount', least: 1, most: 9, fallback: 1 }],
      actions: ['give_skill_xp("constitution", $amount * 2)'],
    },
  ],
  [
    'if (words.length != 0) { p.sendMessage("Hi " + String.join(" ", words)); return SUCCESS; } return INVALID_ARGS;',
    { arguments: [{ type: 'rest' }], actions: ['message("Hi " + $east)'] },
  ],
  [
    `if (p.getInventory().containsItem(995, 5) && p.getPlane() == 0) p.setNextAnimation(new Animation(7));
      else { p.sendMessage("No."); return NO_RIGHTS; } return SUCCESS;`,
    { condition: 'has_item(995, 5) and player_height() == 0', refusal: 'No.', actions: ['animate(7)'] },
  ],
])('a hand-written body is understood: %s', async (body, expected) => {
  const { documents, diagnostics, origins } = await imported(classOf(body));
  expect(diagnostics).toEqual([]);
  expect(documents).toMatchObject([{ word: 'jump', aliases: ['j'], rights: 'ADMIN', ...expected }]);
  expect(origins.get(documents[0].id)).toEqual({ file: '0.java', line: 4 });
});

test.each([
  'p.heal(); return SUCCESS;',
  'p.sendMessage(words[0]); return SUCCESS;',
  'if (words.length != 1) return INVALID_ARGS; return SUCCESS;',
  'if (words.length > 0) { p.sendMessage("a"); } return INVALID_ARGS;',
  'p.sendMessage("a"); if (words.length < 1) return INVALID_ARGS; return SUCCESS;',
  'if (words.length < 1) return INVALID_ARGS; int a = Integer.parseInt(words[0]); return SUCCESS;',
  'p.sendMessage("" + 7 / 2); return SUCCESS;',
  'p.resetWalkSteps(); return SUCCESS;',
])('a body that the form would play differently is kept: %s', async (body) => {
  const { documents, diagnostics } = await imported(classOf(body));
  expect(documents[0].java.body).toBe(body);
  expect(diagnostics).toMatchObject([{ code: 'matrix-java/kept-as-written', place: { line: 6 } }]);
});

test('kept Java is stored, and exported with its imports, parameters and members under a new title', async () => {
  const { documents } = await imported(classOf('return help("Jump"); // Why', 'public Jump() { init(); }'));
  const stored = readCommand({ path: 'jump.json', text: writeCommand(documents[0]) });
  const [{ text }] = exported([{ ...stored, name: 'Leap' }]).files;
  for (const part of [
    'import static com.rs.commands.CommandResult.*;',
    'run(Player p, String[] words)',
    'help("Jump"); // Why',
    'public Leap() { init(); }',
  ])
    expect(text).toContain(part);
});

test.each([
  ['not-public', (text) => text.replace('public class', 'class')],
  ['not-a-command', (text) => text.replace('implements RSCommand', '')],
  ['no-annotation', (text) => text.replace(/@Command.*/, '')],
  ['annotation-on-class', (text) => text.replace(/(public class.*)\n(.*)/, '$2\n$1')],
  ['annotation-field', (text) => text.replace('Rights.ADMIN', 'Rights.OWNER')],
  ['no-command', (text) => text.replace('run(', 'execute(')],
  ['no-constructor', () => classOf('return SUCCESS;', 'Jump(int a) {}')],
  ['forgetful-field', () => classOf('uses++; return SUCCESS;', 'int uses;')],
  ['silent-refusal', () => classOf('if (p.isDead()) return NO_RIGHTS; return SUCCESS;')],
])('%s is reported', async (code, spoil) => {
  const { diagnostics } = await imported(spoil(classOf('return SUCCESS;')));
  expect(diagnostics[0].code).toBe(`matrix-java/${code}`);
});

test('two imported classes with one name collide', async () => {
  const { documents } = await imported(classOf('return SUCCESS;'), classOf('return SUCCESS;'));
  expect(checkCommand(documents[0], libraryOf(...documents))[0].code).toBe('command/collision');
});

test('a helper class that two commands of one file share is exported once', async () => {
  const second = classOf('return SUCCESS;').replace(/[^]*public class Jump/, 'class Hop');
  const { documents } = await imported(`${classOf('return Helper.go();')}\n${second}\nclass Helper {}`);
  expect(exported(documents).files.map(({ text }) => text.endsWith('\nclass Helper {}\n'))).toEqual([true, false]);
});
