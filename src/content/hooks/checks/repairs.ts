import type { Fix } from '../../../core/diagnostics.ts';
import { applyChanges, removalOf } from '../../../source/xml/writing.ts';
import type { Library } from '../../library.ts';
import { removeEntry, replaceSpan, setValues } from '../edits.ts';
import { type HookFile, isHookFile } from '../model.ts';
import type { Element, Entry } from '../outline-types.ts';
import { outlineOf } from '../outline.ts';

/** A change to one entry. It is given the entry as it stands when the change is made. */
export interface Repair {
  label: string;
  edit(text: string, entry: Entry): string;
}

/** An undefined value removes its tag. */
export function setting(label: string, values: Record<string, string | undefined>): Repair {
  return { label, edit: (text, entry) => setValues(text, entry, values) };
}

export function using(tag: string, value: string | undefined, shown = value): Repair | undefined {
  return value === undefined ? undefined : setting(`Use ${shown}`, { [tag]: value });
}

export function removing(tag: string): Repair {
  return setting(`Remove ${tag}`, { [tag]: undefined });
}

export const REMOVE_ENTRY: Repair = { label: 'Remove this entry', edit: removeEntry };

/** For a tag that its name alone does not pick out, or whose markup must change. */
export function rewriting(label: string, position: number, rewrite: (source: string) => string): Repair {
  return {
    label,
    edit(text, { tags }) {
      const tag = tags[position];
      return tag ? rewritten(text, tag, rewrite) : text;
    },
  };
}

/** An element that is rewritten as nothing takes its line with it. */
export function rewritten(text: string, element: Element, rewrite: (source: string) => string): string {
  const source = rewrite(sourceOf(text, element));
  return source === '' ? applyChanges(text, [removalOf(text, element)]) : replaceSpan(text, element, source);
}

export function renamedTo(name: string): (source: string) => string {
  return (source) => source.replace(/^<[^\s/>]+/, `<${name}`).replace(/<\/[^<>]+>$/, `</${name}>`);
}

/** Follows the entry if it has moved, and does nothing if it has changed or cannot be told from another. */
export function entryFix({ id, text: checked }: HookFile, entry: Entry, repair: Repair): Fix<Library> {
  return textFix(id, repair.label, (text) => {
    if (text === checked) return repair.edit(text, entry);
    const source = sourceOf(checked, entry);
    const alike = (within: string): Entry[] =>
      outlineOf(within).entries[entry.section].filter((other) => sourceOf(within, other) === source);
    const [before, now] = [alike(checked), alike(text)];
    const same = before.length === now.length && now[before.findIndex(({ index }) => index === entry.index)];
    return same ? repair.edit(text, same) : text;
  });
}

/** For a change outside the entries, which is made only to the very text that was checked. */
export function fileFix({ id, text: checked }: HookFile, label: string, edit: (text: string) => string): Fix<Library> {
  return textFix(id, label, (text) => (text === checked ? edit(text) : text));
}

function textFix(id: string, label: string, edit: (text: string) => string): Fix<Library> {
  return {
    label,
    apply({ documents }) {
      const document = documents[id];
      if (isHookFile(document)) document.text = edit(document.text);
    },
  };
}

function sourceOf(text: string, { start, end }: Element): string {
  return text.slice(start, end);
}
