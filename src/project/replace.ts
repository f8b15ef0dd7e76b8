import { produce } from 'immer';
import type { Document } from '../content/library.ts';
import type { Place, Span } from '../core/diagnostics.ts';
import { RecentResults } from '../core/memo.ts';
import { findText, type Search } from '../core/text-search.ts';
import { applyChanges } from '../source/xml/writing.ts';
import { treeOf } from '../world/expression/source.ts';
import { kindOf } from './kinds.ts';
import { type MarkedPassage, passagesOf } from './passages.ts';
import { documentsOf, type Project } from './project.ts';

export interface Match extends Span {
  /** The same for as long as the project is. */
  key: string;
  /** All of the passage that it is in. */
  text: string;
  place: Place;
  /** Why it cannot be replaced. */
  refusal?: string;
}

const cache = new RecentResults<Document, MarkedPassage[]>();
const passageKey = ({ id }: Document, index: number): string => `${id} ${index}`;

export function findMatches(project: Project, search: Search, replacement: string): Match[] {
  const find = findText(search);
  return documentsOf(project).flatMap((document) => {
    const inPassages = cache
      .get(document.id, document, [], () => passagesOf(document, project))
      .flatMap((passage, index) => {
        const { text, place } = passage;
        return find(text).map((span, _, all): Match => ({
          ...span,
          key: `${passageKey(document, index)} ${span.start}`,
          text,
          place,
          refusal: refusalOf(passage, span, all, replacement),
        }));
      });
    const unreadable = kindOf(document)
      .sources(document, project)
      .filter((source) => !treeOf(source))
      .flatMap(({ source: text, card, row }, index) =>
        find(text).map((span): Match => ({
          ...span,
          key: `${document.id} unreadable ${index} ${span.start}`,
          text,
          place: { document: document.id, card, row },
          refusal: 'This has a syntax error, so its words cannot be told from its names.',
        })),
      );
    return [...inPassages, ...unreadable];
  });
}

function refusalOf(passage: MarkedPassage, span: Span, all: Span[], replacement: string): string | undefined {
  const { text, markup, isRequired } = passage;
  if (isRequired && replaced(text, all, replacement).trim() === '') return 'This cannot be left blank.';
  for (const { 0: mark, index: start } of markup ? text.matchAll(markup) : []) {
    const isInside = (offset: number): boolean => start < offset && offset < start + mark.length;
    if (isInside(span.start) || isInside(span.end)) return `Part of ${mark}. To change that, search for all of it.`;
  }
  return undefined;
}

function replaced(text: string, spans: readonly Span[], replacement: string): string {
  return applyChanges(
    text,
    spans.map(({ start, end }) => ({ start, end, text: replacement })),
  );
}

/** The matches must have been found in this very project. The replacement is taken as it is. */
export function withReplacements(project: Project, matches: readonly Match[], replacement: string): Project {
  const byPassage = new Map<string, Match[]>();
  for (const match of matches.filter(({ refusal }) => refusal === undefined)) {
    const key = match.key.slice(0, match.key.lastIndexOf(' '));
    if (!byPassage.get(key)?.push(match)) byPassage.set(key, [match]);
  }
  return produce(project, (draft) => {
    for (const id of new Set(matches.map(({ place }) => place.document))) {
      const document = draft.documents[id ?? ''];
      if (!document) continue;
      passagesOf(document, project).forEach((passage, index) => {
        const text = replaced(passage.text, byPassage.get(passageKey(document, index)) ?? [], replacement);
        if (text !== passage.text) passage.set(text);
      });
    }
  });
}
