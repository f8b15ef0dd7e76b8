import { isDoubleSpaced, lineFinder, type TextFile } from '../../core/decode.ts';
import { unreadable } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { descendants, loadParser, type SyntaxNode } from '../tree-sitter.ts';
import type { LoadWasm } from '../wasm.ts';

export interface LuaFile {
  path: string;
  root: SyntaxNode;
  textOf(node: SyntaxNode): string;
  lineOf(node: SyntaxNode): number;
  /** The `--` lines directly above a statement. */
  commentAbove(node: SyntaxNode): string | undefined;
  /** The `--` comment that ends a statement's last line. */
  commentAfter(node: SyntaxNode): string | undefined;
}

/** The children that carry meaning: no punctuation, keywords or comments. */
export function partsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.children.filter(({ isNamed, type }) => isNamed && type !== 'comment') ?? [];
}

export function partOf(node: SyntaxNode | undefined, type: string): SyntaxNode | undefined {
  return node?.children.find((child) => child.type === type);
}

/** The parser throws a `Refusal` for a file with a syntax error. */
export async function loadLuaParser(loadWasm: LoadWasm): Promise<(file: TextFile) => LuaFile> {
  const parse = await loadParser('tree-sitter-lua', loadWasm);
  return ({ path, text }) => {
    // LuaJ lets any character follow a backslash. The grammar does not, so it is shown two others.
    const { root } = parse(text.replace(/\\[^]/g, (escape) => (/[^\dabfnrtvxz\\"'\s\]]/.test(escape) ? '__' : escape)));
    const lineAt = lineFinder(text);
    const fault = firstFault(root, text);
    if (fault) throw unreadable(`This is not valid Lua: ${fault.cause}.`, path, lineAt(fault.offset));
    return {
      path,
      root,
      textOf: ({ start, end }) => text.slice(start, end),
      lineOf: ({ start }) => lineAt(start),
      ...commentFinders(root, text, lineAt),
    };
  };
}

const LONG_TEXT_OR_COMMENT = /(?:--)?\[(=*)\[[^]*?\]\1\]|--.*/;
const SHORT_TEXT = /"(?:[^"\\\n]|\\z\s*|\\[^])*"|'(?:[^'\\\n]|\\z\s*|\\[^])*'/;
const LOST_QUOTE = new RegExp(`${LONG_TEXT_OR_COMMENT.source}|${SHORT_TEXT.source}|(["'])`, 'g');

function firstFault(root: SyntaxNode, text: string): { cause: string; offset: number } | undefined {
  // After a lost quote the parser takes code for text, and stumbles only much later, if at all.
  for (const { 2: quote, index } of text.matchAll(LOST_QUOTE)) {
    if (quote) return { cause: `the closing ${quote} of a string is missing`, offset: index };
  }
  const end = text.trimEnd().length;
  let error: SyntaxNode | undefined;
  for (const node of descendants(root)) {
    if (error && node.start >= error.end) break;
    if (node.isMissing) {
      return {
        cause: `${node.isNamed ? 'something' : `“${node.type}”`} is missing`,
        offset: Math.min(node.start, end),
      };
    }
    if (node.type === 'ERROR') error = node;
  }
  if (!error) return undefined;
  const excerpt = shortened(text.slice(error.start, error.end), 40);
  const cause = error.end >= end ? `“${excerpt}” is never finished` : `it cannot be read from “${excerpt}”`;
  return { cause, offset: error.start };
}

function commentFinders(
  root: SyntaxNode,
  text: string,
  lineAt: (offset: number) => number,
): Pick<LuaFile, 'commentAbove' | 'commentAfter'> {
  const alone = new Map<number, string>();
  const trailing = new Map<number, string>();
  for (const { type, start, end } of descendants(root)) {
    if (type !== 'comment' || /^--\[=*\[/.test(text.slice(start, end))) continue;
    const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
    (before.trim() ? trailing : alone).set(lineAt(start), text.slice(start, end).replace(/^-+ ?/, '').trimEnd());
  }
  const step = isDoubleSpaced(text) ? 2 : 1;
  return {
    commentAfter: ({ end }) => trailing.get(lineAt(end)),
    commentAbove: ({ start }) => {
      const rows: string[] = [];
      for (let line = lineAt(start) - step; alone.has(line); line -= step) rows.push(alone.get(line) ?? '');
      return rows.reverse().join('\n') || undefined;
    },
  };
}
