import type { JarFacts } from '../../source/class-file/facts.ts';
import type { Document } from '../library.ts';

/** A Parabot hook file. The text is the document: tables and fixes only ever change the characters that they must. */
export interface HookFile extends Document {
  kind: 'hooks';
  /** Exactly as in the file, with its byte order mark and line ends. */
  text: string;
  /** The text of the server.json that goes with it, likewise. */
  server?: string;
  client?: JarFacts;
  /** Without one, the 317 API is assumed where the accessors look like its own. */
  api?: JarFacts;
}

/**
 * A place in a hook file has a `line` and a `span`. In an entry, its `card` is the section and its `row` the entry's
 * index there. In the server file, its `card` is this.
 */
export const SERVER = 'server';

export function isHookFile(document: Document | undefined): document is HookFile {
  return document?.kind === 'hooks';
}
