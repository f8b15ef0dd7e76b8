import type { Span } from '../../core/diagnostics.ts';

/** What an entity brings in has the span of the reference to it. */
export type XmlNode = XmlElement | XmlLeaf;

export interface XmlElement extends Span {
  type: 'element';
  name: string;
  /** Between its tags. Empty, and at its end, for `<name/>`. */
  content: Span;
  children: XmlNode[];
  /** When an entity brings it in: the text that its reference stands for. */
  entityText?: string;
}

export interface XmlLeaf extends Span {
  type: 'text' | 'cdata' | 'comment' | 'instruction';
  /** With references worked out, and every line ending in a line feed. */
  value: string;
}

/** Why a text is not XML. */
export class XmlFault extends Error {
  readonly span: Span;
  /** The text may be well formed, but reading on would pass one of the limits. */
  readonly overLimit: boolean;

  constructor(message: string, span: Span, overLimit = false) {
    super(message);
    this.span = span;
    this.overLimit = overLimit;
  }
}
