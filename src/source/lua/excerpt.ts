// Cuts a function or an unknown expression out of its script, so that another script can hold it.
import { descendants, type SyntaxNode } from '../tree-sitter.ts';
import { type LuaFile, partOf, partsOf } from './parse.ts';
import type { Run } from './run.ts';
import { Closure, Foreign, type Unknown, type Value, type Variable } from './values.ts';
import { quote } from './writing.ts';

export interface Excerpt {
  /** An expression. */
  text: string;
  /** It needs nothing but the host's globals. */
  standsAlone: boolean;
}

/** How many functions, each calling the next, are taken along. */
const LONGEST_CHAIN = 20;

/** Returns the function that makes excerpts. The constants and local functions that one uses are written into it. */
export function excerptMaker(run: Run, hostGlobals: ReadonlySet<string>): (value: Closure | Unknown) => Excerpt {
  const { file } = run;
  const reassigned = reassignedNames(file);
  return (subject) => {
    const taken = new Map<string, Variable>();
    const declarations: string[] = [];

    const takeAlong = ({ node, scope }: Closure | Unknown, depth: number): boolean => {
      run.spend(node.end - node.start, node);
      return [...freeNames(run, node)].every((name) => {
        const variable = run.local(scope, name, node);
        if (reassigned.has(name)) return false;
        if (!variable) return hostGlobals.has(name) && !taken.has(name);
        if (taken.has(name)) return taken.get(name) === variable;
        taken.set(name, variable);
        const { value } = variable;
        if (value instanceof Closure) {
          if (depth > LONGEST_CHAIN || !takeAlong(value, depth + 1)) return false;
          declarations.push(`local function ${name}${functionTail(file, value.node)}`);
          return true;
        }
        const constant = constantText(value);
        declarations.push(`local ${name} = ${constant}`);
        return constant !== undefined;
      });
    };

    const text = subject instanceof Closure ? `function${functionTail(file, subject.node)}` : file.textOf(subject.node);
    const isExpression = subject instanceof Closure || subject.node.type !== 'assignment_statement';
    const standsAlone = isExpression && takeAlong(subject, 0);
    if (!standsAlone || declarations.length === 0) return { text, standsAlone };
    return { text: ['(function()', ...declarations, `return ${text}`].join('\n\t') + '\nend)()', standsAlone };
  };
}

/** From the parameters to `end`, however the function was declared. */
function functionTail(file: LuaFile, node: SyntaxNode): string {
  return file.textOf({ ...node, start: partOf(node, 'parameters')?.start ?? node.start });
}

function constantText(value: Value): string | undefined {
  if (value === null) return 'nil';
  if (typeof value === 'object') return value instanceof Foreign ? value.source : undefined;
  return typeof value === 'string' ? quote(value) : String(value);
}

/** A variable of one of these names may not hold, when a function runs, what it held when the script loaded. */
function reassignedNames(file: LuaFile): Set<string> {
  const declaring = new Set<SyntaxNode | undefined>();
  const names = new Set<string>();
  for (const node of descendants(file.root)) {
    if (node.type === 'variable_declaration') declaring.add(partOf(node, 'assignment_statement'));
    if (node.type !== 'assignment_statement' || declaring.has(node)) continue;
    for (const target of partsOf(partOf(node, 'variable_list'))) names.add(file.textOf(target));
  }
  return names;
}

/** The names that some code uses and does not declare. */
function freeNames(run: Run, root: SyntaxNode): Set<string> {
  const { file } = run;
  const free = new Set<string>();
  const extended = (names: ReadonlySet<string>, added: SyntaxNode[]): ReadonlySet<string> => {
    if (added.length === 0) return names;
    run.spend(names.size, root);
    return new Set([...names, ...added.map((name) => file.textOf(name))]);
  };
  const pending: [SyntaxNode | undefined, ReadonlySet<string>][] = [[root, new Set()]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next;
    if (!node) continue;
    const isName = node.type === 'identifier' || node.type === 'vararg_expression';
    if (isName && !outer.has(file.textOf(node))) free.add(file.textOf(node));

    let known = extended(outer, partsOf(partOf(node, 'parameters')));
    for (const part of usedParts(node, node === root)) {
      const after = extended(known, declaredBy(part));
      pending.push([part, part.type === 'function_declaration' ? after : known]);
      known = after;
    }
  }
  return free;
}

/** Leaves out the names that are no variables, or that are being declared. */
function usedParts(node: SyntaxNode, isRoot: boolean): SyntaxNode[] {
  const parts = partsOf(node);
  switch (node.type) {
    case 'dot_index_expression':
    case 'method_index_expression':
      return parts.slice(0, 1);
    case 'field':
      return parts.length > 1 && node.children[0]?.type !== '[' ? parts.slice(1) : parts;
    case 'variable_declaration':
      return partsOf(partOf(parts[0], 'expression_list'));
    case 'for_numeric_clause':
    case 'for_generic_clause':
      return parts.slice(1);
    case 'function_declaration':
      return isRoot ? parts.slice(1) : parts;
    case 'goto_statement':
    case 'label_statement':
      return [];
    default:
      return parts;
  }
}

function declaredBy(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'variable_declaration' || node.type === 'for_generic_clause') {
    return partsOf(partOf(partOf(node, 'assignment_statement') ?? node, 'variable_list'));
  }
  const isLocalFunction = node.type === 'function_declaration' && partOf(node, 'local');
  return isLocalFunction || node.type === 'for_numeric_clause' ? partsOf(node).slice(0, 1) : [];
}
