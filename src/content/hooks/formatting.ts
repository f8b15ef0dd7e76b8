import { parseXml } from '../../source/xml/parse.ts';
import { type XmlElement, XmlFault } from '../../source/xml/tree.ts';
import { applyChanges, type Change, indentUnitOf, lineEndOf } from '../../source/xml/writing.ts';
import { isSectionName } from './sections.ts';

/**
 * Puts each element on a line of its own, with the file's line ends and its unit of indentation. Only white space
 * between elements changes, and none inside a value. Broken XML is returned as it is.
 */
export function formatXml(text: string): string {
  const root = parseXml(text);
  if (root instanceof XmlFault) return text;
  const lineEnd = lineEndOf(text);
  const unit = indentUnitOf(text);
  const changes: Change[] = [];

  const layOut = ({ name, content, children }: XmlElement, depth: number): void => {
    const parts = children.filter((child) => child.type !== 'text' || text.slice(child.start, child.end).trim() !== '');
    // Beside text, or an entity that brings elements in, white space may mean something.
    const isPlain = parts.every(({ type, start }) => type !== 'text' && type !== 'cdata' && text[start] === '<');
    const isContainer =
      depth === 0 || name === 'add' || isSectionName(name) || parts.some(({ type }) => type === 'element');
    if (!isContainer) return;

    let start = content.start;
    const space = (end: number, level: number, mayTrail: boolean): void => {
      const old = text.slice(start, end);
      const lineEnds = old.match(/\r\n?|\n/g)?.length ?? 0;
      if (!isPlain || !/^[ \t\r\n]*$/.test(old) || (mayTrail && lineEnds === 0)) return;
      changes.push({ start, end, text: lineEnd.repeat(lineEnds > 1 ? 2 : 1) + unit.repeat(level) });
    };
    for (const part of parts) {
      space(part.start, depth + 1, part.type === 'comment');
      if (part.type === 'element' && text[part.start] === '<' && name !== 'add') layOut(part, depth + 1);
      start = part.end;
    }
    space(content.end, depth, parts.length === 0);
  };
  layOut(root, 0);
  return applyChanges(text, changes);
}
