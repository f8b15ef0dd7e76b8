// What changed between two versions of a project, in the designer's words.
import type { PlacedText } from '../content/kind.ts';
import type { Document } from '../content/library.ts';
import { printValue } from '../world/expression/print.ts';
import type { NameList } from '../world/world.ts';
import { filesOf } from './files.ts';
import { kindOf } from './kinds.ts';
import { documentsOf, type Project } from './project.ts';

/** `before` is absent for what was added, and `after` for what was removed. */
export interface TextChange {
  where: string;
  before?: string;
  after?: string;
}

export interface DocumentChange {
  type: 'added' | 'removed' | 'changed';
  /** The older version, where there is one. */
  document: Document;
  /** Empty when only positions, links or settings differ. */
  texts: TextChange[];
}

/** `key` is what the text shares with its other version. */
interface Wording {
  key: string;
  text: string;
  where(): string;
}

export function documentChanges(older: Project, newer: Project): DocumentChange[] {
  const added = documentsOf(newer).filter(({ id }) => !older.documents[id]);
  return [
    ...documentsOf(older).flatMap((document): DocumentChange[] => {
      const now = newer.documents[document.id];
      if (!now) return [{ type: 'removed', document, texts: [] }];
      if (contentOf(now) === contentOf(document)) return [];
      return [{ type: 'changed', document, texts: compare(wordingsOf(document, older), wordingsOf(now, newer)) }];
    }),
    ...added.map((document): DocumentChange => ({ type: 'added', document, texts: [] })),
  ];
}

/** In what belongs to no document: the name, variables, lists and settings. */
export function sharedChanges(older: Project, newer: Project): TextChange[] {
  return compare(sharedWordingsOf(older), sharedWordingsOf(newer), false);
}

const contentOf = (document: Document): string => [...filesOf(document)].flat().join('\0');
const labelled = (key: string, text: string): Wording => ({ key, text, where: () => key });

function wordingsOf(document: Document, project: Project): Wording[] {
  const kind = kindOf(document);
  const keyOf = ({ place }: PlacedText): string => `${place.card} ${place.row}`;
  const searched = kind.texts(document);
  const seen = new Set(searched.map((each) => `${keyOf(each)} ${each.text}`));
  const expressions = kind
    .sources(document, project)
    .map(({ source: text, card, row }): PlacedText => ({ text, place: { document: document.id, card, row } }))
    .filter((each) => !seen.has(`${keyOf(each)} ${each.text}`));
  return [
    labelled('Name', document.name),
    ...[...searched, ...expressions]
      .filter(({ text }) => text !== '')
      .map((each) => ({
        key: keyOf(each),
        text: each.text,
        where: () => kind.describe(document, each.place) || document.name,
      })),
  ];
}

function sharedWordingsOf({
  name,
  variables,
  npcs,
  items,
  words,
  exportSettings,
  bakesClasses,
  serverSlots = [],
}: Project): Wording[] {
  const listed = (noun: string, { entries }: NameList): Wording[] =>
    entries.map((entry) => labelled(`${noun} ${entry.id ?? entry.name}`, entry.name));
  return [
    labelled('Project name', name),
    labelled('Baked classes', bakesClasses ? 'on' : 'off'),
    ...variables.map((each) => labelled(`Variable $${each.name}`, each.formula ?? printValue(each.initial))),
    ...[...serverSlots, ...variables.flatMap((each) => (each.isSetByServer ? [`$${each.name}`] : []))].map((each) =>
      labelled('Set by the server', each),
    ),
    ...listed('NPC', npcs),
    ...listed('Item', items),
    ...(words?.split('\n') ?? []).filter(Boolean).map((line) => labelled('Word list', line)),
    ...Object.entries(exportSettings).flatMap(([format, settings]) =>
      Object.entries(settings).map(([key, value]) => labelled(`Export setting ${key} of ${format}`, value)),
    ),
  ];
}

/** Pairs off those that are alike, and returns the pairs and what is left of each side. */
function pairOff(
  older: Wording[],
  newer: Wording[],
  likeness: (wording: Wording) => string,
): { pairs: [Wording, Wording][]; older: Wording[]; newer: Wording[] } {
  const waiting = new Map<string, Wording[]>();
  for (const wording of newer.toReversed()) {
    const alike = waiting.get(likeness(wording)) ?? [];
    alike.push(wording);
    waiting.set(likeness(wording), alike);
  }
  const pairs = older.flatMap((wording): [Wording, Wording][] => {
    const partner = waiting.get(likeness(wording))?.pop();
    return partner ? [[wording, partner]] : [];
  });
  const paired = new Set(pairs.flat());
  const isLeft = (wording: Wording): boolean => !paired.has(wording);
  return { pairs, older: older.filter(isLeft), newer: newer.filter(isLeft) };
}

function compare(older: Wording[], newer: Wording[], canMove = true): TextChange[] {
  const differing = pairOff(older, newer, ({ key, text }) => `${key}\0${text}`);
  // Rows that are known by their number all move when one is inserted.
  const unmoved = canMove ? pairOff(differing.older, differing.newer, ({ text }) => text) : differing;
  const left = pairOff(unmoved.older, unmoved.newer, ({ key }) => key);
  return [
    ...left.pairs.map(([before, after]) => ({ where: after.where(), before: before.text, after: after.text })),
    ...left.older.map((wording) => ({ where: wording.where(), before: wording.text })),
    ...left.newer.map((wording) => ({ where: wording.where(), after: wording.text })),
  ];
}
