import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import type { LoadWasm, WasmName } from './wasm.ts';

/** A node of a parse tree, copied out of WebAssembly memory so that nobody has to free it. */
export interface SyntaxNode {
  type: string;
  /** Offsets into the text, in UTF-16 units. */
  start: number;
  end: number;
  /** False for punctuation and keywords. */
  isNamed: boolean;
  /** The parser made it up, to get past an error. */
  isMissing: boolean;
  children: SyntaxNode[];
}

export type Parse = (text: string) => { root: SyntaxNode; hasError: boolean };

type Grammar = Exclude<WasmName, 'web-tree-sitter'>;

const parsers = new Map<Grammar, Parser>();

/** Keeps only what has loaded, so that a download which failed is tried again. */
export async function loadParser(grammar: Grammar, loadWasm: LoadWasm): Promise<Parse> {
  const parser = parsers.get(grammar) ?? (await createParser(grammar, loadWasm));
  parsers.set(grammar, parser);
  return (text) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error(`The ${grammar} parser gave no result.`);
    const cursor = tree.walk();
    try {
      return { root: copyTree(cursor), hasError: tree.rootNode.hasError };
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

let starting: Promise<void> | undefined;

async function createParser(grammar: Grammar, loadWasm: LoadWasm): Promise<Parser> {
  const [wasmBinary, grammarBytes] = await Promise.all([loadWasm('web-tree-sitter'), loadWasm(grammar)]);
  await (starting ??= Parser.init({ wasmBinary }));
  return new Parser().setLanguage(await Language.load(grammarBytes));
}

/** Walks without recursion, because the tree is as deep as the input makes it. */
function copyTree(cursor: TreeCursor): SyntaxNode {
  const copyNode = (): SyntaxNode => ({
    type: cursor.nodeType,
    start: cursor.startIndex,
    end: cursor.endIndex,
    isNamed: cursor.nodeIsNamed,
    isMissing: cursor.nodeIsMissing,
    children: [],
  });
  const root = copyNode();
  const ancestors: SyntaxNode[] = [];
  for (let node = root; ;) {
    if (cursor.gotoFirstChild()) ancestors.push(node);
    else {
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) return root;
        ancestors.pop();
      }
    }
    node = copyNode();
    ancestors.at(-1)?.children.push(node);
  }
}

/** A node and everything under it, in the order of the text. */
export function* descendants(root: SyntaxNode): Generator<SyntaxNode> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of node.children.toReversed()) pending.push(child);
  }
}
