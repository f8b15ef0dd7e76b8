import { type Diagnostic, isError, type Severity } from '../core/diagnostics.ts';
import { counted } from '../core/names.ts';
import { type Host, STATUS, type Status } from './host.ts';

/** A diagnostic as `--json` prints it. */
interface Row {
  severity: Severity;
  code: string;
  message: string;
  file: string;
  line: number;
}

export function rowOf({ severity, code, message, place }: Diagnostic): Row {
  return { severity, code, message, file: place.file ?? '', line: place.line ?? 1 };
}

export function describe(diagnostic: Diagnostic): string {
  const { severity, code, message, file, line } = rowOf(diagnostic);
  return printable(`${file}:${line}: ${severity} ${code} ${message}`);
}

/** Content is quoted in messages, and must neither break the line nor steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    ({ place: a }, { place: b }) => (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 1) - (b.line ?? 1),
  );
}

/** "1 error, 2 warnings". */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  return `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`;
}

/** Prints diagnostics beside a command's result. */
export function tellAll(diagnostics: readonly Diagnostic[], host: Host): void {
  for (const diagnostic of inFileOrder(diagnostics)) host.tell(describe(diagnostic));
}

export function statusOf(diagnostics: readonly Diagnostic[]): Status {
  return diagnostics.some(isError) ? STATUS.failed : STATUS.fine;
}
