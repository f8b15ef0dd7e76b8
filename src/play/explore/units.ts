// The project as small pieces, each with what it reads and writes and where play can go from it.
import { isCommand } from '../../content/command/model.ts';
import {
  type Card,
  type Dialogue,
  EXIT,
  findDialogue,
  isDialogue,
  type Link,
  portsOf,
} from '../../content/dialogue/model.ts';
import { entrySpot, spotNamed } from '../../content/dialogue/play/step.ts';
import { isEventSheet, PART_LISTS } from '../../content/event/model.ts';
import type { Document, Library } from '../../content/library.ts';
import { isNpc } from '../../content/npc/model.ts';
import type { Id } from '../../core/ids.ts';
import { addTo } from '../../core/records.ts';
import { findDeclaration } from '../../project/declarations.ts';
import { kindOf } from '../../project/kinds.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { nodesIn, type Source } from '../../world/expression/source.ts';
import { constantOf, isCall } from './reading.ts';

/** A card, an option that has a condition, a part of an event sheet, or a whole NPC or command. */
export interface Unit {
  key: string;
  document: Document;
  card?: Id;
  row?: Id;
  sources: Source[];
  next: string[];
  /** Play ends at one of its links. */
  canEnd?: boolean;
  /** A card that leads on in the same ways whatever the state, and changes nothing. */
  isPlain?: boolean;
}

export const keyOf = (document: Id, card?: Id, row?: Id): string => [document, card, row].filter(Boolean).join(' ');

export function unitsOf(library: Library): Map<string, Unit> {
  const units = Object.values(library.documents).flatMap((document): Unit[] => {
    const byCard = new Map<Id | undefined, Source[]>();
    const sources = kindOf(document).sources(document, library);
    for (const source of sources) addTo(byCard, source.card, source);
    if (isDialogue(document))
      return Object.values(document.cards).flatMap((card) =>
        unitsOfCard(document, card, byCard.get(card.id) ?? [], library),
      );
    // Staff can put anything right, so their commands are not part of play.
    if (isNpc(document) || (isCommand(document) && document.rights === 'PLAYER'))
      return [{ key: document.id, document, sources, next: [] }];
    if (!isEventSheet(document)) return [];
    return PART_LISTS.flatMap((list) =>
      document[list].map((part) => ({
        key: keyOf(document.id, part.id),
        document,
        card: part.id,
        sources: list === 'frames' ? [] : (byCard.get(part.id) ?? []),
        next: list === 'resources' && 'event' in part ? targetsNamed('event', part.event, library) : [],
      })),
    );
  });
  for (const unit of units) unit.next = unit.next.concat(unit.sources.flatMap((source) => calledFrom(source, library)));
  const byKey = new Map(units.map((unit) => [unit.key, unit]));
  for (const sheet of Object.values(library.documents).filter(isEventSheet)) {
    for (const { id, event } of sheet.handlers)
      for (const key of targetsNamed('event', event, library)) byKey.get(key)?.next.push(keyOf(sheet.id, id));
  }
  for (const unit of units) unit.next = unit.next.filter((key) => byKey.has(key));
  return byKey;
}

function unitsOfCard(document: Dialogue, card: Card, sources: Source[], library: Library): Unit[] {
  const { id, exit } = card;
  const guarded = new Set(
    exit.type === 'menu' ? exit.options.flatMap((option) => (option.condition ? [option.id] : [])) : [],
  );
  // In dialogues.json, what follows a menu is opened by the server's own code.
  const ports = portsOf(card).filter(
    (port) => !(document.system === 'ruse-json' && exit.type === 'menu' && port.id === EXIT),
  );
  const open = ports.filter((port) => !guarded.has(port.id));
  const isAlwaysShown = exit.type !== 'menu' || exit.options.length > guarded.size;
  const leadsTo = (links: Link[]): Pick<Unit, 'next' | 'canEnd'> => ({
    next: links.flatMap((link) => cardsBehind(link, document, library)),
    canEnd: links.some(({ type }) => type === 'end' || type === 'none'),
  });
  const own = sources.filter(({ row = '' }) => !guarded.has(row));
  const options = ports
    .filter((port) => guarded.has(port.id))
    .map(({ id: row, link }): Unit => ({
      key: keyOf(document.id, id, row),
      document,
      card: id,
      row,
      sources: sources.filter((source) => source.row === row),
      ...leadsTo([link]),
    }));
  const { next, canEnd } = leadsTo(open.map(({ link }) => link));
  const isPlain =
    isAlwaysShown &&
    exit.type !== 'branch' &&
    !(exit.type === 'menu' && exit.fallback) &&
    own.every(({ role }) => role === 'template');
  return [
    {
      key: keyOf(document.id, id),
      document,
      card: id,
      sources: own,
      next: [...next, ...options.map(({ key }) => key)],
      canEnd,
      isPlain,
    },
    ...options,
  ];
}

function cardsBehind(link: Link, dialogue: Dialogue, library: Library): string[] {
  if (link.type === 'card') return [keyOf(dialogue.id, link.card)];
  if (link.type === 'computed') {
    const named = Object.values(dialogue.cards).flatMap(({ id, name }) => (name ? [id] : []));
    return [...named, ...dialogue.entries.map(({ card }) => card)].map((card) => keyOf(dialogue.id, card));
  }
  const other = link.type === 'entry' ? findDialogue(library, link.dialogue) : undefined;
  const spot = other && link.type === 'entry' ? entrySpot(other, link.entry) : undefined;
  return spot ? [keyOf(spot.dialogue, spot.card)] : [];
}

function calledFrom(source: Source, library: Library): string[] {
  return nodesIn(source)
    .filter(isCall)
    .flatMap(({ name, args }) => {
      const to = findCall(name)?.parameters[0]?.to;
      return to && to !== 'frame' ? targetsNamed(to, String(constantOf(args[0])), library) : [];
    });
}

function targetsNamed(referent: 'dialogue' | 'event' | 'timer' | 'resource', name: string, library: Library): string[] {
  if (referent === 'dialogue')
    return [spotNamed(library, name) ?? []].flat().map(({ dialogue, card }) => keyOf(dialogue, card));
  const { document, card } = findDeclaration(library, referent, name)?.place ?? {};
  return document ? [keyOf(document, card)] : [];
}
