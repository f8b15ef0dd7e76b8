import type { Id } from '../../core/ids.ts';
import { findListing, type World } from '../../world/world.ts';
import type { Board } from '../board.ts';
import type { Document, Library } from '../library.ts';

/** What a dialogue is made for. The preview and the checks follow it. */
export const SYSTEMS = ['ruse-kotlin', 'ruse-json', 'runtime'] as const;
export type System = (typeof SYSTEMS)[number];

export interface Dialogue extends Board {
  kind: 'dialogue';
  system: System;
  /** Whether walking away closes the chatbox. */
  closeable: boolean;
  /** Speaks the NPC lines that name nobody else. */
  npc: Npc;
  /** In the runtime system, stands above the player's lines in place of their name, as a Yarn character does. */
  playerLabel?: string;
  /** The first is where talking to the NPC begins. */
  entries: Entry[];
  cards: Record<Id, Card>;
  /** What calls into the server's code need around them in a Kotlin class, as it was written. */
  kotlin?: { imports: string[]; members: string };
  /** The script as it was last typed. It gives only the layout: where it differs, the cards are right. */
  script?: string;
  /** Script that was typed and has not been read into the cards. */
  unfinished?: string;
}

export interface Npc {
  /** Shown when the project's NPC list does not know the id. */
  name: string;
  id?: number;
}

export interface Entry {
  id: Id;
  name: string;
  card: Id;
}

/** For the writers; the player sees neither. */
export interface Annotated {
  comment?: string;
  tags?: string[];
}

export interface Card extends Annotated {
  id: Id;
  /** May be empty. */
  name: string;
  statements: Statement[];
  exit: Exit;
  /** The headers of its Yarn node that mean nothing to us, as written. */
  headers?: string[];
}

export type Statement = Line | ActionStatement;

/** Conditions, actions and texts with `{values}` are held as written; `world/expression` reads them. */
export interface Line extends Annotated {
  id: Id;
  type: 'line';
  speaker: Speaker;
  /** A line feed is a real break. */
  text: string;
  /** The line as Yarn had it, if it had markup. It counts for as long as it shows the same words. */
  markup?: string;
  condition?: string;
  /** Run as the line appears. */
  actions: string[];
  json?: JsonEntry;
}

/** Runs once the line before it is dismissed. */
export interface ActionStatement extends Annotated {
  id: Id;
  type: 'action';
  action: string;
  condition?: string;
}

/** An expression is the name of a face, `NORMAL` when absent. Other servers have names that we do not know. */
export type Speaker =
  /** A computed name has `{values}` in it. */
  | { kind: 'npc'; npc?: Npc; expression?: string; isNameComputed?: true }
  | { kind: 'player'; expression?: string }
  | { kind: 'item'; item: number | string; title: string }
  /** An absent continue text is the usual one; null leaves the player nothing to click. */
  | { kind: 'plain'; continueText?: string | null };

/** Ties a line or menu to its entry in dialogues.json, which the server's Java refers to by id. */
export interface JsonEntry {
  id: number;
  /** Keys of that entry which the model has no place for, each as JSON text, to be written back unchanged. */
  kept?: { key: string; json: string }[];
}

export type Exit = Go | Menu | Branch;

export interface Go {
  type: 'go';
  link: Link;
}

export interface Menu {
  type: 'menu';
  /** Absent for the usual one. */
  title?: string;
  /** Run as the menu appears. */
  actions: string[];
  options: Option[];
  /** Taken when no option is available. In the JSON system this is the menu's `next`. */
  fallback?: Link;
  json?: JsonEntry;
}

export interface Option extends Annotated {
  id: Id;
  text: string;
  /** As a line's. */
  markup?: string;
  condition?: string;
  link: Link;
}

/** Takes the first arm whose condition holds. */
export interface Branch {
  type: 'branch';
  arms: Arm[];
  otherwise: Link;
}

export interface Arm extends Annotated {
  id: Id;
  condition: string;
  link: Link;
}

export type Link =
  | { type: 'card'; card: Id }
  | { type: 'entry'; dialogue: Id; entry: Id }
  /** To the entry, or else the card, of this dialogue whose name the expression gives. The runtime looks in other dialogues next. */
  | { type: 'computed'; expression: string }
  /** Closes the chatbox and then runs the actions. */
  | { type: 'end'; actions: string[] }
  /** Not linked yet. In play it ends the dialogue. */
  | { type: 'none' };

/** One way out of a card. */
export interface Port {
  /** The id of an option or arm, or `EXIT` for the one link that the exit holds itself. */
  id: Id;
  link: Link;
}

/** Stands where a row's id would, for the link of a plain exit, a branch's "otherwise" or a menu's fallback. */
export const EXIT = 'exit';
/** Stands where a row's id would, for a menu's title and actions. */
export const MENU = 'menu';

export function portsOf({ exit }: Card): Port[] {
  if (exit.type === 'go') return [{ id: EXIT, link: exit.link }];
  if (exit.type === 'branch') return [...exit.arms, { id: EXIT, link: exit.otherwise }];
  return exit.fallback ? [...exit.options, { id: EXIT, link: exit.fallback }] : exit.options;
}

/** The options of a menu, or the arms of a branch. */
export function choicesOf({ exit }: Card): (Option | Arm)[] {
  if (exit.type === 'go') return [];
  return exit.type === 'menu' ? exit.options : exit.arms;
}

export function linkedCards(card: Card): Id[] {
  const ids: Id[] = [];
  for (const { link } of portsOf(card)) if (link.type === 'card') ids.push(link.card);
  return ids;
}

export function isDialogue(document: Document | undefined): document is Dialogue {
  return document?.kind === 'dialogue';
}

export function findDialogue(library: Library, id: Id): Dialogue | undefined {
  const document = library.documents[id];
  return isDialogue(document) ? document : undefined;
}

/** The server names an NPC from its own list, so that name wins. */
export function npcName({ name, id }: Npc, world: World): string {
  if (id === undefined) return name || 'NPC';
  return findListing(world.npcs, id)?.name ?? (name || `NPC ${id}`);
}
