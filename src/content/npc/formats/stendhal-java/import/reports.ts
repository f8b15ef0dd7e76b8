import { defineCodes, type Diagnostic } from '../../../../../core/diagnostics.ts';
import { type Node, placeOf } from '../../../../../source/java/tree.ts';

const SEVERITIES = {
  /** A condition or action is kept as Java, which the playtest cannot run. */
  'custom-code': 'warning',
  /** A call is kept only as text: a shop's adder, or a row that depends on something unknown. */
  'left-out': 'warning',
  /** The NPC has something that a document has no place for, such as a path or an outfit. An export lacks it. */
  'not-held': 'warning',
  /** The code runs too long or too deep. The rows before that place are kept. */
  'not-followed': 'warning',
  /** The NPC's name comes from elsewhere, so the document is named after the class. */
  unnamed: 'warning',
  /** None of the files makes an NPC or adds to one. */
  'no-npc': 'warning',
} as const;

const report = defineCodes('stendhal-java', SEVERITIES);

/** Code can be reached many times, and each thing is said once. */
export class Reports {
  private readonly said = new Map<string, Diagnostic>();

  warn(code: keyof typeof SEVERITIES, message: string, node: Node): void {
    const place = placeOf(node);
    this.said.set(`${place.file}:${place.line}:${message}`, report(code, message, place));
  }

  /** By file, in the order of their lines. */
  all(): Diagnostic[] {
    const compare = ({ place: a }: Diagnostic, { place: b }: Diagnostic): number =>
      a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : (a.file ?? '') < (b.file ?? '') ? -1 : 1;
    return [...this.said.values()].sort(compare);
  }
}

/** For one report on each file in place of one on each node. */
export function byFile<Item extends { node: Node }>(items: Iterable<Item>): [Item, ...Item[]][] {
  const groups = new Map<Node['file'], [Item, ...Item[]]>();
  for (const item of [...items].sort((a, b) => a.node.start - b.node.start)) {
    const group = groups.get(item.node.file);
    if (group) group.push(item);
    else groups.set(item.node.file, [item]);
  }
  return [...groups.values()];
}

export function linesOf(items: readonly { node: Node }[]): string {
  const lines = [...new Set(items.map(({ node }) => placeOf(node).line))];
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}`;
}
