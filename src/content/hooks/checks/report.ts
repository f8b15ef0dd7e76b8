import { defineCodes } from '../../../core/diagnostics.ts';
import type { Tag } from '../outline-types.ts';
import type { Repair } from './repairs.ts';

const SEVERITIES = {
  'broken-xml': 'error',
  'wrong-root': 'error',
  'section-twice': 'error',
  'unread-entries': 'error',
  'ignored-element': 'warning',

  'missing-tag': 'error',
  'ignored-tag': 'warning',
  'tag-twice': 'warning',
  'hidden-value': 'error',
  'cut-value': 'warning',
  'padded-value': 'error',
  'empty-value': 'error',
  'bad-name': 'error',
  'bad-type': 'error',
  'bad-number': 'error',
  'misleading-flag': 'warning',
  'key-twice': 'warning',

  'two-owners': 'error',
  'unknown-accessor': 'error',
  'ambiguous-accessor': 'error',
  'unknown-class': 'error',
  'unknown-field': 'error',
  'unknown-method': 'error',
  'inherited-member': 'error',
  'wrong-field': 'error',
  'ambiguous-field': 'warning',
  'swapped-names': 'error',

  'interface-twice': 'error',
  'bad-supertype': 'error',
  'lost-superclass': 'warning',
  'method-twice': 'error',
  'overrides-client': 'warning',
  'wrong-into': 'error',
  'no-access': 'error',
  'wrong-static': 'error',
  'no-conversion': 'error',
  'doubtful-type': 'warning',
  'bad-cast': 'error',
  'bad-multiplier': 'error',
  'setter-type': 'error',
  'not-hookable': 'error',
  'wrong-slot': 'error',
  'doubtful-slot': 'warning',
  'wrong-arguments': 'error',
  'spare-arguments': 'warning',
  'bad-conditional': 'error',
  'stack-frames': 'error',

  'not-in-api': 'error',
  'bad-target': 'error',
  'accessor-mismatch': 'error',
  'misnamed-method': 'warning',
  unhooked: 'warning',
  'unlike-317': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;
export const report = defineCodes('hooks', SEVERITIES);

/** A problem within one entry, which does not know its place in the file yet. */
export interface Finding {
  code: Code;
  /** The tag at fault, or its name. The entry as a whole stands in for one that is absent. */
  at: Tag | string | undefined;
  message: string;
  repair?: Repair;
}

/** Read only up to the first error, so that a check may take for granted what the ones before it have tested. */
export type Findings = Generator<Finding, void, undefined>;

export function found(code: Code, at: Finding['at'], message: string, repair?: Repair): Finding {
  return { code, at, message, repair };
}

export function isFatal({ code }: Finding): boolean {
  return SEVERITIES[code] === 'error';
}

/** What the engine does, by the stage at which it fails. */
export const STOPS = 'The engine would stop before the client starts.';
export const WONT_LOAD = 'The class would fail to load.';
export const THROWS = 'The first call would throw.';
