import { lineAt, lineFinder, type TextFile } from '../../../../core/decode.ts';
import { type Diagnostic, type Refusal, type Span, unreadable } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { parseJavaInt } from '../../../../source/lenient-json-values.ts';
import { type JsonMember, type JsonNode, parseLenientJson } from '../../../../source/lenient-json.ts';
import type { Imported, Origin } from '../../../format.ts';
import { newSchema } from '../../build.ts';
import { classesFrom } from '../../model.ts';
import {
  ATTRIBUTE_TYPES,
  DEFINITION_KINDS,
  type DefinitionKind,
  FLAGS,
  type TableClass,
  type TableDefinition,
  UNLIMITED,
} from '../../table.ts';
import { KIND_NOUNS } from '../../wording.ts';
import { report, schemaNameFor } from '../common.ts';

export interface ParsedTable {
  classes: TableClass[];
  /** One for each class. */
  spans: { span: Span; definitions: Span[] }[];
  /** Keys of classes and definitions that mean nothing. */
  ignored: JsonMember[];
}

export function readTables(files: TextFile[]): Imported {
  const origins = new Map<Id, Origin>();
  const diagnostics: Diagnostic[] = [];
  const documents = files.map((file) => {
    const { classes, spans, ignored } = parseTable(file);
    const lineOf = lineFinder(file.text);
    const at = (start = 0): Origin => ({ file: file.path, line: lineOf(start) });
    const schema = newSchema(schemaNameFor(file.path), classesFrom(classes));
    origins.set(schema.id, at());
    schema.classes.forEach(({ id, definitions }, index) => {
      origins.set(id, at(spans[index]?.span.start));
      definitions.forEach((definition, row) => origins.set(definition.id, at(spans[index]?.definitions[row]?.start)));
    });
    for (const { key, start } of new Map(ignored.toReversed().map((member) => [member.key, member])).values()) {
      diagnostics.push(report('unknown-key', `“${key}” means nothing in a class table, and is left out.`, at(start)));
    }
    return schema;
  });
  return { documents, diagnostics, origins };
}

/** Keeps the order and the faults that the checks can report. Throws a `Refusal` with the line for a wrong shape. */
export function parseTable(file: TextFile): ParsedTable {
  return new TableReader(file).whole();
}

/** The key that only one kind has, and what the engine holds there for the others. */
const OWN_KEYS = [
  { key: 'type', owner: 'ATTRIBUTE', blank: 'NOTYPE' },
  { key: 'capacity', owner: 'RPSLOT', blank: '0' },
  { key: 'value', owner: 'STATIC', blank: undefined },
] as const;

/** An object's members, without those that are null. */
type Members = ReadonlyMap<string, JsonNode>;

class TableReader {
  private readonly file: TextFile;
  private readonly ignored: JsonMember[] = [];

  constructor(file: TextFile) {
    this.file = file;
  }

  whole(): ParsedTable {
    const { root } = parseLenientJson(this.file);
    const members = this.members(root, 'A class table');
    const format = members.get('format');
    if (format) this.choice(format, 'The format', ['rpclass-table']);
    const read = this.list(this.needed(members, 'classes', root), 'classes').map((node) => this.class(node));
    return { classes: read.map(([each]) => each), spans: read.map(([, spans]) => spans), ignored: this.ignored };
  }

  private class(node: JsonNode): [TableClass, ParsedTable['spans'][number]] {
    const members = this.members(node, 'A class', ['name', 'parent', 'definitions']);
    const parent = members.get('parent');
    const name = this.text(this.needed(members, 'name', node), 'name');
    const rows = this.list(this.needed(members, 'definitions', node), 'definitions');
    return [
      {
        name,
        parent: parent ? this.text(parent, 'parent') : null,
        definitions: rows.map((row) => this.definition(row)),
      },
      { span: spanOf(node), definitions: rows.map(spanOf) },
    ];
  }

  private definition(node: JsonNode): TableDefinition {
    const members = this.members(node, 'A definition', ['kind', 'name', 'type', 'capacity', 'value', 'flags']);
    const kind = this.choice(this.needed(members, 'kind', node), 'A kind', DEFINITION_KINDS);
    this.refuseOtherKindsKeys(members, kind);
    const [type, capacity, value, flags] = ['type', 'capacity', 'value', 'flags'].map((key) => members.get(key));
    const given = (flags ? this.list(flags, 'flags') : []).map((flag) => this.choice(flag, 'A flag', FLAGS));
    return {
      kind,
      name: this.text(this.needed(members, 'name', node), 'name'),
      ...(kind === 'ATTRIBUTE' && type && { type: this.choice(type, 'A type', ATTRIBUTE_TYPES) }),
      ...(kind === 'RPSLOT' && { capacity: capacity ? this.capacity(capacity) : UNLIMITED }),
      ...(kind === 'STATIC' && value && { value: this.text(value, 'value') }),
      flags: [...new Set(given)],
    };
  }

  private refuseOtherKindsKeys(members: Members, kind: DefinitionKind): void {
    for (const { key, owner, blank } of OWN_KEYS) {
      const node = members.get(key);
      if (!node || kind === owner || ('text' in node && node.text === blank)) continue;
      throw this.refusal(`Only ${KIND_NOUNS[owner]}s have a “${key}”, and the kind here is ${kind}.`, node);
    }
  }

  private members(node: JsonNode, what: string, known?: readonly string[]): Members {
    if (node.type !== 'object') throw this.refusal(`${what} must be an object, in { }.`, node);
    const members = new Map<string, JsonNode>();
    for (const member of node.members) {
      if (members.has(member.key)) throw this.refusal(`“${member.key}” is given twice.`, member);
      if (known && !known.includes(member.key)) this.ignored.push(member);
      members.set(member.key, member.value);
    }
    return new Map([...members].filter(([, value]) => value.type !== 'null'));
  }

  private needed(members: Members, key: string, owner: JsonNode): JsonNode {
    const node = members.get(key);
    if (!node) throw this.refusal(`“${key}” is missing here.`, owner);
    return node;
  }

  private list(node: JsonNode, key: string): JsonNode[] {
    if (node.type !== 'array') throw this.refusal(`“${key}” must be a list, in [ ].`, node);
    if (node.items.length > LIMITS.cardsInDocument) {
      throw this.refusal(`There are more ${key} than the limit of ${LIMITS.cardsInDocument}.`, node);
    }
    // A spare comma is read as a null without text.
    return node.items.filter(({ start, end }) => start < end);
  }

  private text(node: JsonNode, key: string): string {
    if (!('text' in node)) throw this.refusal(`“${key}” must be a text, in quotes.`, node);
    return node.text;
  }

  private capacity(node: JsonNode): number {
    const capacity = 'text' in node ? parseJavaInt(node.text.replace(/\.0+$/, '')) : undefined;
    if (capacity !== undefined) return capacity;
    throw this.refusal('A capacity must be a whole number up to 2147483647, or -1 for no limit.', node);
  }

  private choice<Word extends string>(node: JsonNode, what: string, words: readonly Word[]): Word {
    const found = words.find((word) => 'text' in node && word.toLowerCase() === node.text.toLowerCase());
    if (found) return found;
    const given = 'text' in node ? `, not “${node.text}”` : '';
    throw this.refusal(`${what} must be ${words.length > 1 ? 'one of ' : ''}${words.join(', ')}${given}.`, node);
  }

  private refusal(message: string, { start }: { start: number }): Refusal {
    return unreadable(message, this.file.path, lineAt(this.file.text, start));
  }
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
