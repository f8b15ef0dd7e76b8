import type { Id } from './ids.ts';

/** An error means that the engine would fail or do the wrong thing. A warning means probably a mistake. */
export type Severity = 'error' | 'warning';

/** Offsets into a text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

/** A spot in a document, a line of a file, or both. */
export interface Place {
  document?: Id;
  card?: Id;
  /** A line, option or other part of the card. */
  row?: Id;
  file?: string;
  /** Counted from 1. */
  line?: number;
  /** In a document that is a text. */
  span?: Span;
}

export interface Fix<Subject = unknown> {
  label: string;
  /** Changes a draft of the subject in place. */
  apply(subject: Subject): void;
}

export interface Diagnostic<Subject = unknown> {
  severity: Severity;
  /** Stable, such as `dialogue/too-wide`. */
  code: string;
  message: string;
  place: Place;
  fix?: Fix<Subject>;
}

export type Reporter<Name extends string> = <Subject = unknown>(
  name: Name,
  message: string,
  place: Place,
  fix?: Fix<Subject>,
) => Diagnostic<Subject>;

/** Declares the codes of one family with their severities, and returns the function that reports them. */
export function defineCodes<Name extends string>(family: string, severities: Record<Name, Severity>): Reporter<Name> {
  return (name, message, place, fix) => ({
    severity: severities[name],
    code: `${family}/${name}`,
    message,
    place,
    ...(fix && { fix }),
  });
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** Thrown for input that cannot be read at all. Whoever catches it reports it and changes nothing. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

export const fileProblem = defineCodes('file', {
  /** A file is missing or damaged, or has the wrong shape. */
  unreadable: 'error',
  /** A file, or what it holds, is past a limit. */
  'too-large': 'error',
  /** A file or folder is nothing that can be imported. */
  'unknown-format': 'error',
  /** A file or bundle was written by a newer Questwright. */
  'newer-version': 'error',
  /** A file, or part of it, is not UTF-8, and is read as Windows-1252. */
  'guessed-encoding': 'warning',
  /** A hook file or its server file cannot keep its encoding, and is written in another. */
  'changed-encoding': 'warning',
  /** A file is imported, but the engine would fail on its encoding. */
  'engine-encoding': 'warning',
  /** A hook file's companion, such as `NAME.about.json`, has lost its XML. It is not touched. */
  'left-over': 'warning',
});

export function unreadable(message: string, file: string, line = 1): Refusal {
  return new Refusal(fileProblem('unreadable', message, { file, line }));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
