import type { Value } from '../values.ts';
import { type Action, BINDING, type Call, type Expression, type Template } from './tree.ts';

type PrintCall = (call: Call) => string | undefined;

/** Writes a tree as text that parses to the same tree. `printCall` may word calls differently, for people to read. */
export function print(node: Expression | Action, printCall?: PrintCall): string {
  const inner = (child: Expression, weakest = 0): string => {
    const text = print(child, printCall);
    return bindingOf(child) < weakest ? `(${text})` : text;
  };
  switch (node.type) {
    case 'literal':
      return printValue(node.value);
    case 'variable':
      return `$${node.name}`;
    case 'not':
      return `not ${inner(node.operand, TIGHTEST)}`;
    case 'negate':
      return node.operand.type === 'variable' ? `-${inner(node.operand)}` : `-(${inner(node.operand)})`;
    case 'and':
    case 'or':
      return node.operands.map((operand) => inner(operand, BINDING.and + 1)).join(` ${node.type} `);
    case 'binary': {
      const binding = BINDING[node.operator];
      return `${inner(node.left, binding)} ${node.operator} ${inner(node.right, binding + 1)}`;
    }
    case 'call':
      return printCall?.(node) ?? `${node.name}(${node.args.map((argument) => inner(argument)).join(', ')})`;
    case 'null':
      return 'null';
    case 'list':
      return `[${node.items.map((item) => inner(item)).join(', ')}]`;
    case 'map':
      return `{${node.entries.map(([key, value]) => `${printValue(key)}: ${inner(value)}`).join(', ')}}`;
    case 'assign':
      return `$${node.name} ${node.operator ?? ''}= ${inner(node.value)}`;
  }
}

export function printValue(value: Value): string {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  // The language has no exponents, which is how JavaScript writes very small numbers.
  const text = String(value);
  return typeof value === 'number' && text.includes('e-') ? value.toFixed(20).replace(/\.?0+$/, '') : text;
}

export function printTemplate(parts: Template): string {
  let printed = '';
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    printed += `${escapeText(text).replace(/(?<!\\)\\+$/, '$&$&')}{${print(part)}}`;
    text = '';
  }
  return printed + escapeText(text);
}

/** Makes ordinary text into a template that shows exactly that text. */
export function escapeText(text: string): string {
  return text.replace(/(?<!\\)(\\*)\{/g, '$1$1\\{');
}

const TIGHTEST = 6;

function bindingOf(node: Expression): number {
  if (node.type === 'and' || node.type === 'or') return BINDING[node.type];
  return node.type === 'binary' ? BINDING[node.operator] : TIGHTEST;
}
