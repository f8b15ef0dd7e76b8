// What an exported class cannot say in Java stands in one comment, for the importer.
import * as z from 'zod';
import { parseExpression } from '../../../../world/expression/parse.ts';
import { nodesIn, scriptSources } from '../../../../world/expression/source.ts';
import { type Action, type Expression, nodesOf } from '../../../../world/expression/tree.ts';
import { findListing, findVariable, type Listing, type Variable, type World } from '../../../../world/world.ts';
import type { Command } from '../../model.ts';

const MARK = '// Questwright: ';

const declared = { name: z.string(), type: z.enum(['number', 'text', 'boolean']), comment: z.string().optional() };
const notesSchema = z.object({
  title: z.string().optional(),
  variables: z
    .array(
      z.union([
        z.object({ ...declared, initial: z.union([z.number(), z.string(), z.boolean()]) }),
        z.object({ ...declared, formula: z.string() }),
      ]),
    )
    .optional(),
  items: z.array(z.object({ name: z.string(), id: z.int32().optional(), stacks: z.boolean().optional() })).optional(),
});

export type Notes = z.infer<typeof notesSchema>;

/** The line, unless there is nothing to note. */
export function noteLines(command: Command, className: string, world: World): string[] {
  const variables = new Set<Variable>();
  const items = new Set<Listing>();
  const visit = (node: Expression | Action, hidden: Command['arguments']): void => {
    const item = node.type === 'call' && node.name.endsWith('_item') ? node.args[0] : undefined;
    const listing = item?.type === 'literal' && typeof item.value === 'string' && findListing(world.items, item.value);
    if (listing) items.add(listing);
    if ((node.type !== 'variable' && node.type !== 'assign') || hidden.some(({ name }) => name === node.name)) return;
    const variable = findVariable(world, node.name);
    if (!variable || variables.has(variable)) return;
    variables.add(variable);
    const { tree } = parseExpression(variable.formula ?? '');
    if (tree) for (const part of nodesOf(tree)) visit(part, []);
  };
  if (!command.java) for (const node of scriptSources(command, {}).flatMap(nodesIn)) visit(node, command.arguments);
  const json = JSON.stringify({
    title: command.name === className ? undefined : command.name,
    variables: variables.size > 0 ? [...variables] : undefined,
    items: items.size > 0 ? [...items] : undefined,
  } satisfies Notes);
  // A percent sign escapes here, as Java would act on a backslash and a u even in a comment.
  const escape = (unit: string): string => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return json === '{}' ? [] : [MARK + json.replace(/[^ -~]|%|\\(?=u)/g, escape)];
}

/** A damaged line counts as none: the Java then has to speak for itself. */
export function notesIn(text: string): Notes {
  const line = text.split('\n').find((row) => row.startsWith(MARK)) ?? '';
  const json = line
    .slice(MARK.length)
    .replace(/%([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    return notesSchema.parse(JSON.parse(json));
  } catch {
    return {};
  }
}
