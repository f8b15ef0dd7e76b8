import { type Node, parseTree } from 'jsonc-parser';
import { lineFinder, type TextFile } from '../../../../core/decode.ts';
import { type Diagnostic, unreadable } from '../../../../core/diagnostics.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { counted } from '../../../../core/names.ts';
import { strictened } from '../../../../source/lenient-json-strict.ts';
import { parseStrictJson } from '../../../../source/stored-json.ts';
import type { ImportContext, Imported, Origin } from '../../../format.ts';
import { npcsFromTables } from '../convert/from-tables.ts';
import { report } from '../convert/report.ts';
import type { Argument, Code, ImportedTable, Row } from '../table.ts';

export function readTables(files: TextFile[], { library }: ImportContext): Imported {
  const diagnostics: Diagnostic[] = [];
  const imported = npcsFromTables(
    files.map((file) => new TableReader(strictened(file), diagnostics).table()),
    library,
  );
  return { ...imported, diagnostics: [...diagnostics, ...(imported.diagnostics ?? [])] };
}

const TABLE_KEYS = ['format', 'name', 'transitions'];
const ROW_KEYS = ['state', 'triggers', 'condition', 'secondary', 'nextState', 'reply', 'action', 'label'];

function membersOf({ children = [] }: Node): Map<string, Node> {
  return new Map(children.map(({ children: [key, value] = [] }) => [String(key?.value), value as Node]));
}

/** Reads from the syntax tree, which knows each value's line and keeps a map's keys in their order. */
class TableReader {
  private readonly file: TextFile;
  private readonly diagnostics: Diagnostic[];
  private readonly lineOf: (offset: number) => number;

  constructor(file: TextFile, diagnostics: Diagnostic[]) {
    this.file = file;
    this.diagnostics = diagnostics;
    this.lineOf = lineFinder(file.text);
  }

  table(): ImportedTable {
    parseStrictJson(this.file);
    const root = parseTree(this.file.text) as Node;
    const member = this.object(root, 'A table', TABLE_KEYS);
    if (member('format').value !== 'transition-table')
      this.refuse(member('format'), 'The "format" must be "transition-table".');
    const name = this.text(member('name'), 'The "name"');
    if (name.trim() === '') this.refuse(member('name'), 'The "name" is empty.');
    const rows = this.list(member('transitions'), 'The "transitions"');
    if (rows.length > LIMITS.cardsInDocument)
      this.refuse(root, `This table has more than the limit of ${counted(LIMITS.cardsInDocument, 'row')}.`);
    return {
      name,
      origin: this.origin(root),
      transitions: rows.map((row) => ({ ...this.row(row), origin: this.origin(row) })),
    };
  }

  private row(node: Node): Row {
    const member = this.object(node, 'A transition', ROW_KEYS);
    const optional = <Value>(key: string, read: (value: Node, what: string) => Value): Value | null => {
      const value = member(key, { ...node, type: 'null' });
      return value.type === 'null' ? null : read(value, `The "${key}"`);
    };
    const text = this.text.bind(this);
    const code = this.code.bind(this);
    return {
      state: text(member('state'), 'The "state"'),
      triggers: this.list(member('triggers'), 'The "triggers"').map((trigger) => text(trigger, 'A trigger')),
      condition: optional('condition', code),
      secondary: optional('secondary', this.flag.bind(this)) ?? false,
      nextState: member('nextState').type === 'null' ? null : text(member('nextState'), 'The "nextState"'),
      reply: optional('reply', text),
      action: optional('action', code),
      label: optional('label', text) ?? '',
    };
  }

  private code(node: Node, what: string): Code {
    const member = this.object(node, what, ['type', 'args']);
    const type = this.text(member('type'), 'The "type"');
    const args = this.list(member('args'), 'The "args"').map((argument) => this.argument(argument));
    if (type === 'custom' && (args.length !== 1 || typeof args[0] !== 'string')) {
      this.refuse(node, 'Custom code has one argument, the name of its class.');
    }
    return { type, args };
  }

  private argument(node: Node): Argument {
    if (node.type === 'array') return this.list(node, 'A list').map((item) => this.argument(item));
    if (node.type === 'number' && Math.abs(Number(node.value)) > Number.MAX_SAFE_INTEGER) {
      this.refuse(node, 'This number is too large.');
    }
    if (node.type !== 'object') return node.value as Argument;
    const members = membersOf(node);
    if (members.get('type')?.type === 'string' && members.has('args')) return this.code(node, 'An argument');
    return new Map(Array.from(members, ([key, value]) => [key, this.argument(value)]));
  }

  /** Gives the function that looks up a member, which refuses a missing one unless it is given a stand-in. */
  private object(node: Node, what: string, keys: string[]): (key: string, standIn?: Node) => Node {
    if (node.type !== 'object')
      this.refuse(node, `${what} must be an object with ${keys.map((key) => `"${key}"`).join(', ')}.`);
    const members = membersOf(node);
    if (members.size < (node.children?.length ?? 0)) this.refuse(node, `${what} has one key twice.`);
    for (const [key, value] of members) {
      if (keys.includes(key)) continue;
      this.diagnostics.push(report('unknown-key', `${what} has no "${key}", so it is left out.`, this.origin(value)));
    }
    return (key, standIn) => members.get(key) ?? standIn ?? this.refuse(node, `${what} needs its "${key}".`);
  }

  private list(node: Node, what: string): Node[] {
    return node.type === 'array' ? (node.children ?? []) : this.refuse(node, `${what} must be a list.`);
  }

  private text(node: Node, what: string): string {
    return node.type === 'string' ? String(node.value) : this.refuse(node, `${what} must be text.`);
  }

  private flag(node: Node, what: string): boolean {
    return node.type === 'boolean' ? node.value === true : this.refuse(node, `${what} must be true or false.`);
  }

  private origin({ offset }: Node): Origin {
    return { file: this.file.path, line: this.lineOf(offset) };
  }

  private refuse(node: Node, message: string): never {
    throw unreadable(message, this.file.path, this.lineOf(node.offset));
  }
}
