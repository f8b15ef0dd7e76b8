import * as z from 'zod';
import { type Id, isId } from '../../../../core/ids.ts';
import type { Point } from '../../../../core/layout.ts';
import { dialogueSchema } from '../../file.ts';
import { type Card, type Dialogue, EXIT, MENU } from '../../model.ts';
import type { Complain } from './faults.ts';
import { headerJson, jsonIn, pointIn } from './headers.ts';
import { rowsIn } from './identity.ts';
import type { YarnNode } from './nodes.ts';
import type { Story } from './story.ts';

/** The `dialogue` header of an exported file: all that belongs to no card. */
const settingsSchema = dialogueSchema
  .omit({ kind: true, cards: true, script: true, unfinished: true })
  .extend({ isEmpty: z.boolean().optional() });
export type Settings = z.infer<typeof settingsSchema>;

export function settingsHeader({
  kind: _kind,
  slug: _slug,
  script: _script,
  unfinished: _unfinished,
  cards,
  notes,
  positions,
  ...rest
}: Dialogue): string {
  const sorted = Object.values(notes).sort((a, b) => (a.id < b.id ? -1 : 1));
  const ofNotes = Object.fromEntries(sorted.flatMap(({ id }) => (positions[id] ? [[id, positions[id]]] : [])));
  const isEmpty = Object.keys(cards).length === 0 || undefined;
  const settings = { ...rest, notes: sorted, positions: ofNotes, isEmpty };
  // Parsing puts the keys in the schema's order, so that the same dialogue gives the same bytes.
  return `dialogue: ${headerJson(settingsSchema.safeParse(settings).data ?? settings)}`;
}

export function settingsIn(nodes: readonly YarnNode[], complain: Complain): Settings | undefined {
  const [header, ...others] = nodes.flatMap(({ headers }) => headers.filter(({ key }) => key === 'dialogue'));
  for (const other of others)
    complain('ignored', 'A file is one dialogue, so only its first dialogue header counts.', other);
  const settings = header && jsonIn(header.value, settingsSchema);
  if (header && !settings)
    complain('ignored', 'This dialogue header cannot be read, so its settings and notes are left out.', header);
  return settings;
}

/** Yarn's own `position`, and `cards`, which has `id/row/row@x,y` for each card of the node. */
export function cardHeaders(cards: readonly Card[], { positions }: Dialogue): string[] {
  const [own, ...nested] = cards.map(({ id }) => positions[id] && `${positions[id].x},${positions[id].y}`);
  const listed = cards.map((card, index) => {
    const position = nested[index - 1];
    return [card, ...rowsIn(card)].map(({ id }) => id).join('/') + (position ? `@${position}` : '');
  });
  return [...(own ? [`position: ${own}`] : []), `cards: ${listed.join(' ')}`];
}

/** The stored ids, and positions by those. They count only where the node still has as many cards and rows. */
export function storedIn({ nodes }: Story): { ids: Map<Id, Id>; positions: Record<Id, Point> } {
  const ids = new Map<Id, Id>();
  const positions: Record<Id, Point> = {};
  const taken = new Set<Id>();
  for (const { source, cards, position } of nodes) {
    const listed = source.headers.find(({ key }) => key === 'cards')?.value.split(/\s+/) ?? [];
    for (const [index, card] of cards.entries()) {
      const [path = '', point] = index === 0 || listed.length === cards.length ? (listed[index]?.split('@') ?? []) : [];
      const [id = '', ...rowIds] = path.split('/');
      if (isId(id) && !taken.has(id)) ids.set(card.id, id);
      taken.add(id);
      const rows = rowIds.length > 0 ? rowsIn(card) : [];
      if (
        rows.length > 0 &&
        rows.length === rowIds.length &&
        rowIds.every(isId) &&
        new Set([...rowIds, EXIT, MENU]).size === rows.length + 2
      )
        rows.forEach((row, at) => ids.set(row.id, rowIds[at] ?? row.id));
      const at = index === 0 ? position : point && pointIn(point);
      if (at) positions[ids.get(card.id) ?? card.id] = at;
    }
  }
  return { ids, positions };
}
