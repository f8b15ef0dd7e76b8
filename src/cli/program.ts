import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { messageOf, Refusal } from '../core/diagnostics.ts';
import { LIMITS } from '../core/limits.ts';
import { FORMATS } from '../project/export.ts';
// The others load when they are asked for. All of them need most of what this one does.
import { check } from './commands/check.ts';
import { Failure, type Host, STATUS, type Status } from './host.ts';
import { describe } from './report.ts';

const DEFAULT_PORT = 7317;
const PATHS = ['<PATH...>', 'project folders, other folders or files, which together form one project'] as const;

/** Runs one command line. Never throws. */
export async function runProgram(args: string[], host: Host): Promise<Status> {
  let status: Status = STATUS.fine;
  try {
    await defineProgram(host, (result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.fine : STATUS.wrongUsage;
    if (error instanceof Refusal) host.tell(describe(error.diagnostic));
    else if (error instanceof Failure) host.tell(error.message);
    else host.tell(`Questwright stopped at a fault of its own: ${messageOf(error)}`);
    return STATUS.failed;
  }
}

function defineProgram(host: Host, finish: (status: Status) => void): Command {
  // Each command is loaded when it is run, as loading them all takes longer than most runs do.
  const action =
    <Subject, Options>(load: () => Promise<(subject: Subject, options: Options, host: Host) => Promise<Status>>) =>
    async (subject: Subject, options: Options): Promise<void> =>
      finish(await (await load())(subject, options, host));

  const program = new Command('questwright')
    .exitOverride()
    .configureOutput({ writeOut: (text) => host.print(text.trimEnd()), writeErr: (text) => host.tell(text.trimEnd()) })
    .showHelpAfterError('Add --help to see what can be given.')
    .enablePositionalOptions()
    .helpCommand(true)
    .version(version)
    .description('Without a command, serves the studio on 127.0.0.1.')
    .argument('[FOLDER]', 'the project to save to; without one, the studio saves in the browser')
    .option('--port <N>', 'the port, or 0 for any free one', wholeNumber(0, 65_535), DEFAULT_PORT)
    .option('--no-open', 'do not open the browser')
    .action(action(async () => (await import('./commands/serve.ts')).serve));

  program
    .command('init')
    .description('make an empty project, or the sample')
    .argument('<FOLDER>', 'where to make it', folderName)
    .option('--sample', 'make the sample, Gullhaven')
    .action(action(async () => (await import('./commands/init.ts')).init));
  program
    .command('import')
    .description('add documents to a project, making it if need be')
    .argument(...PATHS)
    .requiredOption('--into <FOLDER>', 'the project', folderName)
    .action(action(async () => (await import('./commands/import.ts')).importInto));
  program
    .command('check')
    .description('list errors and warnings')
    .argument(...PATHS)
    .option('--client <JAR>', 'the game client, to check every hook file against')
    .option('--api <JAR>', 'the bot’s API, likewise')
    .option('--json', 'print one JSON object')
    .action(action(() => Promise.resolve(check)));
  program
    .command('export')
    .description('write the files that a server loads')
    .argument(...PATHS)
    .addOption(
      new Option('--to <FORMAT>', 'the format')
        .choices(FORMATS.map(({ exporter }) => exporter.id))
        .makeOptionMandatory(),
    )
    .requiredOption('--out <FOLDER>', 'where to write', folderName)
    .option('--force', 'write in spite of errors')
    .action(action(async () => (await import('./commands/export.ts')).exportTo));
  program
    .command('play')
    .description('play in the terminal, one input a line')
    .argument(...PATHS)
    .option('--start <NAME>', 'an NPC, a dialogue, Dialogue/entry, or an entry')
    .option('--player <FILE>', 'the player, as JSON')
    .option('--seed <N>', 'the seed of everything random', wholeNumber(-(2 ** 31), 2 ** 32 - 1), 1)
    .option('--json', 'print one JSON object a line')
    .action(action(async () => (await import('./commands/play.ts')).playInTerminal));
  program
    .command('merge')
    .description('merge three versions of a project’s file into OURS, as a merge driver for git')
    .arguments('<BASE> <OURS> <THEIRS>')
    .action(async (base: string, ours: string, theirs: string) => {
      const { merge } = await import('./commands/merge.ts');
      finish(await merge(base, ours, theirs));
    });
  program
    .command('explore')
    .description('search every play for traps, stuck quests and lines that are never reached')
    .argument(...PATHS)
    .option('--budget <N>', 'the most states to search', wholeNumber(1, 100_000_000), LIMITS.exploredStates)
    .option('--json', 'print one JSON object')
    .action(action(async () => (await import('./commands/explore.ts')).exploreProject));
  program
    .command('test')
    .description('replay the recorded playtests')
    .argument('<FOLDER>', 'the project', folderName)
    .action(action(async () => (await import('./commands/test.ts')).runTests));
  return program;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

/** An unset shell variable must not come to mean the current folder. */
function folderName(text: string): string {
  if (text === '') throw new InvalidArgumentError('Expected the name of a folder.');
  return text;
}
