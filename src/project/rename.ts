import { produce } from 'immer';
import type { Document, Library } from '../content/library.ts';
import { rewriteNodes, type Source } from '../world/expression/source.ts';
import type { Action, Expression } from '../world/expression/tree.ts';
import { isVariableName } from '../world/world.ts';
import { describePlace } from './check.ts';
import { allDeclarationsOf, declarationsIn, findDeclaration } from './declarations.ts';
import { kindOf } from './kinds.ts';
import type { NameInNode } from './names-in.ts';
import { type Project, withDocument, withName } from './project.ts';
import {
  declarationOf,
  isItemId,
  keyOf,
  listingOf,
  meaningOf,
  type Named,
  SORT_WORDS,
  underName,
  usesOf,
} from './symbols.ts';
import { formulasOf, usesIn, visibleNames } from './use-index.ts';

/** Why a symbol cannot have a name, or undefined if it can. An entry's new name is without its dialogue's. */
export function renameRefusal(project: Project, symbol: Named, name: string): string | undefined {
  const { sort } = symbol;
  const { noun } = SORT_WORDS[sort];
  if (name.trim() === '') return `The ${noun} needs a name.`;
  if (sort === 'variable') return variableRefusal(project, symbol, name);
  if (sort === 'item') return itemRefusal(project, symbol, name);
  if (sort === 'quest') {
    if (name !== symbol.name && usesOf(project, { sort, name }).length > 0)
      return `There already is a quest slot “${name}”.`;
    const isSpoken = usesOf(project, symbol).some(({ node }) => node?.type === 'call' && node.name === 'say');
    return isSpoken && /[:[\]]/.test(name) ? 'An NPC says this slot, so its name cannot hold : [ or ].' : undefined;
  }
  const declared = declarationOf(project, symbol);
  if (declared && !declared.place.document) return `${symbol.name} is the game’s own ${noun}, so it keeps its name.`;
  // With nothing declared there are only broken links, and a name that exists is what mends them.
  if (!declared) return undefined;
  const wanted = underName(project, symbol, name).name.toLowerCase();
  const other = allDeclarationsOf(project).find(
    (each) => each !== declared && each.referent === declared.referent && each.name.toLowerCase() === wanted,
  );
  return other && `The name “${other.name}” is taken by another ${noun}.`;
}

function variableRefusal(project: Project, symbol: Named, name: string): string | undefined {
  if (!isVariableName(name)) return 'A variable’s name is letters, digits and _, and does not start with a digit.';
  const isDeclared = (wanted: string): boolean => project.variables.some((variable) => variable.name === wanted);
  if (name !== symbol.name && isDeclared(name) && isDeclared(symbol.name)) return `There already is a $${name}.`;
  const hidden = usesOf(project, symbol).find(({ source }) => source?.locals?.some((local) => local.name === name));
  return hidden && `${describePlace(project, hidden.place)} has a $${name} of its own, which would hide this one.`;
}

function itemRefusal(project: Project, symbol: Named, name: string): string | undefined {
  if (isItemId(name)) return 'A name of digits alone would be read as an id.';
  const listing = listingOf(project, symbol);
  const other = listingOf(project, { name });
  if (!listing && isItemId(symbol.name) && project.items.complete) return `The server has no item ${symbol.name}.`;
  const isMisspelt = !listing && !isItemId(symbol.name);
  const isUsed = name !== symbol.name && usesOf(project, { sort: 'item', name }).some(({ isGuess }) => !isGuess);
  // A listing that nothing uses yet may take up a name that calls already have.
  const isTaken = other ? other !== listing && !isMisspelt : isUsed && usesOf(project, symbol).length > 0;
  if (isTaken) return `There already is an item “${other?.name ?? name}”.`;
  return /[;,=]/.test(name) && usesOf(project, symbol).some(({ isGuess }) => isGuess)
    ? 'A quest’s list holds this item, so its name cannot hold ; , or =.'
    : undefined;
}

/** Renames a symbol and all of its uses. Ask `renameRefusal` first. */
export function withSymbolRenamed(project: Project, symbol: Named, name: string): Project {
  const declared = declarationOf(project, symbol);
  const home = project.documents[declared?.place.document ?? ''];
  if (home && symbol.sort === 'dialogue') return withDocumentRenamed(project, home, name);

  const key = keyOf(project, symbol);
  const fullName = underName(project, symbol, name).name;
  return produce(project, (draft) => {
    renameUses(draft, project, (use) => {
      const meaning = meaningOf(project, use);
      if (!meaning || keyOf(project, meaning) !== key) return undefined;
      // An id needs no change, and neither does a second name for that id.
      if (use.sort === 'item' && (isItemId(use.name) || listingOf(project, meaning) !== listingOf(project, symbol)))
        return undefined;
      return use.sort === 'entry' ? name : fullName;
    });
    if (symbol.sort === 'item') renameListing(draft, project, symbol, name);
    if (symbol.sort === 'quest')
      draft.serverSlots &&= draft.serverSlots.map((slot) => (slot === symbol.name ? name : slot));
    if (symbol.sort === 'variable')
      for (const variable of draft.variables) if (variable.name === symbol.name) variable.name = name;
    const owner = home && draft.documents[home.id];
    if (owner && declared) kindOf(owner).declares?.(owner)[declarationsIn(home).indexOf(declared)]?.set?.(name);
  });
}

function renameListing({ items }: Project, before: Project, symbol: Named, name: string): void {
  const listing = listingOf(before, symbol);
  const drafted = listing && items.entries[before.items.entries.indexOf(listing)];
  if (drafted) drafted.name = name;
  else if (isItemId(symbol.name)) items.entries.push({ name, id: Number(symbol.name) });
}

/** Renames a document of any kind, and the calls that name it or its parts. A taken name gets a number. */
export function withDocumentRenamed(project: Project, document: Document, name: string): Project {
  const next = withDocument(project, withName(document, name));
  const before = declarationsIn(document);
  const after = declarationsIn(next.documents[document.id] ?? document);
  return produce(next, (draft) =>
    renameUses(draft, next, (use) => {
      const declared = use.sort === 'entry' ? undefined : findDeclaration(project, use.sort, String(use.name));
      const renamed = declared && after[before.indexOf(declared)]?.name;
      return renamed === use.name ? undefined : renamed;
    }),
  );
}

/** `arrived` were added together, and some were given other names. Their calls go on naming each other. */
export function withCallsAmong(project: Project, arrived: readonly Document[]): Project {
  const now = (document: Document): Document => project.documents[document.id] ?? document;
  if (arrived.every((document) => now(document).name === document.name)) return project;
  // Of namesakes, the first is the one that was meant.
  const newNames = new Map(
    arrived.toReversed().flatMap((document) => {
      const after = declarationsIn(now(document));
      return declarationsIn(document).map(({ referent, name }, at) => [`${referent} ${name}`, after[at]?.name]);
    }),
  );
  const newNameOf: NewName = ({ sort, name }) => {
    const renamed = newNames.get(`${sort} ${name}`);
    return renamed === name ? undefined : renamed;
  };
  return produce(project, (draft) => renameUses(draft, project, newNameOf, arrived.map(now)));
}

type NewName = (use: Pick<NameInNode, 'sort' | 'name'>) => string | undefined;

/** `library` is what the draft was made from. Only the documents that have such a use are touched. */
function renameUses(draft: Library, library: Library, newNameOf: NewName, within?: readonly Document[]): void {
  const isRenamed = (use: Parameters<NewName>[0]): boolean => newNameOf(use) !== undefined;
  const rename = (use: NameInNode): void => {
    const name = newNameOf(use);
    if (name !== undefined) use.set?.(name);
  };
  const rewrite = (source: Source): void =>
    rewriteNodes(
      source,
      (node): node is Expression | Action => visibleNames(node, source).some(isRenamed),
      (node) => visibleNames(node, source).forEach(rename),
    );
  if (!within) formulasOf(draft).forEach(rewrite);
  for (const document of within ?? Object.values(library.documents)) {
    const names = [...usesIn(document, library), ...(kindOf(document).echoes?.(document) ?? [])];
    const drafted = names.some(isRenamed) && draft.documents[document.id];
    if (!drafted) continue;
    kindOf(document).echoes?.(drafted).forEach(rename);
    kindOf(document).sources(drafted, library).forEach(rewrite);
    kindOf(document).references?.(drafted, library).forEach(rename);
  }
}
