import { CodeWriter } from '../../../../../core/code-writer.ts';
import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import { isPlainFileName, unusedName } from '../../../../../core/names.ts';
import { simpleName } from '../../../../../source/java/tree.ts';
import { className, commentLines, isPackageName, quote } from '../../../../../source/java/writing.ts';
import type { World } from '../../../../../world/world.ts';
import type { WriteFiles } from '../../../../format.ts';
import { type Command, type KeptJava, usageOf } from '../../../model.ts';
import { USUAL_PACKAGE } from '../index.ts';
import { noteLines } from '../notes.ts';
import { report } from '../report.ts';
import { methodsFor, writeBody } from './body.ts';
import { SUPPORT_CLASS, writeSupport } from './support.ts';

export const USUAL_IMPORTS = [
  ...['Command', 'CommandResult', 'RSCommand', 'Rights'].map((name) => `com.rs.commands.${name}`),
  'com.rs.game.player.Player',
];

/** A class with one of these names would clash with an import, or hide `java.lang`'s from the whole package. */
const RESERVED = new Set([
  ...USUAL_IMPORTS.map(simpleName),
  ...(
    `${SUPPORT_CLASS} CommandManager Animation Graphics WorldTile Boolean Byte Character Class Double Enum Error ` +
    'Exception Float IllegalStateException Integer Long Math Number NumberFormatException Object Override Package ' +
    'Process Record Runnable Runtime Short String StringBuilder System Thread Throwable Void'
  ).split(' '),
]);

const LONGEST_NAME = 60;
const TEXT_COMMENT_OR_WORD = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\/|\.?[\w$]+/g;

export const write: WriteFiles<Command> = (commands, { library, settings }) => {
  const diagnostics: Diagnostic[] = [];
  const wanted = settings.package?.trim() ?? USUAL_PACKAGE;
  const packageName = isPackageName(wanted) ? wanted : USUAL_PACKAGE;
  if (packageName !== wanted)
    diagnostics.push(report('bad-setting', `“${wanted}” is no Java package, as ${USUAL_PACKAGE} is.`, {}));
  const pathOf = (name: string): string => `src/${packageName.replaceAll('.', '/')}/${name}.java`;

  const names = [SUPPORT_CLASS];
  const files = commands.map((command, index) => {
    const name = unusedName(wantedName(command), names, '');
    names.push(name);
    const code = command.java ? renamed(command.java, name) : madeCode(command, library, diagnostics);
    // Commands from one file share its other classes, which a package can hold only once.
    if (command.java && commands.slice(0, index).some(({ java }) => java?.neighbours === command.java?.neighbours))
      delete code.neighbours;
    return { path: pathOf(name), text: writeClass(command, code, packageName, name, library) };
  });
  if (files.some(({ text }) => text.includes(`${SUPPORT_CLASS}.`)))
    files.push({ path: pathOf(SUPPORT_CLASS), text: writeSupport(packageName) });
  return { files, diagnostics };
};

function wantedName({ name, java }: Command): string {
  if (name === java?.className && /^\w+$/.test(name) && !RESERVED.has(name)) return name;
  const stem = className(name, 'Typed').slice(0, LONGEST_NAME);
  const isTaken =
    RESERVED.has(stem) || !isPlainFileName(stem) || java?.imports.some((each) => simpleName(each) === stem);
  return isTaken ? `${stem}Command` : stem;
}

function madeCode(command: Command, world: World, diagnostics: Diagnostic[]): KeptJava {
  const imports = new Set<string>();
  const { body, broken } = writeBody(command, world, imports);
  for (const source of broken) {
    diagnostics.push(report('unwritable', `“${source}” cannot be written for Matrix.`, { document: command.id }));
  }
  return { imports: [...imports], members: methodsFor(body).join('\n\n'), body };
}

/** Constructors and the like follow the class's name. */
function renamed(java: KeptJava, name: string): KeptJava {
  const follow = (code: string): string =>
    code.replace(TEXT_COMMENT_OR_WORD, (word) => (word === java.className ? name : word));
  return {
    ...java,
    members: follow(java.members),
    body: follow(java.body),
    heritage: java.heritage && follow(java.heritage),
    neighbours: java.neighbours && follow(java.neighbours),
  };
}

function writeClass(command: Command, java: KeptJava, packageName: string, name: string, world: World): string {
  const code = new CodeWriter();
  const lines = (text: string): void =>
    text
      .trimEnd()
      .split('\n')
      .forEach((line) => code.line(line));
  const own = java.imports.map((each) => each.trim().replace(/^import\s+|\s*;$/g, '')).filter(Boolean);
  const usual = USUAL_IMPORTS.filter((each) => !own.some((other) => simpleName(other) === simpleName(each)));
  const fields = [
    `name = ${quote(command.word)}`,
    `usage = ${quote(usageOf(command))}`,
    `rights = Rights.${command.rights}`,
    ...(command.aliases.length > 0 ? [`aliases = {${command.aliases.map(quote).join(', ')}}`] : []),
  ];

  for (const line of noteLines(command, name, world)) code.line(line);
  code.line(`package ${packageName};`).gap();
  for (const each of [...new Set([...usual, ...own])].sort()) code.line(`import ${each};`);
  code.gap();
  for (const line of commentLines(command.comment)) code.line(line);
  code.block(`public class ${name} ${java.heritage ?? 'implements RSCommand'}`, () => {
    code.line(`@Command(${fields.join(', ')})`).line('@Override');
    code.block(`public CommandResult run${java.parameters ?? '(Player player, String[] args)'}`, () =>
      lines(java.body),
    );
    if (java.members.trim() === '') return;
    code.line('');
    lines(java.members);
  });
  if (java.neighbours) lines(`\n${java.neighbours}`);
  return code.toString();
}
