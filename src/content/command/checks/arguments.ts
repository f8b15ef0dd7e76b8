import { isVariableName } from '../../../world/world.ts';
import type { Problem } from '../../kind.ts';
import type { Command, CommandArgument } from '../model.ts';
import { fixOf, report } from './report.ts';

export function checkArguments(command: Command): Problem[] {
  return command.arguments.flatMap((argument, index) => [...checkArgument(command, argument, index)]);
}

function* checkArgument(command: Command, argument: CommandArgument, index: number): Generator<Problem> {
  const { id, name } = argument;
  const place = { document: command.id, row: id };
  const before = command.arguments.slice(0, index);
  const fix = (label: string, keys: Partial<CommandArgument>): Problem['fix'] =>
    fixOf(command, label, (draft) => Object.assign(draft.arguments.find((each) => each.id === id) ?? {}, keys));

  if (!isVariableName(name)) {
    yield report(
      'argument-name',
      `“${name}” will not do for an argument: use letters, digits and _, with no digit first.`,
      place,
    );
  } else if (before.some((each) => each.name === name)) {
    yield report('argument-name', `Two arguments are named ${name}.`, place);
  }
  const optional = before.find(({ fallback }) => fallback !== undefined);
  if (optional && argument.fallback === undefined) {
    const message = `${name} is required but follows the optional ${optional.name}, which can then never be left out.`;
    yield report(
      'required-after-optional',
      message,
      place,
      fix('Make it optional', { fallback: usualFallback(argument) } as Partial<CommandArgument>),
    );
  }
  if (argument.type === 'rest' && index < command.arguments.length - 1) {
    yield report(
      'rest-not-last',
      `${name} takes the rest of the line, so it must come last.`,
      place,
      fix('Make it one word', { type: 'word' }),
    );
  }
  if (argument.type !== 'whole') return;
  const { least = -Infinity, most = Infinity, fallback } = argument;
  if (least > most) {
    yield report(
      'empty-range',
      `No number is at least ${least} and at most ${most}, so ${name} takes none.`,
      place,
      fix('Swap them', { least: most, most: least }),
    );
  } else if (fallback !== undefined && (fallback < least || fallback > most)) {
    const nearest = Math.max(least, Math.min(most, fallback));
    yield report(
      'default-out-of-range',
      `The default of ${name}, ${fallback}, is outside its range.`,
      place,
      fix(`Change to ${nearest}`, { fallback: nearest }),
    );
  }
}

/** What an argument that becomes optional starts with. */
export function usualFallback(argument: CommandArgument): number | string {
  return argument.type === 'whole' ? Math.max(argument.least ?? -Infinity, Math.min(argument.most ?? 0, 0)) : '';
}
