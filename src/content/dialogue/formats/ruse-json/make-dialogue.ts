import { type Id, newId } from '../../../../core/ids.ts';
import { keyById } from '../../../../core/records.ts';
import { escapeText } from '../../../../world/expression/print.ts';
import { findListing, type World } from '../../../../world/world.ts';
import type { Origin } from '../../../format.ts';
import { go, newCard, newDialogue, newLine, newMenu, newOption, toCard, toEnd } from '../../build.ts';
import { TAG } from '../../client/markup.ts';
import { withPositions } from '../../layout.ts';
import { type Card, type Dialogue, type Entry, type JsonEntry, MENU, type Npc, type Speaker } from '../../model.ts';
import { USUAL_FACE } from '../../play/faces.ts';
import { type Chain, chainsOf } from './chains.ts';
import type { Definition } from './definition-file.ts';
import { NO_ID } from './entry-types.ts';
import type { ReadEntry } from './read-entry.ts';

const WORDS_IN_NAME = 4;

/** Turns the entries of one file into a dialogue, noting where each part came from. */
export class DialogueMaker {
  private readonly world: World;
  private readonly origins: Map<Id, Origin>;
  /** By the id of the entry that each begins with. */
  private readonly cards = new Map<number, Card>();
  private soleNpcId: number | undefined;

  constructor(world: World, origins: Map<Id, Origin>) {
    this.world = world;
    this.origins = origins;
  }

  make(path: string, entries: ReadonlyMap<number, ReadEntry>, leftOver: readonly Definition[]): Dialogue {
    const npcIds = new Set([...entries.values()].filter(({ kind }) => kind === 'npc').map(({ npcId }) => npcId));
    if (npcIds.size === 1) [this.soleNpcId] = npcIds;

    const chains = chainsOf(entries).map((chain) => ({ chain, card: this.emptyCard(chain) }));
    for (const { chain, card } of chains) for (const entry of chain.entries) this.add(entry, card, entries);
    const notes = leftOver.map(({ source, comments, origin }) =>
      this.from(origin, { id: newId(), text: [...comments, source].join('\n') }),
    );
    const dialogue: Dialogue = {
      ...newDialogue(nameOfFile(path), [...this.cards.values()]),
      system: 'ruse-json',
      npc: this.npc(this.soleNpcId),
      entries: chains.filter(({ chain }) => chain.isOpening).map(({ chain, card }) => this.opening(chain, card)),
      notes: keyById(notes),
    };
    return withPositions(this.from({ file: path, line: 1 }, dialogue));
  }

  private emptyCard({ first }: Chain): Card {
    const card = this.from(first.definition.origin, newCard(`#${first.id}`));
    this.cards.set(first.id, card);
    return card;
  }

  /** The exit is set by each entry in turn, so the card ends as its last entry does. */
  private add(entry: ReadEntry, card: Card, all: ReadonlyMap<number, ReadEntry>): void {
    const { id, kind, rows, next, definition } = entry;
    const target = this.cards.get(next);
    const isDangling = next !== NO_ID && !all.has(next);
    const kept = isDangling ? [...entry.kept, { key: 'next', json: String(next) }] : entry.kept;
    const json: JsonEntry = { id, ...(kept.length > 0 && { kept }) };
    const comment = definition.comments.length > 0 ? { comment: definition.comments.join('\n') } : {};

    if (kind === 'menu') {
      const options = rows.map(({ text, origin }) => this.from(origin, newOption(escapeText(text))));
      Object.assign(card, comment);
      card.exit = { ...newMenu(options), ...(target && { fallback: toCard(target) }), json };
      this.origins.set(`${card.id}/${MENU}`, definition.origin);
      return;
    }
    const line = newLine(this.speaker(entry, kind), escapeText(rows.map(({ text }) => text).join('\n')));
    card.statements.push(this.from(rows[0]?.origin ?? definition.origin, { ...line, ...comment, json }));
    card.exit = go(target ? toCard(target) : toEnd());
  }

  private speaker({ expression = USUAL_FACE, npcId }: ReadEntry, kind: Speaker['kind']): Speaker {
    const face = expression === USUAL_FACE ? {} : { expression };
    switch (kind) {
      case 'npc':
        return { kind, ...face, ...(npcId !== this.soleNpcId && { npc: this.npc(npcId) }) };
      case 'player':
        return { kind, ...face };
      case 'item':
        return { kind, item: NO_ID, title: '' };
      case 'plain':
        return { kind };
    }
  }

  private npc(id: number | undefined): Npc {
    return id === undefined ? { name: '' } : { name: findListing(this.world.npcs, id)?.name ?? '', id };
  }

  /** Named by its first words, and by the id that the server's Java knows it by. */
  private opening({ first }: Chain, card: Card): Entry {
    const text = first.rows.map((row) => row.text.replace(TAG, '')).join(' ');
    const words = text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'-]{0,19}/gu)?.slice(0, WORDS_IN_NAME) ?? ['Entry'];
    return { id: newId(), name: `${words.join(' ')} #${first.id}`, card: card.id };
  }

  private from<Part extends { id: Id }>(origin: Origin, part: Part): Part {
    this.origins.set(part.id, origin);
    return part;
  }
}

function nameOfFile(path: string): string {
  const name = (path.normalize().split(/[/\\]/).at(-1) ?? '').replace(/\.\w*$/, '') || 'dialogues';
  return name.charAt(0).toUpperCase() + name.slice(1);
}
