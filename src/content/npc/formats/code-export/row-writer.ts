// The parts of writing a row that do not depend on the language.
import { claimName, constantName } from '../../../../source/java/writing.ts';
import { groupTriggers } from '../../play/phrases.ts';
import { isCode, type JavaType, type Role, roleOf, type Signature, signatureOf } from '../convert/signatures.ts';
import type { Argument, Code, CustomSource, Table } from '../table.ts';
import { customName, writableSource } from './custom-code.ts';
import type { Piece } from './layout.ts';

export const NPC_PACKAGE = 'games.stendhal.server.entity.npc';
export const STATES_CLASS = `${NPC_PACKAGE}.ConversationStates`;
export const PAIR_CLASS = 'marauroa.common.Pair';

interface NamedState {
  engineName: string;
  constant: string;
  /** On one line. */
  designersName: string;
}

export abstract class RowWriter {
  readonly namedStates: NamedState[];
  protected abstract readonly language: CustomSource['language'];
  protected abstract readonly nothing: string;
  protected abstract readonly lineComment: string;

  /** `taken` holds the names that the file uses already. */
  constructor(
    { stateNames = new Map<string, string>() }: Table,
    protected readonly taken: Set<string>,
  ) {
    this.namedStates = Array.from(stateNames, ([engineName, name]) => ({
      engineName,
      constant: claimName(constantName(name, 'STATE'), taken),
      designersName: name.replace(/[\n\r\u2028\u2029]+/g, ' '),
    }));
  }

  protected abstract quote(text: string): string;
  protected abstract constant(className: string, name: string): string;
  protected abstract number(value: number, type: JavaType): string;
  protected abstract construct(code: Code, signature: Signature, args: Piece[]): Piece;
  protected abstract list(items: Piece[]): Piece;
  protected abstract pair(items: Piece[]): Piece;
  protected abstract map(entries: [key: string, value: Piece][], values: JavaType): Piece;
  /** As in the playtest, a missing condition is false and a missing action does nothing. */
  protected abstract missing(role: Role, name: string): Piece;

  protected state(name: string): string {
    const named = this.namedStates.find(({ engineName }) => engineName === name);
    return named?.constant ?? this.constant(STATES_CLASS, name);
  }

  /** The constant that holds exactly these triggers, if there is one. */
  protected phrases(triggers: readonly string[]): string | undefined {
    const [first, second] = groupTriggers(triggers);
    const name = first ? first.list && `${first.list}_MESSAGES` : 'EMPTY';
    return name && !second ? this.constant(`${NPC_PACKAGE}.ConversationPhrases`, name) : undefined;
  }

  protected text(text: string | null): string {
    return text === null ? this.nothing : this.quote(text);
  }

  protected code(code: Code | null, role: Role): Piece {
    if (!code) return this.nothing;
    if (code.type === 'custom') return this.custom(code, role);
    const signature = signatureOf(code) ?? guessSignature(code, role);
    // A known class whose arguments fit none of its constructors has its error already.
    if (!signature) return this.missing(role, this.quote(code.type));
    const args = signature.types.map((type, index) => this.value(code.args[index] ?? null, type));
    return this.construct(code, signature, args);
  }

  private custom(code: Code, role: Role): Piece {
    const source = writableSource(code, this.language);
    if (source === undefined) return this.missing(role, this.quote(customName(code)));
    // A comment at its end would swallow what follows.
    return source.slice(source.lastIndexOf('\n') + 1).includes(this.lineComment) ? `${source}\n` : source;
  }

  private value(value: Argument, type: JavaType): Piece {
    if (isCode(value)) return this.code(value, type.kind === 'ChatCondition' ? 'condition' : 'action');
    if (typeof value === 'number') return this.number(value, type);
    if (typeof value === 'boolean') return String(value);
    if (typeof value === 'string' && type.kind === 'enum') {
      return type.fullName === STATES_CLASS ? this.state(value) : this.constant(type.fullName, value);
    }
    if (value === null || typeof value === 'string') return this.text(value);

    const inner: JavaType = 'of' in type ? type.of : { kind: 'int' };
    if (value instanceof Map) {
      const entries = Array.from(value, ([key, item]): [string, Piece] => [this.quote(key), this.value(item, inner)]);
      return this.map(entries, inner);
    }
    const items = value.map((item) => this.value(item, inner));
    return type.kind === 'Pair' ? this.pair(items) : this.list(items);
  }
}

/** For a class that a server has added to the engine's own. */
function guessSignature({ type, args }: Code, role: Role): Signature | undefined {
  if (roleOf(type) || !/^[A-Za-z_]\w*$/.test(type)) return undefined;
  const typeOf = (value: Argument | undefined): JavaType => {
    if (isCode(value)) return { kind: (roleOf(value.type) ?? role) === 'action' ? 'ChatAction' : 'ChatCondition' };
    if (value instanceof Map) return { kind: 'Map', of: typeOf([...value.values()][0]) };
    if (Array.isArray(value)) return { kind: 'List', of: typeOf(value[0]) };
    if (typeof value === 'number') return { kind: value === (value | 0) ? 'int' : 'double' };
    return { kind: typeof value === 'boolean' ? 'boolean' : 'String' };
  };
  return { role, fullName: `${NPC_PACKAGE}.${role}.${type}`, types: args.map(typeOf) };
}

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}
