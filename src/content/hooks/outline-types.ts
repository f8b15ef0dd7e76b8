// A hook file as the engine reads it, with the place of everything in the text.
import type { Span } from '../../core/diagnostics.ts';
import type { SectionName } from './sections.ts';

/** Its span runs from its `<` to its last `>`. */
export interface Element extends Span {
  name: string;
  /** Of its start tag, from 1. */
  line: number;
}

export interface Tag extends Element {
  /** All that is between its start and end tags. */
  content: Span;
  /** The engine's reading: the first child node's text, empty without a child, and null if that child is an element. */
  value: string | null;
  /** What the first child node is, when that is not ordinary text. */
  firstChild?: 'comment' | 'element' | 'instruction';
  /** The text that a person would take for its value: all of its text and CDATA, joined. */
  visibleText: string;
}

export interface Entry extends Element {
  section: SectionName;
  /** Among the entries of its section. */
  index: number;
  /** Every element inside it at any depth, known or not, in order. */
  tags: Tag[];
}

export interface Section extends Element {
  name: SectionName;
}

export interface Outline {
  /** Why the text is not well-formed XML. Everything else is then empty. */
  fault?: Span & { message: string; line: number };
  root?: Element;
  /** In the order of the text, repeated ones too. */
  sections: Section[];
  entries: Record<SectionName, Entry[]>;
  /** The elements outside entries that the engine ignores, each with the section that it is in, if any. */
  ignored: (Element & { section?: SectionName; holdsEntries: boolean })[];
}

/** The engine reads the first tag of a name. */
export function tagOf({ tags }: Entry, name: string): Tag | undefined {
  return tags.find((tag) => tag.name === name);
}

/** Undefined when the tag is absent. */
export function valueOf(entry: Entry, name: string): string | undefined {
  const tag = tagOf(entry, name);
  return tag && (tag.value ?? '');
}

/** The values of a new entry, by tag. */
export type Values = Record<string, string>;
