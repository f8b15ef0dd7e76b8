import type { Span } from '../../../../core/diagnostics.ts';
import { closingAt } from './expressions.ts';
import type { YarnNode } from './nodes.ts';
import { tokensOf } from './tokens.ts';
import type { Token } from './tokens.ts';

export interface ScriptName {
  sort: 'node' | 'variable';
  /** A variable's is without its `$`, and so is its span. */
  name: string;
  span: Span;
  isDefinition: boolean;
}

const MENTION = /\bvisited(?:_count)?\s*\(\s*"([^"\\]*)|"(?:[^"\\]|\\.)*"|\$([\p{L}_][\p{L}\p{N}_]*)/gu;

/** Every place where the text names a node or a variable. */
export function namesIn(text: string, nodes: readonly YarnNode[]): ScriptName[] {
  const names: ScriptName[] = [];
  const add = (sort: ScriptName['sort'], name: string, end: number, isDefinition = false): void => {
    if (name !== '') names.push({ sort, name, span: { start: end - name.length, end }, isDefinition });
  };
  for (const { title, readBody } of nodes) {
    add('node', title.value, title.span.end, true);
    for (const token of tokensOf(readBody(), () => undefined)) {
      const { start, end } = token.span;
      const line = text.slice(start, end);
      const [lead, target] = /^<<\s*jump\s+(?:\{\s*"(?=[^"]*"\s*\}))?([\p{L}\p{N}_.]+)/u.exec(line) ?? [];
      if (lead && target) add('node', target, start + lead.length);
      let isDefinition = token.keyword === 'declare';
      for (const code of codeIn(line, token)) {
        const source = line.slice(code.start, code.end);
        MENTION.lastIndex = 0;
        for (let match = MENTION.exec(source); match; match = MENTION.exec(source)) {
          const [, node, variable] = match;
          const offset = start + code.start + MENTION.lastIndex;
          if (variable !== undefined) add('variable', variable, offset, isDefinition);
          if (node !== undefined) add('node', node, offset);
          // Past the closing quote.
          if (node !== undefined) MENTION.lastIndex++;
          isDefinition = false;
        }
      }
    }
  }
  return names;
}

/** The parts of a line that are expressions. */
function codeIn(line: string, { kind, keyword }: Token): Span[] {
  if (kind === 'comment' || kind === 'mark') return [];
  const spans: Span[] = [];
  const marks = kind === 'command' && !keyword ? /\{|>>/g : /\\.|\{|<<|\/\/|#/g;
  for (let match = marks.exec(line); match; match = marks.exec(line)) {
    if (match[0].startsWith('\\')) continue;
    if (match[0] !== '{' && match[0] !== '<<') break;
    const end = closingAt(line, match.index, match[0] === '{' ? '}' : '>>');
    marks.lastIndex = end < 0 ? line.length : end;
    spans.push({ start: match.index, end: marks.lastIndex });
  }
  return spans;
}
