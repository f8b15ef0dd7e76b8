// The statements of `run`. Above each condition and action stands its source, which the importer reads back.
import { CodeWriter } from '../../../../../core/code-writer.ts';
import { Unwritable } from '../../../../../source/expression-writer.ts';
import { helpersFor } from '../../../../../source/java/dialect.ts';
import { claimName, commentLines, isPackageName, quote } from '../../../../../source/java/writing.ts';
import type { World } from '../../../../../world/world.ts';
import { type Command, localsOf } from '../../../model.ts';
import { USUAL_REFUSAL } from '../../../play/step.ts';
import { type JavaLocal, scriptWriter } from './script.ts';

const INVALID = 'return CommandResult.INVALID_ARGS;';

const REST = `static String rest(String[] args, int first) {
    StringBuilder text = new StringBuilder(args[first]);
    for (int index = first + 1; index < args.length; index++) text.append(' ').append(args[index]);
    return text.toString();
}`;

/** The static methods that this code calls. */
export function methodsFor(code: string): string[] {
  return [...(/\brest\(args\b/.test(code) ? [REST] : []), ...helpersFor(code)];
}

/** `broken` lists the sources that could not be written. Each throws in its place. */
export function writeBody(command: Command, world: World, imports: Set<string>): { body: string; broken: string[] } {
  const code = new CodeWriter();
  const locals = javaLocals(command);
  const writer = scriptWriter(world, locals, imports);
  const broken: string[] = [];
  const lines = (text: string): void => text.split('\n').forEach((line) => code.line(line));
  const attempt = (source: string, write: () => void): void => {
    for (const line of commentLines(source)) code.line(line);
    try {
      write();
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      broken.push(source);
      code.line(`if (true) throw new IllegalStateException(${quote(`Broken: ${source}`)});`);
    }
  };

  writeArguments(command, locals, code);
  const { condition, refusal = USUAL_REFUSAL } = command;
  code.gap();
  if (condition) {
    attempt(condition, () =>
      code.block(`if (!(${writer.expression(condition, 'boolean')}))`, () =>
        lines(`player.getPackets().sendGameMessage(${quote(refusal)});\nreturn CommandResult.NO_RIGHTS;`),
      ),
    );
  }
  code.gap();
  for (const action of command.actions) attempt(action, () => lines(`${writer.action(action)};`));
  return { body: code.line('return CommandResult.SUCCESS;').toString(), broken };
}

/** A name with a capital could hide a class, and one beyond ASCII depends on the compiler's charset. */
function javaLocals(command: Command): JavaLocal[] {
  const taken = new Set(['player', 'args', 'notANumber', 'java', 'com']);
  return localsOf(command).map((local) => {
    const plain = local.name.replace(/\W/g, '').replace(/^[A-Z]+/, (start) => start.toLowerCase());
    return { ...local, javaName: claimName(isPackageName(plain) ? plain : `the_${plain}`, taken) };
  });
}

function writeArguments({ arguments: all }: Command, locals: JavaLocal[], code: CodeWriter): void {
  const rows = all.map((argument, index) => {
    const { name, type, fallback } = argument;
    const javaName = locals[index]?.javaName ?? name;
    const typed = { whole: `Integer.parseInt(args[${index}])`, word: `args[${index}]`, rest: `rest(args, ${index})` }[
      type
    ];
    const absent = typeof fallback === 'string' ? quote(fallback) : fallback;
    const value = absent === undefined ? typed : `args.length > ${index} ? ${typed} : ${absent}`;
    const note = javaName === name ? '' : ` ${commentLines(`$${name}`).join('')}`;
    return { argument, javaName, assignment: `${javaName} = ${value};${note}` };
  });
  const required = all.findLastIndex(({ fallback }) => fallback === undefined) + 1;
  if (required > 0) code.line(`if (args.length < ${required}) ${INVALID}`);

  const numbers = rows.filter(({ argument }) => argument.type === 'whole');
  if (numbers.length > 0) {
    code.line(`int ${numbers.map(({ javaName }) => javaName).join(', ')};`);
    code.line('try {').indented(() => numbers.forEach(({ assignment }) => code.line(assignment)));
    code.block('} catch (NumberFormatException notANumber)', () => code.line(INVALID));
  }
  for (const { argument, javaName, assignment } of rows) {
    if (argument.type !== 'whole') {
      code.line(`String ${assignment}`);
      continue;
    }
    const tests = [
      ...(argument.least === undefined ? [] : [`${javaName} < ${argument.least}`]),
      ...(argument.most === undefined ? [] : [`${javaName} > ${argument.most}`]),
    ];
    if (tests.length > 0) code.line(`if (${tests.join(' || ')}) ${INVALID}`);
  }
}
