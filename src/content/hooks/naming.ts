import type { Place } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { type Passage, type PlacedText } from '../kind.ts';
import { setValue } from './edits.ts';
import { type HookFile, SERVER } from './model.ts';
import { type Entry, tagOf, valueOf } from './outline-types.ts';
import { outlineOf } from './outline.ts';
import { isSectionName, type SectionName, SECTIONS } from './sections.ts';

/** The tag by which an author knows an entry. */
const NAMING_TAGS: Record<SectionName, string> = {
  interfaces: 'interface',
  getters: 'methodname',
  setters: 'methodname',
  callbacks: 'callmethod',
  invokers: 'methodname',
  supers: 'classname',
  constants: 'key',
};

/** Such as "getter getBaseX". */
function entryLabel(entry: Entry): string {
  const name = shortened(valueOf(entry, NAMING_TAGS[entry.section]) ?? '', 40);
  return `${SECTIONS[entry.section].noun} ${name || entry.index + 1}`;
}

export function describePlace({ text }: HookFile, { card, row, line }: Place): string {
  const entry = isSectionName(card) && row !== undefined ? outlineOf(text).entries[card][Number(row)] : undefined;
  const part = card === SERVER ? 'server file' : entry ? entryLabel(entry) : card;
  return [part, line && `line ${line}`].filter(Boolean).join(', ');
}

/** One text for each entry, with all of its values. */
export function textsOf({ id: document, text }: HookFile): PlacedText[] {
  return Object.values(outlineOf(text).entries)
    .flat()
    .map(({ section, index, line, start, end, tags }) => ({
      text: tags
        .map(({ value }) => value?.trim())
        .filter(Boolean)
        .join(' '),
      place: { document, card: section, row: String(index), line, span: { start, end } },
    }));
}

/** The values that the engine reads. The markup around them is never offered. */
export function passagesOf(hooks: HookFile): Passage[] {
  return Object.values(outlineOf(hooks.text).entries)
    .flat()
    .flatMap((entry) =>
      entry.tags.flatMap((tag): Passage[] => {
        const { section, index } = entry;
        if (!tag.value?.trim() || tag.firstChild || tagOf(entry, tag.name) !== tag) return [];
        const set = (value: string): void => {
          // An earlier change has moved every offset after it.
          const moved = outlineOf(hooks.text).entries[section][index];
          if (moved) hooks.text = setValue(hooks.text, moved, tag.name, value);
        };
        const place = { document: hooks.id, card: section, row: String(index), line: tag.line, span: tag.content };
        return [{ text: tag.value, place, set }];
      }),
    );
}
