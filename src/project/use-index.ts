// Every place where a name is used, remembered for each document.
import type { Reference } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import type { Place } from '../core/diagnostics.ts';
import { memoByIdentity, memoOfRecent, RecentResults, ResultCache } from '../core/memo.ts';
import { nodesIn, type Source } from '../world/expression/source.ts';
import type { Action, Expression } from '../world/expression/tree.ts';
import { declarationsOf } from './declarations.ts';
import { kindOf, sourcesToRead } from './kinds.ts';
import { type NameInNode, namesIn } from './names-in.ts';
import { documentsOf } from './project.ts';
import { MANIFEST_PATH } from './shared-files.ts';

export interface Use extends Omit<NameInNode, 'set'> {
  place: Place;
  /** In the expression language: the variable, assignment or call, and what it is part of. */
  node?: Expression | Action;
  source?: Omit<Source, 'set'>;
  /** Outside it. */
  wording?: Reference['wording'];
}

/** Listed from a draft, these can be rewritten. */
export function formulasOf({ variables }: Pick<Library, 'variables'>): (Source & { variable: string })[] {
  return variables.flatMap((each) =>
    each.formula === undefined
      ? []
      : [{ variable: each.name, role: each.type, source: each.formula, set: (text: string) => (each.formula = text) }],
  );
}

/** Without the variables that the source's locals hide. */
export function visibleNames(node: Expression | Action, { locals }: Source): NameInNode[] {
  return namesIn(node).filter(({ sort, name }) => sort !== 'variable' || !locals?.some((each) => each.name === name));
}

function usesInSource(source: Source, where: Pick<Use, 'place' | 'wording'>): Use[] {
  const nodes = nodesIn(source);
  // An action that is half typed may turn out to do anything.
  if (nodes.length === 0 && source.role === 'action') return [{ sort: 'code', name: source.source, source, ...where }];
  return nodes.flatMap((node) =>
    visibleNames(node, source).map(({ sort, name, isGuess }) => ({ sort, name, isGuess, node, source, ...where })),
  );
}

/** All that a document's uses take from other documents: the names that its links lead to, and events' fields. */
const outsideOf = memoOfRecent((library: Library) =>
  JSON.stringify(declarationsOf(library).map(({ id, name, fields }) => [id, name, fields])),
);

const byDocument = new RecentResults<Document, Use[]>();
const bySource = new ResultCache<Source, Use[]>();

export function usesIn(document: Document, library: Library): Use[] {
  const { id } = document;
  return byDocument.get(id, document, [outsideOf(library)], () => [
    ...sourcesToRead(document, library).flatMap((source) =>
      bySource.get(source, [id], () =>
        usesInSource(source, { place: { document: id, card: source.card, row: source.row } }),
      ),
    ),
    ...(kindOf(document).references?.(document, library) ?? []),
  ]);
}

const usesInFormulas = memoByIdentity((variables: Library['variables']): Use[] =>
  formulasOf({ variables }).flatMap((source) =>
    usesInSource(source, { place: { file: MANIFEST_PATH }, wording: `formula of $${source.variable}` }),
  ),
);

export const allUses = memoOfRecent((library: Library): Use[] => [
  ...usesInFormulas(library.variables),
  ...documentsOf(library).flatMap((document) => usesIn(document, library)),
]);
