// Writes the expression language in a language of the JVM.
import { own } from '../core/records.ts';
import { type Parameter, parametersFor } from '../world/catalogue/entry.ts';
import { findCall } from '../world/catalogue/index.ts';
import { parseAction, parseExpression, type Parsed, parseTemplate } from '../world/expression/parse.ts';
import { assignedValue, type Call, type Expression, literal } from '../world/expression/tree.ts';
import { type FieldType, valueTypeOf } from '../world/locals.ts';
import { typeOfValue, type Value, type ValueType } from '../world/values.ts';
import { findVariable, itemId, type Variable, type World } from '../world/world.ts';

/** Thrown for broken content. The document's checks say what is wrong with it. */
export class Unwritable extends Error {}

/** How tightly each kind of expression binds. */
export const LEVEL = { or: 1, and: 2, equality: 3, comparison: 4, sum: 5, product: 6, prefix: 7, atom: 8 } as const;

export interface Code {
  text: string;
  type: ValueType;
  level: number;
  /** Numbers are doubles, as in play. This marks those that are ints until they are converted. */
  isInt?: boolean;
  /** Its value, when it is written out. */
  constant?: Value;
}

/** One entry of the catalogue in code. Those that give a number give an int. */
export interface CallWriting {
  /** Gets each argument as code. A choice, a reference and a piece of server code come as they were written. */
  write(...args: string[]): string;
  /** When the result is not an atom. */
  level?: number;
  /** A class to import. */
  needs?: string;
}

export interface Dialect {
  calls: Record<string, CallWriting>;
  quote(text: string): string;
  /** Makes one text of values of any type. */
  joined(parts: Code[]): Code;
  toDouble(int: Code): Code;
  toInt(double: Code): string;
  /** Where `==` will not do. */
  textsEqual?(left: Code, right: Code): string;
}

/** What an expression needs from the class around it. */
export interface Surroundings {
  world: World;
  /** An atom that reads the variable. */
  propertyOf(variable: Variable): string;
  addImport(name: string): void;
  /** Where a variable is not a property that can be assigned to. */
  assignment?(variable: Variable, value: string): string;
  /** Whether a variable is held as an int, as a whole local is. */
  isInt?(variable: Variable): boolean;
  /** The types of the values that an event or a frame takes. Without them, a number is handed over as a double. */
  typesOf?(call: string, reference: string): FieldType[] | undefined;
}

export class ExpressionWriter {
  private readonly dialect: Dialect;
  private readonly around: Surroundings;

  constructor(dialect: Dialect, around: Surroundings) {
    this.dialect = dialect;
    this.around = around;
  }

  expression(source: string, type: FieldType): string {
    return this.handed(treeOf(parseExpression(source)), type);
  }

  template(source: string): string {
    const parts = treeOf(parseTemplate(source));
    return this.dialect.joined(parts.map((part) => this.code(typeof part === 'string' ? literal(part) : part))).text;
  }

  action(source: string): string {
    const action = treeOf(parseAction(source));
    if (action.type === 'call') return this.call(action);
    const variable = findVariable(this.around.world, action.name);
    if (variable?.initial === undefined) throw new Unwritable();
    const value = this.typed(assignedValue(action), variable.type).text;
    if (this.around.assignment) return this.around.assignment(variable, value);
    const property = this.around.propertyOf(variable);
    if (variable.type === 'number' && action.operator && '+-*'.includes(action.operator)) {
      return `${property} ${action.operator}= ${this.typed(action.value, 'number').text}`;
    }
    return `${property} = ${value}`;
  }

  value(value: Value): string {
    return this.asDouble(this.constant(value)).text;
  }

  private typed(node: Expression, type: ValueType): Code {
    return this.asDouble(ofType(this.code(node), type));
  }

  private code(node: Expression): Code {
    switch (node.type) {
      case 'literal':
        return this.constant(node.value);
      case 'variable': {
        const variable = findVariable(this.around.world, node.name);
        if (!variable) throw new Unwritable();
        return {
          text: this.around.propertyOf(variable),
          type: variable.type,
          level: LEVEL.atom,
          isInt: this.around.isInt?.(variable),
        };
      }
      case 'not':
      case 'negate': {
        const [sign, type] = node.type === 'not' ? (['!', 'boolean'] as const) : (['-', 'number'] as const);
        return { text: sign + atLeast(LEVEL.atom, this.typed(node.operand, type)), type, level: LEVEL.prefix };
      }
      case 'and':
      case 'or': {
        const operands = node.operands.map((operand) => atLeast(LEVEL.equality, this.typed(operand, 'boolean')));
        return { text: operands.join(node.type === 'and' ? ' && ' : ' || '), type: 'boolean', level: LEVEL[node.type] };
      }
      case 'binary':
        return this.binary(node.operator === 'xor' ? '!=' : node.operator, this.code(node.left), this.code(node.right));
      case 'call': {
        const type = findCall(node.name)?.result;
        if (!type) throw new Unwritable();
        const text = this.call(node);
        const level = own(this.dialect.calls, node.name)?.level ?? LEVEL.atom;
        return { text, type, level, isInt: type === 'number' };
      }
      default:
        throw new Unwritable();
    }
  }

  private call({ name, args }: Call): string {
    const entry = findCall(name);
    const writing = own(this.dialect.calls, name);
    if (!entry || !writing) throw new Unwritable();
    if (writing.needs) this.around.addImport(writing.needs);
    const [first] = args;
    const types = first?.type === 'literal' ? this.around.typesOf?.(name, String(first.value)) : undefined;
    if (types && types.length !== args.length - 1) throw new Unwritable();
    const written = parametersFor(entry, args.length).map((parameter, index) => {
      const given = args[index];
      return parameter.type === 'value' && given
        ? this.handed(given, types?.[index - 1])
        : this.argument(parameter, given);
    });
    return writing.write(...written);
  }

  private handed(node: Expression, type: FieldType | undefined): string {
    if (type === 'whole') return this.asInt(this.code(node));
    return (type ? this.typed(node, valueTypeOf(type)) : this.asDouble(this.code(node))).text;
  }

  private argument({ type, fallback, choices }: Parameter, given: Expression | undefined): string {
    const node = given ?? (fallback === undefined ? undefined : literal(fallback));
    if (!node) throw new Unwritable();
    const written = node.type === 'literal' && typeof node.value === 'string' ? node.value : undefined;
    switch (type) {
      case 'text':
      case 'quest':
        return this.typed(node, 'text').text;
      case 'code':
      case 'choice':
      case 'reference':
        if (!written?.trim() || choices?.includes(written) === false) throw new Unwritable();
        return written;
      case 'item':
        if (written !== undefined) return writeId(itemId(this.around.world, written));
        return this.asInt(this.code(node));
      case 'whole':
        return this.asInt(this.code(node));
      default:
        throw new Unwritable();
    }
  }

  private constant(value: Value): Code {
    const atom = { type: typeOfValue(value), level: LEVEL.atom, constant: value };
    if (typeof value !== 'number')
      return { ...atom, text: typeof value === 'string' ? this.dialect.quote(value) : String(value) };
    const isInt = fitsInt(value);
    const text = isInt || /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
    return { ...atom, text, isInt, level: value < 0 ? LEVEL.prefix : LEVEL.atom };
  }

  private binary(operator: string, left: Code, right: Code): Code {
    if (operator === '+' && (left.type === 'text' || right.type === 'text')) return this.dialect.joined([left, right]);
    const isEquality = operator === '==' || operator === '!=';
    for (const side of [left, right]) ofType(side, isEquality ? left.type : 'number');

    const equals = isEquality && left.type === 'text' ? this.dialect.textsEqual?.(left, right) : undefined;
    if (equals) return { text: (operator === '==' ? '' : '!') + equals, type: 'boolean', level: LEVEL.prefix };
    if (isEquality || /[<>]/.test(operator)) {
      const sides = left.isInt && right.isInt ? [left, right] : [this.asDouble(left), this.asDouble(right)];
      const text = sides.map((side) => atLeast(LEVEL.sum, side)).join(` ${operator} `);
      return { text, type: 'boolean', level: isEquality ? LEVEL.equality : LEVEL.comparison };
    }
    const [first, second] = [this.asDouble(left), this.asDouble(right)];
    const divisorMayBeZero = !(Math.abs(Number(second.text)) > 0);
    if ('/%'.includes(operator) && divisorMayBeZero) {
      const text = `${operator === '/' ? 'divide' : 'remainder'}(${first.text}, ${second.text})`;
      return { text, type: 'number', level: LEVEL.atom };
    }
    const level = '+-'.includes(operator) ? LEVEL.sum : LEVEL.product;
    return { text: `${atLeast(level, first)} ${operator} ${atLeast(level + 1, second)}`, type: 'number', level };
  }

  private asDouble(code: Code): Code {
    if (!code.isInt) return code;
    return {
      ...(/^-?\d+$/.test(code.text) ? { ...code, text: `${code.text}.0` } : this.dialect.toDouble(code)),
      isInt: false,
    };
  }

  private asInt(code: Code): string {
    return ofType(code, 'number').isInt ? code.text : this.dialect.toInt(code);
  }
}

/** The preview, too, shows -1 for a missing id. */
export function writeId(id: number | undefined): string {
  return String(id !== undefined && fitsInt(id) ? id : -1);
}

function treeOf<Tree>(parsed: Parsed<Tree>): Tree {
  if (parsed.error !== undefined) throw new Unwritable();
  return parsed.tree;
}

function fitsInt(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 2 ** 31;
}

function ofType(code: Code, type: ValueType): Code {
  if (code.type !== type) throw new Unwritable();
  return code;
}

export function atLeast(level: number, code: Code): string {
  return code.level < level ? `(${code.text})` : code.text;
}
