import type { InputFile, SavedForm, TextFile } from '../core/decode.ts';
import type { Diagnostic } from '../core/diagnostics.ts';
import type { FileContent } from '../core/encode.ts';
import type { Id } from '../core/ids.ts';
import type { LoadWasm } from '../source/wasm.ts';
import type { NameList, Variable } from '../world/world.ts';
import type { Document, Library } from './library.ts';

export interface Origin {
  file: string;
  line: number;
}

/** What an importer found. The project gives the documents their slugs. */
export interface Imported {
  documents?: Document[];
  /** New versions of documents that the library already has, which these files add to. */
  extended?: Document[];
  variables?: Variable[];
  npcs?: NameList;
  items?: NameList;
  words?: string;
  /** The files show that the server bakes its classes, and the project is to be set so. */
  bakesClasses?: true;
  serverSlots?: string[];
  /** About the files: what was not understood, or what the engine would do with them. Each names a file and line. */
  diagnostics?: Diagnostic[];
  /**
   * Where each document, card and row came from, so that later checks can name the line.
   * A document's card that is a file of its own is listed as `document/card`.
   */
  origins?: Map<Id, Origin>;
}

export interface ImportContext {
  /** The project so far, with what earlier importers found in the same batch. */
  library: Library;
  loadWasm: LoadWasm;
  /** Another importer has borrowed the files, so finding nothing in them is no fault. */
  isShared?: boolean;
  /** The documents will be neither stored nor drawn, so their cards need no positions. */
  isForChecking?: boolean;
}

/** Gets all files of its format at once, as they may refer to each other. Throws a `Refusal` for an unreadable one. */
export type ReadFiles<File = TextFile> = (files: File[], context: ImportContext) => Imported | Promise<Imported>;

export interface Importer {
  /** Completes "Questwright can import…". */
  label: string;
  /** Judges by content, cheaply, and claims damaged files of its format too, so that they get its messages. */
  recognises(text: string): boolean;
  /** Claims a file, whatever it holds, because of the files that come with it. */
  claims?(path: string, paths: ReadonlySet<string>): boolean;
  /** Picks files that other importers took, to read them too: one Java file can hold several kinds of content. */
  borrows?(taken: readonly TextFile[]): TextFile[];
  /** Completes "This file is UTF-16, so…", where the engine would not read a file that is saved so. */
  engineFault?(form: SavedForm, text: string): string | undefined;
  /** Gets its files from `decodeExactly`. */
  isVerbatim?: true;
  load(): Promise<ReadFiles>;
}

/** For a format that is not text. It is asked before the others. */
export interface BinaryImporter {
  label: string;
  /** As an `Importer`'s `recognises`. */
  recognisesBytes(bytes: Uint8Array): boolean;
  /** Claims a file that no importer knows, as one of its own that is too short or too damaged to tell. */
  suspects(file: InputFile): boolean;
  load(): Promise<ReadFiles<InputFile>>;
}

export type AnyImporter = Importer | BinaryImporter;

export type OutputFile = FileContent & {
  /** Relative, with forward slashes. */
  path: string;
};

export interface Exported {
  files: OutputFile[];
  /** What the documents' own checks cannot know, such as a bad setting or a clash between two documents. */
  diagnostics: Diagnostic[];
}

export interface ExportContext {
  library: Library;
  /** A value for each of the exporter's settings. */
  settings: Record<string, string>;
}

/** Is called even when the documents have errors, to preview or force an export, and must not throw on them. */
export type WriteFiles<Doc> = (documents: Doc[], context: ExportContext) => Exported;

export interface ExportSetting {
  key: string;
  label: string;
  initial: string;
}

export interface Exporter<Doc extends Document = Document> {
  /** As given to `--to`. */
  id: string;
  label: string;
  /** One sentence on what is written and where it goes. */
  summary: string;
  settings: ExportSetting[];
  /** The document as this format's engine would take it: the same object when it was made for that engine. */
  adapt(document: Doc): Doc;
  load(): Promise<{ write(...args: Parameters<WriteFiles<Doc>>): Exported }>;
}
