import type { Id } from '../../core/ids.ts';
import type { Local } from '../locals.ts';
import type { ValueType } from '../values.ts';
import { parseAction, parseExpression, parseTemplate } from './parse.ts';
import { print, printTemplate } from './print.ts';
import { type Action, type Expression, nodesOf, type Template } from './tree.ts';

/** One piece of a document that is written in the expression language. */
export interface Source {
  /** Text with values in it, an action, or an expression of that type. */
  role: 'template' | 'action' | ValueType;
  source: string;
  /** Where it is in its document. */
  card?: Id;
  row?: Id;
  locals?: readonly Local[];
  set(source: string): void;
}

type Node = Expression | Action;

/** Undefined while the source cannot be read. */
export function treeOf({ role, source }: Pick<Source, 'role' | 'source'>): Template | Node | undefined {
  if (role === 'template') return parseTemplate(source).tree;
  return (role === 'action' ? parseAction : parseExpression)(source).tree;
}

function nodesUnder(tree: Template | Node | undefined): Node[] {
  if (!Array.isArray(tree)) return tree ? nodesOf(tree) : [];
  return tree.flatMap((part) => (typeof part === 'string' ? [] : nodesOf(part)));
}

/** Empty while the source cannot be read. */
export function nodesIn(source: Pick<Source, 'role' | 'source'>): Node[] {
  return nodesUnder(treeOf(source));
}

/** Changes the matching nodes in place and writes the source again. A source with none keeps its spelling. */
export function rewriteNodes<Match extends Node>(
  source: Source,
  matches: (node: Node) => node is Match,
  change: (node: Match) => void,
): void {
  if (!nodesIn(source).some(matches)) return;
  const tree = structuredClone(treeOf(source));
  nodesUnder(tree).filter(matches).forEach(change);
  if (tree) source.set(Array.isArray(tree) ? printTemplate(tree) : print(tree));
}

/** The sources of something that has a condition and actions. */
export function scriptSources(
  owner: { condition?: string; actions: string[] },
  where: Pick<Source, 'card' | 'row' | 'locals'>,
): Source[] {
  const { condition, actions } = owner;
  const test: Source[] = condition
    ? [{ ...where, role: 'boolean', source: condition, set: (text) => (owner.condition = text) }]
    : [];
  return [
    ...test,
    ...actions.map((source, index): Source => ({
      ...where,
      role: 'action',
      source,
      set: (text) => (actions[index] = text),
    })),
  ];
}
