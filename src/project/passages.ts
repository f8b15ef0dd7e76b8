// The words of a document that replacing may change: never a name, a state or a piece of syntax.
import type { Passage } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import { parametersFor } from '../world/catalogue/entry.ts';
import { findCall } from '../world/catalogue/index.ts';
import { print, printTemplate } from '../world/expression/print.ts';
import { type Source, treeOf } from '../world/expression/source.ts';
import { type Action, type Expression, nodesOf } from '../world/expression/tree.ts';
import { kindOf } from './kinds.ts';

export interface MarkedPassage extends Passage {
  /** What the engine reads as markup in this text. */
  markup?: RegExp;
}

/** The text parameters that hold something said or shown. */
const SPOKEN = /^(text|reply|title|caption|word)\b/;
/** Its text is part of a slot's value. */
const NOT_SPOKEN = ['quest_starts_with'];
const TAGS = /@\w{3}@|<\/?[a-z]+(?:=[^<>]*)?>/g;
const TAGS_AND_PLACEHOLDERS = new RegExp(`${TAGS.source}|\\[[^[\\]]*\\]`, 'g');

type Piece = Pick<MarkedPassage, 'text' | 'markup' | 'set'>;

/** The written-out texts that end up in a value: itself, or those that `+` joins. */
function joinedIn(node: Expression | undefined, markup: RegExp): Piece[] {
  if (node?.type === 'binary' && node.operator === '+')
    return [node.left, node.right].flatMap((side) => joinedIn(side, markup));
  if (node?.type !== 'literal' || typeof node.value !== 'string') return [];
  return [{ text: node.value, markup, set: (text) => (node.value = text) }];
}

function spokenIn(tree: Expression | Action): Piece[] {
  return nodesOf(tree).flatMap((node) => {
    const entry = node.type === 'call' && !NOT_SPOKEN.includes(node.name) && findCall(node.name);
    if (!entry) return [];
    const markup = entry.engines.includes('stendhal') ? TAGS_AND_PLACEHOLDERS : TAGS;
    return parametersFor(entry, node.args.length).flatMap(({ name, type }, index) =>
      type === 'text' && SPOKEN.test(name) ? joinedIn(node.args[index], markup) : [],
    );
  });
}

/** Each change goes into the tree, which is then printed, so that quotes and braces in it are escaped. */
function piecesOf(source: Source): Piece[] {
  const tree = structuredClone(treeOf(source));
  if (!tree) return [];
  const pieces = Array.isArray(tree)
    ? tree.flatMap((part, index): Piece[] =>
        typeof part === 'string'
          ? [{ text: part, markup: TAGS, set: (text) => (tree[index] = text) }]
          : joinedIn(part, TAGS),
      )
    : spokenIn(tree);
  return pieces.map((piece) => ({
    ...piece,
    set(text) {
      piece.set(text);
      source.set(Array.isArray(tree) ? printTemplate(tree) : print(tree));
    },
  }));
}

/** In the same order for a document and its draft. */
export function passagesOf(document: Document, library: Library): MarkedPassage[] {
  const kind = kindOf(document);
  const inSources = kind.sources(document, library).flatMap((source) => {
    const place = { document: document.id, card: source.card, row: source.row };
    return piecesOf(source).map((piece) => ({ ...piece, place }));
  });
  return [...inSources, ...kind.passages(document)];
}
