import type { Place } from '../../core/diagnostics.ts';
import type { DrawnCard } from '../board.ts';
import { type Passage, passagesIn, type PlacedText } from '../kind.ts';
import { childrenByParent, CLASS_WIDTH } from './layout.ts';
import { classesById, type Schema } from './model.ts';
import { KIND_NOUNS } from './wording.ts';

export function describePlace({ classes, notes }: Schema, { card = '', row }: Place): string {
  if (notes[card]) return 'Note';
  const owner = classesById(classes).get(card);
  return [owner?.name, owner?.definitions.find(({ id }) => id === row)?.name].filter(Boolean).join('.');
}

export function textsOf({ id: document, classes, notes }: Schema): PlacedText[] {
  const placed = (place: Place, ...texts: (string | undefined)[]): PlacedText[] =>
    texts.flatMap((text) => (text ? [{ text, place: { document, ...place } }] : []));
  return [
    ...classes.flatMap(({ id: card, name, comment, definitions }) => [
      ...placed({ card }, name, comment),
      ...definitions.flatMap((row) => placed({ card, row: row.id }, row.name, row.value, row.comment)),
    ]),
    ...Object.values(notes).flatMap(({ id, text }) => placed({ card: id }, text)),
  ];
}

export function drawSchema({ classes }: Schema): DrawnCard[] {
  const children = childrenByParent(classes);
  return classes.map(({ id, name, definitions }) => ({
    id,
    title: name,
    width: CLASS_WIDTH,
    rows: [
      ...definitions.map((row) => ({ text: `${row.name}: ${row.type ?? KIND_NOUNS[row.kind]}` })),
      ...(children.get(id) ?? []).map((child) => ({ way: { label: child.name, to: child.id } })),
    ],
  }));
}

export function passagesOf({ id: document, classes, notes }: Schema): Passage[] {
  return [
    ...classes.flatMap((owner) => [
      ...passagesIn(owner, { document, card: owner.id }, 'comment'),
      ...owner.definitions.flatMap((row) => passagesIn(row, { document, card: owner.id, row: row.id }, 'comment')),
    ]),
    ...Object.values(notes).flatMap((note) => passagesIn(note, { document, card: note.id }, 'text')),
  ];
}
