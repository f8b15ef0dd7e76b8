// Where the cursor is in the XML, told from the text around it, since that is seldom well-formed in mid-typing.
import { isSectionName, SECTION_NAMES, type SectionName } from '../../../../content/hooks/sections.ts';

export interface Context {
  section?: SectionName;
  isInEntry: boolean;
  /** The tag whose value holds the cursor, and what has been typed of that value. */
  value?: { tag: string; typed: string };
  /** Reads another tag of the entry. */
  given: (tag: string) => string | undefined;
}

const SECTION_TAG = new RegExp(`<(/?)(${SECTION_NAMES.join('|')})\\b`, 'g');

export function contextAt(text: string, offset: number): Context {
  const before = text.slice(0, offset).replace(/<!--[^]*?-->/g, '');
  const [, closes, name] = [...before.matchAll(SECTION_TAG)].at(-1) ?? [];
  const section = !closes && isSectionName(name) ? name : undefined;
  const opened = before.lastIndexOf('<add');
  const isInEntry = section !== undefined && opened > before.lastIndexOf('</add');
  const [rest = ''] = text.slice(offset).split(/<\/?add\b/, 1);
  const entry = isInEntry ? before.slice(opened) + rest : '';
  const [, tag, typed = ''] = (isInEntry && /<(\w+)>([^<>\n]*)$/.exec(before.slice(opened))) || [];
  return {
    section,
    isInEntry,
    value: tag && tag !== 'add' ? { tag, typed } : undefined,
    given: (wanted) => new RegExp(`<${wanted}>([^<]*)`).exec(entry)?.[1],
  };
}
