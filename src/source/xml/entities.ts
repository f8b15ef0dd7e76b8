import type { Span } from '../../core/diagnostics.ts';
import { parseXml } from './parse.ts';
import { XmlFault, type XmlNode } from './tree.ts';
import { applyChanges, type Change } from './writing.ts';

/** Whether an element has no tags in the text, because an entity brings it in. */
export function isFromEntity(text: string, { start }: Span): boolean {
  return text[start] === '&';
}

/** Puts their entities' texts in place of the references that these elements come from. Those may hold further ones. */
export function spellOut(text: string, elements: readonly Span[]): string {
  const starts = new Set(elements.map(({ start }) => start));
  const changes = new Map<number, Change>();
  const visit = (node: XmlNode): void => {
    if (node.type !== 'element') return;
    const { start, end, entityText } = node;
    if (entityText === undefined) node.children.forEach(visit);
    else if (starts.has(start)) changes.set(start, { start, end, text: entityText });
  };
  const root = parseXml(text);
  if (!(root instanceof XmlFault)) visit(root);
  return applyChanges(text, [...changes.values()]);
}
