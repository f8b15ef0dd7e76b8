import { claimName, quote } from '../../../../../source/java/writing.ts';
import { groupTriggers } from '../../../play/phrases.ts';
import { call, type Piece } from '../../code-export/layout.ts';
import type { PlannedRow } from '../../code-export/plan.ts';
import { NPC_PACKAGE, PAIR_CLASS, RowWriter, simpleName, STATES_CLASS } from '../../code-export/row-writer.ts';
import { isCode, type JavaType, type Role, type Signature } from '../../convert/signatures.ts';
import type { Code } from '../../table.ts';

const BOXED: Record<string, string> = { int: 'Integer', double: 'Double', boolean: 'Boolean' };

/** Writes rows as Java, and notes what the class needs for them. */
export class JavaRows extends RowWriter {
  readonly imports = new Set<string>();
  /** The names of the methods that stand in for custom code, for the roles that need one. */
  readonly standIns = new Map<Role, string>();
  protected readonly language = 'java';
  protected readonly nothing = 'null';
  protected readonly lineComment = '//';
  protected readonly quote = quote;
  /** The statements that fill the maps of the row in hand, as Java 8 has no literal for one. */
  private before: Piece[] = [];

  /** Imports a class, and gives the name by which the code knows it. */
  use(className: string): string {
    this.imports.add(className);
    return simpleName(className);
  }

  /** The last statement adds the row. */
  statements(row: PlannedRow, npc: string): Piece[] {
    this.before = [];
    const { shortcut } = row;
    const given = {
      triggers: () => this.triggers(row),
      reply: () => this.text(row.reply),
      action: () => this.code(row.action, 'action'),
    };
    const method = shortcut?.method ?? (row.secondary && row.label ? 'getEngine().add' : 'add');
    const adding = call(`${npc}.${method}`, shortcut?.given.map((key) => given[key]()) ?? this.allArguments(row));
    return [...this.before, adding];
  }

  private allArguments(row: PlannedRow): Piece[] {
    return [
      this.state(row.state),
      this.triggers(row),
      this.code(row.condition, 'condition'),
      ...(row.secondary ? ['true'] : []),
      // Without the cast, two overloads may fit.
      row.nextState === null ? `(${this.use(STATES_CLASS)}) null` : this.state(row.nextState),
      this.text(row.reply),
      this.code(row.action, 'action'),
      ...(row.label ? [quote(row.label)] : []),
    ];
  }

  private triggers({ triggers, secondary, shortcut }: PlannedRow): Piece {
    const [first, ...others] = groupTriggers(triggers);
    const rest = others.flatMap((group) => group.triggers.map(quote));
    if (first && !first.list) {
      const words = triggers.map(quote);
      return others.length === 0 && (shortcut || !secondary) ? words.join() : this.list(words);
    }
    const phrases = this.phrases(first?.triggers ?? []) ?? '';
    return rest.length === 0 ? phrases : call('ConversationPhrases.combine', [phrases, ...rest]);
  }

  protected constant(className: string, name: string): string {
    return `${this.use(className)}.${name}`;
  }

  protected number(value: number, { kind }: JavaType): string {
    return kind === 'double' ? String(value).replace(/^-?\d+$/, '$&.0') : String(value);
  }

  protected construct({ args: values }: Code, { fullName, types, varargs }: Signature, args: Piece[]): Piece {
    // A null may fit two constructors, and alone it would be taken for the whole array.
    const cast = args.map((piece, index) => {
      const type = types[index];
      const isAmbiguous = type && piece === 'null' && (varargs !== undefined || type.kind !== 'String' || index === 0);
      return isAmbiguous ? `(${this.typeName(type)}) null` : piece;
    });
    return call(`new ${this.use(fullName)}`, cast, args.length > 1 && values.every(isCode));
  }

  protected list(items: Piece[]): Piece {
    return call(`${this.use('java.util.Arrays')}.asList`, items);
  }

  protected pair(items: Piece[]): Piece {
    return call(`new ${this.typeName({ kind: 'Pair' })}`, items);
  }

  protected map(entries: [string, Piece][], values: JavaType): Piece {
    const name = claimName(values.kind === 'Pair' ? 'kills' : 'items', this.taken, '');
    const type = this.typeName({ kind: 'Map', of: values });
    // The engine goes through a map in its order, and so does the playtest.
    this.before.push(`final ${type} ${name} = new ${this.use('java.util.LinkedHashMap')}<>()`);
    for (const entry of entries) this.before.push(call(`${name}.put`, entry));
    return name;
  }

  typeName(type: JavaType): string {
    switch (type.kind) {
      case 'Pair':
        return `${this.use(PAIR_CLASS)}<Integer, Integer>`;
      case 'List':
        return `${this.use('java.util.List')}<${this.typeName(type.of)}>`;
      case 'Map':
        return `${this.use('java.util.Map')}<String, ${this.typeName(type.of)}>`;
      case 'enum':
        return this.use(type.fullName);
      case 'ChatAction':
      case 'ChatCondition':
        return this.use(`${NPC_PACKAGE}.${type.kind}`);
      default:
        return BOXED[type.kind] ?? type.kind;
    }
  }

  protected missing(role: Role, name: string): Piece {
    const method =
      this.standIns.get(role) ?? claimName(role === 'action' ? 'missingAction' : 'missingCondition', this.taken, '');
    this.standIns.set(role, method);
    return call(method, [name]);
  }
}
