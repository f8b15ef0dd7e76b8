import { lineFinder, type TextFile } from '../../core/decode.ts';
import { type Refusal, unreadable } from '../../core/diagnostics.ts';
import { LIMITS } from '../../core/limits.ts';
import { shortened } from '../../core/names.ts';
import { descendants, loadParser, type SyntaxNode } from '../tree-sitter.ts';
import type { LoadWasm } from '../wasm.ts';
import { readString } from './literals.ts';
import { type JavaFile, type Node, placeOf, sourceOf } from './tree.ts';

/** A batch is read again for each file in it that is refused. */
const parsed = new WeakMap<TextFile, Node>();

/** The parser throws a `Refusal` for a file with a syntax error. */
export async function loadJavaParser(loadWasm: LoadWasm): Promise<(file: TextFile) => Node> {
  const parse = await loadParser('tree-sitter-java', loadWasm);
  const read = ({ path, text }: TextFile): Node => {
    const file = { path, text, lineOf: lineFinder(text) };
    const { root, hasError } = parse(text);
    if (hasError) throw syntaxError(root, file);
    return convert(root, file, 0);
  };
  return (file) => {
    const root = parsed.get(file) ?? read(file);
    parsed.set(file, root);
    return root;
  };
}

const NONE: readonly never[] = [];
const HAS_WORDS = /^(?:modifiers|import_declaration|(?:binary|unary|update|assignment)_expression)$/;

const HAS_BODIES = /^(?:if|while|enhanced_for|labeled)_statement$/;

const isPart = ({ isNamed, type }: SyntaxNode): boolean => isNamed && !type.endsWith('_comment');

function convert(syntax: SyntaxNode, file: JavaFile, depth: number): Node {
  const { type, start, end } = syntax;
  const node: Node = { type, file, start, end, children: NONE, words: NONE };
  if (depth > LIMITS.nesting) {
    throw unreadable(`The code is nested more than ${LIMITS.nesting} deep.`, file.path, placeOf(node).line);
  }
  if (type === 'string_literal' || type === 'character_literal') {
    if (readString(sourceOf(node)) !== undefined) return node;
    throw invalid('a text has an unknown escape, or lacks its closing quote', file, start);
  }
  const pieces = piecesOf(syntax);
  if (pieces.length > 0) node.children = pieces.filter(isPart).map((part) => convert(part, file, depth + 1));
  if (HAS_WORDS.test(type)) node.words = pieces.filter(({ isNamed }) => !isNamed).map((word) => word.type);
  return node;
}

function piecesOf(syntax: SyntaxNode): SyntaxNode[] {
  if (syntax.type === 'for_statement') return forClauses(syntax);
  if (HAS_BODIES.test(syntax.type)) return syntax.children.map(withEmptyBlock);
  if (syntax.type !== 'binary_expression') return syntax.children;
  // A long joined text is not deep nesting.
  const reversed: SyntaxNode[] = [];
  let left: SyntaxNode | undefined = syntax;
  for (; left?.type === 'binary_expression'; left = left.children[0]) {
    for (const piece of left.children.slice(1).reverse()) reversed.push(piece);
  }
  return (left ? [...reversed, left] : reversed).reverse();
}

/** A body of just `;` has to keep its place among the parts. */
function withEmptyBlock(piece: SyntaxNode): SyntaxNode {
  return piece.type === ';' ? { ...piece, type: 'block', isNamed: true } : piece;
}

/** Always three clauses and the body, however many of the clauses are empty. */
function forClauses(loop: SyntaxNode): SyntaxNode[] {
  const clauses = [0, 1, 2].map((): SyntaxNode => ({ ...loop, type: 'for_clause', children: [] }));
  let index = 0;
  for (const piece of loop.children.slice(0, -1)) {
    clauses[index]?.children.push(piece);
    if (piece.type === ';' || piece.type === 'local_variable_declaration') index++;
  }
  return [...clauses, ...loop.children.slice(-1).map(withEmptyBlock)];
}

function invalid(cause: string, { path, text, lineOf }: JavaFile, offset: number): Refusal {
  return unreadable(`This is not valid Java: ${cause}.`, path, lineOf(Math.min(offset, text.trimEnd().length)));
}

const TEXT_COMMENT_OR_QUOTE = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[^]*?(?:\*\/|$)|(")/g;

function syntaxError(root: SyntaxNode, file: JavaFile): Refusal {
  // After a lost quote the parser takes code for text, and stumbles only much later.
  for (const { 1: quote, index } of file.text.matchAll(TEXT_COMMENT_OR_QUOTE)) {
    if (quote) return invalid('the closing " of a string is missing', file, index);
  }
  const { isMissing, isNamed, type, start, end } = innermostFault(root);
  const unseen = /^[^\p{Cc}\p{Cf}\p{Z}]*([^\P{Cc}\t\n\r]|\p{Cf}|[^\P{Z} ])/u.exec(file.text.slice(start, end))?.[1];
  const code = unseen?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  if (code) return invalid(`it has the invisible character U+${code} outside a text`, file, start);
  if (isMissing) return invalid(`${isNamed ? 'something' : `a ${type}`} is missing`, file, start);
  if (end >= file.text.trimEnd().length) return invalid('the file ends before its brackets are closed', file, end);
  return invalid(`it cannot be read from “${shortened(file.text.slice(start, end), 40)}”`, file, start);
}

/** An error can span the whole class, and the innermost is nearest to the cause. */
function innermostFault(root: SyntaxNode): SyntaxNode {
  let fault = root;
  for (const node of descendants(root)) {
    if (node.start > fault.end) break;
    if (node.isMissing) return node;
    if (node.type === 'ERROR') fault = node;
  }
  return fault;
}
