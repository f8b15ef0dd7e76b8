// Which rows a table shows, in what order, and how wide its columns are. All go by the text in the cells.
import type { Entry } from '../../../content/hooks/outline-types.ts';
import { type SectionName, SECTIONS, type TagRule } from '../../../content/hooks/sections.ts';
import { folded, lettersWide } from '../../../core/scripts.ts';
import type { Reading } from './state.ts';
import { shownValue } from './TagInput.tsx';

export interface Sorting {
  rule: TagRule;
  direction: 'ascending' | 'descending';
}

export function filtered(entries: Entry[], filter: string, tags: TagRule[], reading: Reading): Entry[] {
  const words = folded(filter).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter((entry) => {
    const text = folded(tags.map((rule) => shownValue(entry, rule, reading)).join(' '));
    return words.every((word) => text.includes(word));
  });
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true });

export function sorted(entries: Entry[], sorting: Sorting | undefined, reading: Reading): Entry[] {
  if (!sorting) return entries;
  const sign = sorting.direction === 'ascending' ? 1 : -1;
  const keyed = entries.map((entry) => ({ entry, key: shownValue(entry, sorting.rule, reading) }));
  return keyed.sort((a, b) => sign * COLLATOR.compare(a.key, b.key)).map(({ entry }) => entry);
}

const MEASURED_ROWS = 300;
const MOST_LETTERS = 30;
/** In pixels. */
const WIDTH = { padding: 16, headingLetter: 6.4, cellLetter: 7.3, least: 52 };

/** A grid template in which each column fits its heading and its values. */
export function columnsFor(section: SectionName, reading: Reading): string {
  const entries = reading.outline.entries[section].slice(0, MEASURED_ROWS);
  const widths = SECTIONS[section].tags.map((rule) => {
    const letters = Math.max(0, ...entries.map((entry) => lettersWide(shownValue(entry, rule, reading))));
    const text = Math.max(WIDTH.headingLetter * rule.label.length, WIDTH.cellLetter * Math.min(letters, MOST_LETTERS));
    return Math.ceil(Math.max(WIDTH.least, WIDTH.padding + text));
  });
  return ['32px', ...widths.map((width) => `minmax(${width}px, ${width}fr)`)].join(' ');
}
