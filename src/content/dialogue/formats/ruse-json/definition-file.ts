import { lineFinder, type TextFile } from '../../../../core/decode.ts';
import { type Diagnostic, unreadable } from '../../../../core/diagnostics.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { counted } from '../../../../core/names.ts';
import { type JsonComment, type JsonMember, type JsonNode, parseLenientJson } from '../../../../source/lenient-json.ts';
import type { Origin } from '../../../format.ts';
import { report } from './report.ts';

/** One element of the file's array. */
export interface Definition {
  /** The last of each key, as Gson has it. Undefined when the element is not an object. */
  members: ReadonlyMap<string, JsonMember> | undefined;
  origin: Origin;
  /** As it was written. */
  source: string;
  /** Those inside it, above it and at the end of its last line. */
  comments: string[];
  /** How many elements come after it. */
  following: number;
}

/** A file as Ruse's `JsonLoader` takes it: one array of objects, loaded in order until one of them throws. */
export class DefinitionFile {
  readonly path: string;
  readonly definitions: Definition[];
  readonly diagnostics: Diagnostic[] = [];
  private readonly lineAt: (offset: number) => number;

  constructor(file: TextFile) {
    this.path = file.path;
    this.lineAt = lineFinder(file.text);
    const { root, comments } = parseLenientJson(file);
    const refuse = (message: string): Error => unreadable(message, file.path, this.lineAt(root.start));
    if (root.type !== 'array') throw refuse('The server loads only a list of entries, written between [ and ].');
    if (root.items.length > LIMITS.cardsInDocument) {
      throw refuse(`This file has more than the limit of ${counted(LIMITS.cardsInDocument, 'entry', 'entries')}.`);
    }

    const nodes = root.items.filter((node) => node.end > node.start);
    this.reportExtraCommas(root.items);
    const commentsByNode = this.shareOut(comments, nodes);
    this.definitions = nodes.map((node, index) => ({
      members: node.type === 'object' ? this.lastOfEachKey(node.members) : undefined,
      origin: this.originAt(node.start),
      source: file.text.slice(node.start, node.end),
      comments: commentsByNode[index] ?? [],
      following: nodes.length - index - 1,
    }));

    const late = comments.find(({ start }) => start >= root.end);
    if (late) {
      const message = 'The server loads nothing from a file that has a comment after its closing ].';
      this.diagnostics.push(report('comment-after-end', message, this.originAt(late.start)));
    }
  }

  /** The line of a key, or of the entry when it lacks the key. */
  originOf({ members, origin }: Definition, key: string): Origin {
    const member = members?.get(key);
    return member ? this.originAt(member.start) : origin;
  }

  /** For what makes the loader throw. */
  reportBad(definition: Definition, key: string, fault: string, remedy: string): void {
    const message = `${fault} The server ${lossAt(definition)}. ${remedy}`;
    this.diagnostics.push(report('bad-entry', message, this.originOf(definition, key)));
  }

  private originAt(offset: number): Origin {
    return { file: this.path, line: this.lineAt(offset) };
  }

  private reportExtraCommas(items: readonly JsonNode[]): void {
    const first = items.findIndex((node) => node.end === node.start);
    const gap = items[first];
    if (!gap) return;
    const lost = items.slice(first).filter((node) => node.end > node.start).length;
    const origin = this.originAt(gap.start);
    const loss = `drops the ${counted(lost, 'entry', 'entries')} after it`;
    this.diagnostics.push(
      lost === 0
        ? report('extra-comma', 'The server prints a stack trace at this last comma, but loads every entry.', origin)
        : report('bad-entry', `There is a comma too many here. The server ${loss}.`, origin),
    );
  }

  private lastOfEachKey(members: readonly JsonMember[]): Map<string, JsonMember> {
    const byKey = new Map<string, JsonMember>();
    for (const member of members) {
      const earlier = byKey.get(member.key);
      if (earlier) {
        const message = `“${member.key}” is given again on line ${this.lineAt(member.start)}, and only that one counts.`;
        this.diagnostics.push(report('duplicate-key', message, this.originAt(earlier.start)));
      }
      byKey.set(member.key, member);
    }
    return byKey;
  }

  private shareOut(comments: readonly JsonComment[], nodes: readonly JsonNode[]): string[][] {
    const shares = nodes.map((): string[] => []);
    let index = 0;
    for (const { start, text } of comments) {
      const isPast = (node: JsonNode | undefined): boolean =>
        node !== undefined && this.lineAt(node.end) < this.lineAt(start);
      while (index < nodes.length - 1 && isPast(nodes[index])) index++;
      if (text !== '') shares[index]?.push(text);
    }
    return shares;
  }
}

/** Completes "The server…". */
export function lossAt({ following }: Definition): string {
  return following === 0 ? 'drops this entry' : `drops this entry and the ${following.toLocaleString('en')} after it`;
}
