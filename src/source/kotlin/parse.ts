import { lineFinder, type TextFile } from '../../core/decode.ts';
import { type Refusal, unreadable } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { descendants, loadParser, type Parse, type SyntaxNode } from '../tree-sitter.ts';
import type { LoadWasm } from '../wasm.ts';
import { convertFile } from './convert.ts';
import type { KotlinFile, SourceFile } from './tree.ts';
import { SOFT_KEYWORDS } from './writing.ts';

/** The parser throws a `Refusal` for a file with a syntax error. */
export async function loadKotlinParser(loadWasm: LoadWasm): Promise<(file: TextFile) => KotlinFile> {
  const parse = await loadParser('tree-sitter-kotlin', loadWasm);
  return ({ path, text }) => {
    const source = { path, text, lineOf: lineFinder(text) };
    const root = parseForgivingly(parse, text);
    const refusal = syntaxError(root, source);
    if (refusal) throw refusal;
    return convertFile(root, source);
  };
}

const STRING_OR_COMMENT = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[^]*?\*\//;
const KEYWORD_AS_NAME = new RegExp(String.raw`\b(?:${SOFT_KEYWORDS.join('|')})(?=[(.]| [-+*/]?=)|\bin(?=[\d_])`);
const STUMBLING_BLOCKS = new RegExp(`${STRING_OR_COMMENT.source}|( \\})|(${KEYWORD_AS_NAME.source})`, 'g');
const REAL_KEYWORDS = ['catch', 'constructor', 'get', 'set'];

/**
 * The grammar fails on some valid Kotlin: a class body on one line, and names such as `open` or `value`. A second try
 * respells those. It keeps every offset, so names and code are still taken from the text as it was written.
 */
function parseForgivingly(parse: Parse, text: string): SyntaxNode {
  const first = parse(`${text}\n`);
  if (!first.hasError) return first.root;
  const respelt = text.replace(STUMBLING_BLOCKS, (match, brace?: string, keyword?: string) => {
    if (brace) return '\n}';
    return keyword && !REAL_KEYWORDS.includes(keyword) ? keyword.toUpperCase() : match;
  });
  return parse(`${respelt}\n`).root;
}

function syntaxError(root: SyntaxNode, { path, text, lineOf }: SourceFile): Refusal | undefined {
  const fault = firstFault(root, text);
  if (!fault) return undefined;
  const end = text.trimEnd().length;
  const refuse = (cause: string, offset: number): Refusal =>
    unreadable(`This is not valid Kotlin: ${cause}.`, path, lineOf(Math.min(offset, end)));

  // After a lost quote the parser takes code for text, and stumbles only much later.
  for (const { 1: quote, index } of text.matchAll(new RegExp(`${STRING_OR_COMMENT.source}|(")`, 'g'))) {
    if (quote) return refuse('the closing " of a string is missing', index);
  }
  if (fault.isMissing) return refuse(`${fault.isNamed ? 'something' : `a ${fault.type}`} is missing`, fault.start);
  if (fault.end >= end) return refuse('the file ends before all of its brackets are closed', end);
  return refuse(`it cannot be read from “${shortened(text.slice(fault.start, fault.end), 40)}”`, fault.start);
}

/** An error can span the whole class, so this looks for the innermost, which is nearest to the cause. */
function firstFault(root: SyntaxNode, text: string): SyntaxNode | undefined {
  // The grammar lets an ordinary string run on to the next line.
  const runsOn = ({ type, start, end }: SyntaxNode): boolean =>
    type === 'string_content' && text.slice(start, end).includes('\n');
  let error: SyntaxNode | undefined;
  for (const node of descendants(root)) {
    if (error && node.start >= error.end) break;
    if (node.isMissing || (node.type === 'string_literal' && node.children.some(runsOn))) return node;
    if (node.type === 'ERROR') error = node;
  }
  return error;
}
