import type { Id } from '../../core/ids.ts';
import type { Local } from '../../world/locals.ts';
import type { Document, Library } from '../library.ts';

/**
 * Part of an Aristotle plugin. Calls and handlers name these parts, and a name counts in the whole project.
 * In a place, `card` is one of the parts, and `row` one of its fields.
 */
export interface EventSheet extends Document {
  kind: 'events';
  events: DeclaredEvent[];
  handlers: Handler[];
  timers: Timer[];
  frames: Frame[];
  resources: Resource[];
}

interface Part {
  id: Id;
  name: string;
  comment?: string;
}

export interface Field extends Local {
  id: Id;
}

export interface DeclaredEvent extends Part {
  /** Besides the player, whom every event carries. */
  fields: Field[];
}

/** Reads the event's fields as variables. */
export interface Handler extends Omit<Part, 'name'> {
  /** The name of a declared event, or of one of the game's own. */
  event: string;
  condition?: string;
  actions: string[];
}

/** Runs once for each player at most. Its actions and its stop condition read `$count`, from 1 at the first firing. */
export interface Timer extends Part {
  /** In milliseconds, before each firing. */
  delay: number;
  /** How often it fires at most. */
  count?: number;
  stopIf?: string;
  actions: string[];
}

export const TIMER_LOCALS: readonly Local[] = [{ name: 'count', type: 'whole' }];

export const HEADERS = ['standard', 'varByte', 'varShort', 'raw'] as const;

/** RSStream's methods. */
export const WRITERS = [
  'writeByte',
  'writeByteA',
  'writeByteC',
  'writeByteS',
  'writeShort',
  'writeShortA',
  'writeLEShort',
  'writeLEShortA',
  'writeMedium',
  'writeInt',
  'writeLEInt',
  'writeInt1',
  'writeInt2',
  'writeLong',
  'writeFloat',
  'writeSmart',
  'writeRSString',
  'writeGJString',
  'writeBytes',
  'writeBits',
] as const;
export type Writer = (typeof WRITERS)[number];

export interface Frame extends Part {
  /** A raw frame has none on the wire. */
  opcode: number;
  header: (typeof HEADERS)[number];
  /** What `send_frame` hands it, for its fields to read as variables. */
  inputs: Field[];
  fields: FrameField[];
}

/** Fields of bits that follow each other share one bit access. */
export interface FrameField {
  id: Id;
  writer: Writer;
  /** An expression. `writeBytes` takes a text of hex digits, and `writeLong` also a text of decimal ones, to be exact. */
  value: string;
  /** For `writeBits`. */
  bits?: number;
  comment?: string;
}

export interface Resource extends Part {
  /** Of a text file on the server. */
  path: string;
  /** The name of the event that is posted when it has loaded. The first text field of that event gets the content. */
  event: string;
  /** Stands for the file's content in play. */
  sample?: string;
}

export const PART_LISTS = ['events', 'handlers', 'timers', 'frames', 'resources'] as const;
export type PartList = (typeof PART_LISTS)[number];

export function isEventSheet(document: Document | undefined): document is EventSheet {
  return document?.kind === 'events';
}

/** A part, with the id of its sheet. */
export type Placed<List extends PartList> = EventSheet[List][number] & { sheet: Id };

/** Those of all sheets, by the sheets' names: the order in which handlers of one event run. */
export function partsOf<List extends PartList>({ documents }: Library, list: List): Placed<List>[] {
  return Object.values(documents)
    .filter(isEventSheet)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((sheet) => sheet[list].map((part) => ({ ...part, sheet: sheet.id })));
}
