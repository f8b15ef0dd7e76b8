// Edits from text to text. Each changes only the characters that it must, in the manner of the file around them.
import type { Span } from '../../core/diagnostics.ts';
import { own } from '../../core/records.ts';
import { isFromEntity, spellOut } from '../../source/xml/entities.ts';
import {
  appendingTo,
  applyChanges,
  breaksLine,
  type Change,
  escapeText,
  gapBefore,
  indentUnitOf,
  insertionAfter,
  removalOf,
  spaceBefore,
} from '../../source/xml/writing.ts';
import { type Entry, type Tag, tagOf, type Values } from './outline-types.ts';
import { outlineOf } from './outline.ts';
import { SECTION_NAMES, type SectionName, SECTIONS } from './sections.ts';

export function replaceSpan(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** Undefined removes the tag. */
export function setValue(text: string, entry: Entry, tagName: string, value: string | undefined): string {
  return setValues(text, entry, { [tagName]: value });
}

export function setValues(original: string, given: Entry, values: Record<string, string | undefined>): string {
  const { text, entry } = writtenOut(original, given);
  const removed = entry.tags.filter(({ name }) => Object.hasOwn(values, name) && values[name] === undefined);
  const changes = removed.map((tag) => removalOf(text, tag));
  const kept = entry.tags.filter((tag) => !removed.some(({ start, end }) => start <= tag.start && tag.end <= end));
  const added: Values = {};
  for (const [name, value] of inOrder(entry.section, values)) {
    const tag = tagOf(entry, name);
    if (tag) changes.push(valueChange(text, tag, value));
    else if (kept.length > 0) changes.push(tagInsertion(text, { ...entry, tags: kept }, name, value));
    else added[name] = value;
  }
  if (Object.keys(added).length > 0)
    changes.push(appendingTo(text, entry, (gap) => writeTags(entry.section, added).join(gap)));
  return applyChanges(text, changes);
}

/** Without `after`, it becomes the last of its section, which is made if need be. */
export function addEntry(text: string, section: SectionName, values: Values, after?: Entry): string {
  const { root, sections, entries } = outlineOf(text);
  if (!root) return text;
  const previous = after ?? entries[section].at(-1);
  const model = [previous, ...SECTION_NAMES.map((name) => entries[name][0])].find((entry) => entry?.tags[0]);
  const write = (gap: string): string => writeEntry(text, writeTags(section, values), gap, model);
  if (previous) return insertAfter(text, previous, (place) => write(gapBefore(place.text, place.entry.start)));

  const existing = sections.find(({ name }) => name === section);
  if (existing && isFromEntity(text, existing)) return addEntry(spellOut(text, [existing]), section, values);
  if (existing) return applyChanges(text, [appendingTo(text, existing, write)]);
  const writeSection = (gap: string): string => {
    const inner = gap && gap + indentUnitOf(text);
    return `<${section}>${inner}${write(inner)}${gap}</${section}>`;
  };
  return applyChanges(text, [appendingTo(text, root, writeSection)]);
}

export function duplicateEntry(text: string, entry: Entry): string {
  return insertAfter(text, entry, (place) => place.text.slice(place.entry.start, place.entry.end));
}

export function removeEntry(original: string, given: Entry): string {
  const { text, entry } = writtenOut(original, given);
  return applyChanges(text, [removalOf(text, entry)]);
}

/** Renames it where it is declared, where it is an owner, and in types, both as `%sName` and spelt out. */
export function renameAccessor(text: string, from: string, to: string): string {
  const entries = Object.values(outlineOf(text).entries).flat();
  const clientClasses = new Set(entries.map((entry) => tagOf(entry, 'classname')?.value));
  const renameClass = (name: string): string =>
    name.endsWith(`/${from}`) && !/^javax?\//.test(name) && !clientClasses.has(name)
      ? name.slice(0, name.length - from.length) + to
      : name;
  const renameTypes = (types: string, mayBeSpeltOut: boolean): string =>
    types.replace(/%s([^;()[\]%\s]+)|L([^;%]+);/g, (whole, short?: string, full?: string) => {
      if (full !== undefined) return mayBeSpeltOut ? `L${renameClass(full)};` : whole;
      return short === from ? `%s${to}` : whole;
    });
  const renamed = (section: SectionName, name: string, value: string): string => {
    const type = SECTIONS[section].tags.find((rule) => rule.name === name)?.type;
    if (type === 'accessor') return value === from ? to : value;
    if (name === 'instancecast') return renameClass(value);
    if (type !== 'type' && type !== 'arguments' && type !== 'signature') return value;
    // The other types describe the client's own members, which know nothing of accessors.
    const isOfApi = name === 'desc' ? ['getters', 'setters'].includes(section) : /^(castargs|calldesc)$/.test(name);
    return renameTypes(value, isOfApi);
  };

  const changes = new Map<Tag, Change>();
  for (const { section, tags } of entries) {
    for (const tag of tags) {
      if (!tag.value || tag.firstChild) continue;
      const value = renamed(section, tag.name, tag.value);
      if (value !== tag.value) changes.set(tag, valueChange(text, tag, value));
    }
  }
  const borrowed = [...changes.keys()].filter((tag) => isFromEntity(text, tag));
  if (borrowed.length > 0) return renameAccessor(spellOut(text, borrowed), from, to);
  return applyChanges(text, [...changes.values()]);
}

interface EntryInText {
  text: string;
  entry: Entry;
}

/** What an entity brings in has no characters of its own to edit, until they are written in place of its reference. */
function writtenOut(text: string, entry: Entry): EntryInText {
  const borrowed = [entry, ...entry.tags].filter((element) => isFromEntity(text, element));
  const spelt = borrowed.length > 0 ? spellOut(text, borrowed) : text;
  const same = spelt === text ? undefined : outlineOf(spelt).entries[entry.section][entry.index];
  return same ? writtenOut(spelt, same) : { text, entry };
}

/** Unknown tags come last. */
function rankOf(section: SectionName, name: string): number {
  const { tags } = SECTIONS[section];
  const rank = tags.findIndex((rule) => rule.name === name);
  return rank < 0 ? tags.length : rank;
}

function inOrder(section: SectionName, values: Record<string, string | undefined>): [string, string][] {
  return Object.keys(values)
    .sort((left, right) => rankOf(section, left) - rankOf(section, right))
    .flatMap((name): [string, string][] => {
      const value = own(values, name);
      return value === undefined ? [] : [[name, value]];
    });
}

function writeTag(name: string, value: string): string {
  return `<${name}>${escapeText(value)}</${name}>`;
}

function writeTags(section: SectionName, values: Values): string[] {
  return inOrder(section, values).map(([name, value]) => writeTag(name, value));
}

/** On one line or on several, as the model is. */
function writeEntry(text: string, tags: readonly string[], gap: string, model: Entry | undefined): string {
  const modelGap = model?.tags[0] && gapBefore(text, model.tags[0].start);
  const onOneLine = !breaksLine(gap) || (modelGap !== undefined && !breaksLine(modelGap));
  if (onOneLine) return `<add>${tags.join('')}</add>`;
  const isSibling = model && gapBefore(text, model.start) === gap;
  const inner = isSibling && modelGap ? modelGap : gap + indentUnitOf(text);
  return `<add>${tags.map((tag) => inner + tag).join('')}${gap}</add>`;
}

/** Entries that are parted by blank lines stay so. */
function insertAfter(original: string, given: Entry, write: (place: EntryInText) => string): string {
  const { text, entry } = writtenOut(original, given);
  const space = spaceBefore(text, entry.start);
  const gap = entry.index > 0 && /^[\r\n]/.test(space) ? space : gapBefore(text, entry.start);
  return applyChanges(text, [insertionAfter(text, entry, gap, write({ text, entry }))]);
}

/** After the last tag that should come before it, or else before the first. */
function tagInsertion(text: string, { section, tags }: Entry, name: string, value: string): Change {
  let reached = 0;
  const outermost = tags.filter(({ start, end }) => start >= reached && (reached = end));
  const previous = outermost.findLast((tag) => rankOf(section, tag.name) <= rankOf(section, name));
  if (previous) return insertionAfter(text, previous, gapBefore(text, previous.start), writeTag(name, value));
  const start = outermost[0]?.start ?? 0;
  return { start, end: start, text: writeTag(name, value) + gapBefore(text, start) };
}

/** The engine reads the first node alone, so comments go after the value, or after the tag when the value is empty. */
function valueChange(text: string, tag: Tag, value: string): Change {
  const { name, content, end } = tag;
  if (tag.value === value && tag.visibleText === value && !tag.firstChild) return { start: end, end, text: '' };
  if (content.end === end) return { start: end - 2, end, text: `>${escapeText(value)}</${name}>` };

  const pieces = text.slice(content.start, content.end).match(/<!\[CDATA\[[^]*?]]>|<!--[^]*?-->|<\?[^]*?\?>/g) ?? [];
  const comments = pieces.filter((piece) => !piece.startsWith('<![')).join('');
  if (value === '') return { start: content.start, end, text: text.slice(content.end, end) + comments };
  const staysCdata = text.startsWith('<![', content.start) && /^[ -~]*$/.test(value) && !value.includes(']]>');
  return { ...content, text: (staysCdata ? `<![CDATA[${value}]]>` : escapeText(value)) + comments };
}
