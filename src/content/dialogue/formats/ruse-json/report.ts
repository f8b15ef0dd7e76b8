import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('ruse-json', {
  /** An entry has a missing or wrong key, a bad id or a comma too many, at which the server stops loading. */
  'bad-entry': 'error',
  /** Two entries have one id, and the server keeps only the later. */
  'duplicate-id': 'error',
  /** The server loads an entry, but throws or sends a damaged packet when it is shown. */
  'fails-when-shown': 'error',
  /** A comment follows the closing `]`, so the server loads nothing. */
  'comment-after-end': 'error',
  /** The lowest id for new entries is no whole number from 0. */
  'bad-setting': 'error',
  /** A link leads to a dialogue that is not in this export. */
  'not-exported': 'error',
  /** What is kept for an unknown key of an entry is not valid JSON. */
  'bad-kept-key': 'error',
  /** A comma follows the last entry. The server prints a stack trace, but loads every entry. */
  'extra-comma': 'warning',
  /** An entry has a key twice, and only the last counts. */
  'duplicate-key': 'warning',
  /** The server never shows an entry with a negative id, a row past `lines`, or a `STATEMENT`'s later rows. */
  'never-shown': 'warning',
  /** An entry has a face that Ruse lacks. Such a server drops it and all later entries. */
  'unknown-expression': 'warning',
  /** A `next` leads to an id that the imported file lacks, so the dialogue ends there. */
  'unknown-next': 'warning',
  /** An NPC or item is defined twice, or an item's `finish` line is missing or comes too early. */
  listing: 'warning',
});
