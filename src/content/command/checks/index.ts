import { checkSource } from '../../../world/expression/check.ts';
import { nodesIn, scriptSources } from '../../../world/expression/source.ts';
import type { Action, Expression } from '../../../world/expression/tree.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { type Command, type CommandArgument, localsOf } from '../model.ts';
import { checkArguments } from './arguments.ts';
import { fixOf, report } from './report.ts';
import { checkWords } from './words.ts';

/** Each with its call in the catalogue, and the methods that do it in Java. */
const PRIVILEGES = [
  { does: 'get items', call: 'give_item', java: /\.addItem\w*\s*\(/ },
  { does: 'teleport', call: 'teleport', java: /\.(?:setNextWorldTile|send\w*TeleportSpell)\s*\(/ },
  { does: 'get xp', call: 'give_skill_xp', java: /\.addXp\s*\(/ },
];

export function checkCommand(command: Command, library: Library): Problem[] {
  const words = checkWords(command, library);
  const { java } = command;
  if (java) return [...words, ...checkOpenness(command, (each) => each.java.test(java.body + java.members))];

  const place = { document: command.id };
  const sources = scriptSources(command, { locals: localsOf(command) });
  const nodes = sources.flatMap(nodesIn);
  return [
    ...words,
    ...checkArguments(command),
    ...sources.flatMap((source) => checkSource(source, { world: library, engine: 'matrix', place })),
    ...checkOpenness(command, ({ call }) => nodes.some((node) => node.type === 'call' && node.name === call)),
    ...nodes.flatMap((node) => [...checkAmount(command, node), ...checkComparison(command, node)]),
    ...(command.actions.length === 0 ? [report('does-nothing', 'The command has no actions yet.', place)] : []),
  ];
}

function checkOpenness(command: Command, isUsed: (privilege: (typeof PRIVILEGES)[number]) => boolean): Problem[] {
  const used = command.rights === 'PLAYER' ? PRIVILEGES.filter(isUsed) : [];
  if (used.length === 0) return [];
  const when = command.condition && !command.java ? ' whenever its condition holds' : '';
  const message = `Every player can ${used.map(({ does }) => does).join(' and ')} with this command${when}.`;
  const fix = fixOf(command, 'Keep it for admins', (draft) => (draft.rights = 'ADMIN'));
  return [report('open-to-all', message, { document: command.id }, fix)];
}

function argumentIn(command: Command, node: Expression | undefined): CommandArgument | undefined {
  return node?.type === 'variable' ? command.arguments.find(({ name }) => name === node.name) : undefined;
}

function checkAmount(command: Command, node: Expression | Action): Problem[] {
  if (node.type !== 'call' || !['give_item', 'take_item', 'give_skill_xp'].includes(node.name)) return [];
  const argument = argumentIn(command, node.args[1]);
  if (argument?.type !== 'whole' || (argument.least ?? -1) >= 0) return [];
  const { id, name } = argument;
  const fix = fixOf(command, 'Ask for at least 1', (draft) =>
    Object.assign(draft.arguments.find((each) => each.id === id) ?? {}, { least: 1 }),
  );
  return [
    report(
      'negative-amount',
      `A player can type a negative ${name}, and ${node.name} would get it.`,
      { document: command.id, row: id },
      fix,
    ),
  ];
}

function checkComparison(command: Command, node: Expression | Action): Problem[] {
  if (node.type !== 'binary' || !['==', '!='].includes(node.operator)) return [];
  const [side, other] = node.left.type === 'literal' ? [node.right, node.left] : [node.left, node.right];
  const argument = argumentIn(command, side);
  if (!argument || argument.type === 'whole' || other.type !== 'literal') return [];
  const text = String(other.value);
  const isTypable = text === text.toLowerCase() && (argument.type === 'rest' || !text.includes(' '));
  if (isTypable || text === argument.fallback || typeof other.value !== 'string') return [];
  const message = `$${argument.name} is never “${text}”: the server turns the line into lower case and splits it at spaces.`;
  return [report('never-equal', message, { document: command.id })];
}
