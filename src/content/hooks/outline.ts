import { lineFinder } from '../../core/decode.ts';
import { parseXml } from '../../source/xml/parse.ts';
import { type XmlElement, XmlFault, type XmlNode } from '../../source/xml/tree.ts';
import type { Element, Entry, Outline, Tag } from './outline-types.ts';
import { isSectionName, type SectionName } from './sections.ts';

const REMEMBERED = 4;
const recent: { text: string; outline: Outline }[] = [];

/** A hook file as the engine reads it. The same text gives the same object for a while, so do not change it. */
export function outlineOf(text: string): Outline {
  const index = recent.findIndex((known) => known.text === text);
  const [known = { text, outline: readOutline(text) }] = index < 0 ? [] : recent.splice(index, 1);
  recent.unshift(known);
  recent.length = Math.min(recent.length, REMEMBERED);
  return known.outline;
}

function readOutline(text: string): Outline {
  const lineOf = lineFinder(text);
  const outline: Outline = {
    sections: [],
    entries: { interfaces: [], getters: [], setters: [], callbacks: [], invokers: [], supers: [], constants: [] },
    ignored: [],
  };
  const root = parseXml(text);
  if (root instanceof XmlFault)
    return { ...outline, fault: { ...root.span, message: root.message, line: lineOf(root.span.start) } };

  const placed = ({ name, start, end }: XmlElement): Element => ({ name, start, end, line: lineOf(start) });

  // The engine searches at any depth, so an element belongs to every section and entry around it.
  const visit = (parent: XmlElement, sections: readonly SectionName[], entries: readonly Entry[]): void => {
    for (const element of parent.children) {
      if (element.type !== 'element') continue;
      const { name } = element;
      if (entries.length > 0) {
        const tag = tagFrom(element, lineOf(element.start));
        for (const entry of entries) entry.tags.push(tag);
      }
      if (isSectionName(name)) {
        outline.sections.push({ ...placed(element), name });
        visit(element, [...sections.filter((other) => other !== name), name], entries);
      } else if (name === 'add' && sections.length > 0) {
        const added = sections.map((section) => {
          const { start, end } = element;
          const index = outline.entries[section].length;
          const entry: Entry = { name, start, end, line: lineOf(start), section, index, tags: [] };
          outline.entries[section].push(entry);
          return entry;
        });
        visit(element, sections, [...entries, ...added]);
      } else {
        const section = sections.at(-1);
        if (entries.length === 0)
          outline.ignored.push({ ...placed(element), ...(section && { section }), holdsEntries: holdsAdd(element) });
        visit(element, sections, entries);
      }
    }
  };
  visit(root, [], []);
  return { ...outline, root: placed(root) };
}

function holdsAdd({ children }: XmlElement): boolean {
  return children.some((child) => child.type === 'element' && (child.name === 'add' || holdsAdd(child)));
}

function tagFrom(element: XmlElement, line: number): Tag {
  const { name, start, end, content, children } = element;
  const first = children[0];
  const value = first?.type === 'element' ? null : (first?.value ?? '');
  const tag: Tag = { name, start, end, line, content, value, visibleText: visibleText(element) };
  if (first && first.type !== 'text' && first.type !== 'cdata') tag.firstChild = first.type;
  return tag;
}

function visibleText(node: XmlNode): string {
  if (node.type === 'element') return node.children.reduce((text, child) => text + visibleText(child), '');
  return node.type === 'text' || node.type === 'cdata' ? node.value : '';
}
