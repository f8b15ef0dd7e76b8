// What the tables and the jar panel do to the text. Each function is one undo step.
import { addEntry, renameAccessor, setValues } from '../../../content/hooks/edits.ts';
import { outlineOf } from '../../../content/hooks/outline.ts';
import { type Entry, valueOf, type Values } from '../../../content/hooks/outline-types.ts';
import { classNamed, ownerOf } from '../../../content/hooks/resolve.ts';
import { type SectionName, SECTIONS, type TagRule } from '../../../content/hooks/sections.ts';
import { callbackTargets } from '../../../content/hooks/suggest/callbacks.ts';
import { notify } from '../../store/notices.ts';
import { goTo } from '../../store/studio.ts';
import { editable, editText, type Reading } from './state.ts';

type Changes = Record<string, string | undefined>;

export function show({ section, index, start }: Entry, caret?: 'end'): void {
  goTo({ card: section, row: String(index), span: { start, end: start } }, caret);
}

export function showRow(text: string, section: SectionName, index: number, caret?: 'end'): void {
  const entry = outlineOf(text).entries[section].at(index);
  if (entry) show(entry, caret);
}

export function addHook(section: SectionName, values: Values, after?: Entry): void {
  const file = editable();
  if (!file) return void notify('Mend the XML first.');
  const text = addEntry(file.document.text, section, values, after && file.outline.entries[section][after.index]);
  editText(`Add ${SECTIONS[section].noun}`, text);
  showRow(text, section, after ? after.index + 1 : -1, 'end');
}

/** The entry may be from an earlier reading, so it is looked up again. */
export function changeEntry(
  label: string,
  { section, index }: Entry,
  change: (text: string, entry: Entry, file: Omit<Reading, 'fault'>) => string,
): void {
  const file = editable();
  const entry = file?.outline.entries[section][index];
  if (file && entry) editText(label, change(file.document.text, entry, file));
}

/** An empty value takes an optional tag away. */
export function setTag(shown: Entry, rule: TagRule, value: string): void {
  changeEntry(`Edit ${rule.name}`, shown, (text, entry, file) => {
    const old = valueOf(entry, rule.name);
    const isOnlyClass =
      file.outline.entries.interfaces.filter((other) => valueOf(other, 'interface') === old).length === 1;
    if (entry.section === 'interfaces' && rule.name === 'interface' && old && value && isOnlyClass)
      return renameAccessor(text, old, value);
    return setValues(text, entry, {
      ...(value && implied(entry, rule, value, file)),
      [rule.name]: value || (rule.needed ? '' : undefined),
    });
  });
}

/** What follows from a value: one owner at a time, and the types of a method that has no overloads. */
function implied(
  entry: Entry,
  { name, type }: TagRule,
  value: string,
  { document, outline }: Omit<Reading, 'fault'>,
): Changes {
  const hasOwner = SECTIONS[entry.section].tags.some((tag) => tag.name === 'accessor');
  if (hasOwner && (name === 'accessor' || name === 'classname')) return { accessor: undefined, classname: undefined };
  if (name === 'callmethod') {
    const [only, other] = callbackTargets(outline, document).filter(({ callmethod }) => callmethod === value);
    return only && !other ? { ...only } : {};
  }
  if (type !== 'method' || !document.client) return {};
  const [only, other] =
    classNamed(document.client, ownerOf(entry, outline) ?? '')?.methods.filter((method) => method.name === value) ?? [];
  if (!only || other) return {};
  const end = only.descriptor.indexOf(')') + 1;
  return entry.section === 'callbacks'
    ? { desc: only.descriptor }
    : { argsdesc: only.descriptor.slice(0, end), desc: only.descriptor.slice(end) };
}
