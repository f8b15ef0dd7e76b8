import { isDoubleSpaced } from '../../core/decode.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { shortened } from '../../core/names.ts';

export interface JavaFile {
  path: string;
  text: string;
  lineOf: (offset: number) => number;
}

/** A node of the tree-sitter grammar, without the comments and the punctuation. */
export interface Node {
  type: string;
  file: JavaFile;
  start: number;
  end: number;
  children: readonly Node[];
  /** Its operators or modifiers. A chain such as `a + b - c` is one node, with three children and two words. */
  words: readonly string[];
}

export function sourceOf({ file, start, end }: Node): string {
  return file.text.slice(start, end);
}

export function quoted(node: Node): string {
  return `“${shortened(sourceOf(node), 60)}”`;
}

export function placeOf({ file, start }: Node): { file: string; line: number } {
  return { file: file.path, line: file.lineOf(start) };
}

/** A child that the grammar guarantees. A negative index counts from the end. */
export function partOf(node: Node, index: number): Node {
  const part = node.children.at(index);
  if (!part) throw new Error(`A ${node.type} has no part ${index}.`);
  return part;
}

export function childOf(node: Node | undefined, ...types: string[]): Node | undefined {
  return node?.children.find(({ type }) => types.includes(type));
}

export function childrenOf(node: Node | undefined, ...types: string[]): Node[] {
  return node?.children.filter(({ type }) => types.includes(type)) ?? [];
}

/** The name that a declaration declares. */
export function nameOf(declaration: Node): string {
  const name = childOf(childOf(declaration, 'variable_declarator') ?? declaration, 'identifier');
  return name ? sourceOf(name) : '';
}

export function hasModifier(declaration: Node, modifier: string): boolean {
  return childOf(declaration, 'modifiers')?.words.includes(modifier) ?? false;
}

/** The type that a declaration, cast or `new` names, without type arguments: `List`, `int[]`. */
export function typeOf(node: Node): string {
  const type = node.children.find((child) => /_type$|type_identifier$/.test(child.type));
  return type ? typeName(type) : '';
}

export function typeName(type: Node): string {
  return sourceOf(type).replace(/<[^]*>|\s/g, '');
}

/** `java.util.List` as `List`. */
export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function partsOfCall(call: Node): { target?: Node; name: string; args: readonly Node[] } {
  const first = partOf(call, 0);
  const name = partOf(call, -2);
  const target = first === name || first.type === 'type_arguments' ? undefined : first;
  return { target, name: sourceOf(name), args: partOf(call, -1).children };
}

/** A node and everything under it, in the order of the text. */
export function* nodesOf(root: Node): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of node.children.toReversed()) pending.push(child);
  }
}

const hasDoubledLines = memoByIdentity(({ text }: Node['file']): boolean => isDoubleSpaced(text));

/** The `//` comments on the lines directly above a node that begins its line, without their marks. */
export function commentAbove({ file, start }: Node): string | undefined {
  const { text } = file;
  const startOfLine = (offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;
  let end = startOfLine(start);
  if (text.slice(end, start).trim() !== '') return undefined;
  const rows: string[] = [];
  for (; end > 1; end = startOfLine(end - 1)) {
    const row = text.slice(startOfLine(end - 1), end).trim();
    if (row === '' && hasDoubledLines(file)) continue;
    if (!row.startsWith('//')) break;
    rows.push(commentText(row));
  }
  return rows.length > 0 ? rows.reverse().join('\n') : undefined;
}

/** The block comment that has the lines directly above a node to itself, without its marks. */
export function blockCommentAbove({ file, start }: Node): string | undefined {
  const { text } = file;
  const lineEnd = hasDoubledLines(file) ? '\n\n' : '\n';
  const before = text.slice(0, start).trimEnd();
  if (!before.endsWith('*/') || text.slice(before.length, start).replace(/[ \t]/g, '') !== lineEnd) return undefined;
  const opening = before.lastIndexOf('/*');
  if (opening < 0 || before.slice(before.lastIndexOf('\n', opening) + 1, opening).trim() !== '') return undefined;
  const rows = before.slice(opening + 2, -2).split(lineEnd);
  return (
    rows
      .map((row) => row.replace(/^\s*\**/, '').trim())
      .join('\n')
      .trim() || undefined
  );
}

/** The `//` comment that ends the node's last line. */
export function commentBeside({ file, end }: Node): string | undefined {
  const comment = /^[ \t]*(\/\/.*)/.exec(file.text.slice(end))?.[1];
  return comment && commentText(comment.trim());
}

/** A backslash before a u starts an escape unless it is doubled, even in a comment. */
function commentText(comment: string): string {
  return comment
    .replace(/^\/\/ ?/, '')
    .replace(/(?<!\\)\\(?:\\u|u([\da-fA-F]{4}))/g, (_escape, hex?: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '\\u',
    );
}
