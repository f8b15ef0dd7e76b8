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

/** A kind's checks. They stand apart from its `DocumentKind`, as the studio shows a graph before it loads them. */
export interface Checker<Doc extends Document = Document> {
  check(document: Doc, library: Library): Problem[];
}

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
  /** Of the part that bears the name, which tells namesakes apart. */
  id?: Id;
  /** For an entry, the name of its dialogue. `name` is then `within/own name`. */
  within?: string;
  /** Gives the part its own new name, in the draft that it was listed from. */
  set?(name: string): void;
}

/** A name that a document holds outside the expression language. */
export interface Reference {
  /** An entry is named `Dialogue/entry`. `code` is the server's own, which may hold any name. */
  sort: Referent | 'entry' | 'variable' | 'quest' | 'item' | 'code';
  name: string | number;
  place: Place;
  /** What is done with it, such as "handles it". */
  wording: string;
  /** Takes the new name, an entry's without its dialogue's. Absent where a rename needs nothing, as in a link by id. */
  set?(name: string): void;
}

/** A name that follows a rename, but is not a use: it makes nothing exist, and may name what is gone. */
export type Echo = Pick<Reference, 'sort' | 'name' | 'set'>;

/** Plain text that a writer wrote, and that nothing else refers to. */
export interface Passage extends PlacedText {
  /** Blank, it would mean something else. */
  isRequired?: true;
  /** Changes the draft that it was listed from. */
  set(text: string): void;
}

/** Those of an object's keys that hold text. */
export function passagesIn<Key extends string>(
  owner: { [K in NoInfer<Key>]?: string | null },
  place: Place,
  ...keys: Key[]
): Passage[] {
  return keys.flatMap((key) => {
    const text = owner[key];
    return text ? [{ text, place, set: (next: string) => (owner[key] = next) }] : [];
  });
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
  /** A place in the designer's words, such as "Lighthouse, line 1". Empty for the document as a whole. */
  describe(document: Doc, place: Place): string;
  /** What search looks through. */
  texts(document: Doc): PlacedText[];
  /** Everything written in the expression language. Listed from a draft, these can be rewritten. */
  sources(document: Doc, library: Library): Source[];
  /** For kinds that grow large: the `sources` that are more than plain words, the same objects for an unchanged part. */
  computedSources?(document: Doc): Source[];
  /** What replacing may change, besides the words within `sources`. */
  passages(document: Doc): Passage[];
  declares?(document: Doc): Declaration[];
  /** What the engine itself declares. */
  builtIn?: readonly Declaration[];
  references?(document: Doc, library: Library): Reference[];
  echoes?(document: Doc): Echo[];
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
