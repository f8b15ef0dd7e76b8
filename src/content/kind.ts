import type { TextFile } from '../core/decode.ts';
import type { Diagnostic, Place } from '../core/diagnostics.ts';
import type { Id } from '../core/ids.ts';
import type { Referent } from '../world/catalogue/entry.ts';
import type { Source } from '../world/expression/source.ts';
import type { Local } from '../world/locals.ts';
import type { Drawing } from './board.ts';
import type { Exporter, AnyImporter } from './format.ts';
import type { Document, Library } from './library.ts';

/** A diagnostic whose fix changes the project. */
export type Problem = Diagnostic<Library>;

export interface PlacedText {
  text: string;
  place: Place;
}

/** Something that calls in other documents can name. */
export interface Declaration {
  referent: Referent;
  name: string;
  place: Place;
  /** What a call must hand it. */
  fields?: readonly Local[];
}

/** A further file of a document, named like its main one. */
export interface Companion<Doc extends Document = Document> {
  /** In place of the main file's. */
  extension: string;
  /** Its text is stored byte for byte. */
  isVerbatim?: true;
  /** The `card` of the places that are in this file. */
  card?: Id;
  /** The document with what this file holds. Throws a `Refusal` that names the line. */
  read(file: TextFile, document: Doc): Doc;
  /** Undefined when the document has no such file. Is called on every edit, so remembers what is costly. */
  write(document: Doc): string | undefined;
}

/** All that the project, the shell and the command line know about one kind of document. */
export interface DocumentKind<Doc extends Document = Document> {
  kind: string;
  /** As in the middle of a sentence. */
  noun: string;
  /** Above the document list. */
  heading: string;
  folder: string;
  extension: string;
  /** The main file's text is stored byte for byte. */
  isVerbatim?: true;
  companions?: readonly Companion<Doc>[];
  create(name: string): Doc;
  /** Throws a `Refusal` that names the line. An empty id is replaced by one made from the file's path. */
  read(file: TextFile): Doc;
  write(document: Doc): string;
  check(document: Doc, library: Library): Problem[];
  /** A place in the designer's words, such as "Lighthouse, line 1". Empty for the document as a whole. */
  describe(document: Doc, place: Place): string;
  /** What search looks through. */
  texts(document: Doc): PlacedText[];
  /** Everything written in the expression language. Listed from a draft, these can be rewritten. */
  sources(document: Doc, library: Library): Source[];
  declares?(document: Doc): Declaration[];
  /** For kinds that are graphs. */
  draw?(document: Doc, library: Library): Drawing;
  /** For kinds whose content mentions the document's own name. */
  renamed?(document: Doc, name: string): Doc;
  /** For kinds that remember what was last exported from the studio. */
  exported?(document: Doc): Doc;
  /** For a document that replaces another: pairs of its own ids and the old ones, which other documents link to. */
  inheritedIds(incoming: Doc, replaced: Doc): [Id, Id][];
  /** For a document that replaces another: itself, with what it keeps of the old one. */
  replacing?(incoming: Doc, replaced: Doc): Doc;
  /** The document with those of its ids and links changed that can be seen from other documents. */
  withIds(document: Doc, changed: ReadonlyMap<Id, Id>): Doc;
  importers: AnyImporter[];
  exporters: Exporter<Doc>[];
}

/** Adds to a document what those of its companions hold that are among the files. */
export function withCompanions<Doc extends Document>(
  document: Doc,
  companions: readonly Companion<Doc>[] | undefined,
  stem: string,
  files: ReadonlyMap<string, string>,
): Doc {
  return (companions ?? []).reduce((sum, companion) => {
    const path = stem + companion.extension;
    const text = files.get(path);
    return text === undefined ? sum : companion.read({ path, text }, sum);
  }, document);
}
