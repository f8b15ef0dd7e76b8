import { defineCodes, type Span } from '../../../../core/diagnostics.ts';

export const report = defineCodes('yarn', {
  syntax: 'error',
  unsupported: 'error',
  'repeated-title': 'error',
  'too-large': 'error',
  'renamed-node': 'error',
  'as-written': 'warning',
  ignored: 'warning',
});

export interface Located {
  line: number;
  span: Span;
}

export type Complain = (code: Parameters<typeof report>[0], message: string, at: Located) => void;

/** A `Complain` for the line at hand. */
export type ComplainHere = (code: Parameters<typeof report>[0], message: string) => void;
