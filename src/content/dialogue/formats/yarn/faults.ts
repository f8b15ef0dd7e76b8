import { defineCodes, type Span } from '../../../../core/diagnostics.ts';

export const report = defineCodes('yarn', {
  /** The text is not valid Yarn. */
  syntax: 'error',
  /** The text uses a feature of Yarn that a graph cannot hold, such as `detour`, `once` or an enum. */
  unsupported: 'error',
  /** Two nodes have one title. */
  'repeated-title': 'error',
  /** The text has too many cards, nests too deeply, or has a command with too many values. */
  'too-large': 'error',
  /** `visited` or a jump names a card whose title had to differ in the export. */
  'renamed-node': 'error',
  /** An expression or action is not valid Yarn, and is exported inside `as_written`. */
  'as-written': 'warning',
  /** A header cannot be read or does not apply, and is passed over. */
  ignored: 'warning',
});

export interface Located {
  line: number;
  span: Span;
}

export type Complain = (code: Parameters<typeof report>[0], message: string, at: Located) => void;

/** A `Complain` for the line at hand. */
export type ComplainHere = (code: Parameters<typeof report>[0], message: string) => void;
