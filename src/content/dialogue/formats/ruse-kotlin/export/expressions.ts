import { own } from '../../../../../core/records.ts';
import { escapeString, quote } from '../../../../../source/kotlin/writing.ts';
import type { Parameter } from '../../../../../world/catalogue/entry.ts';
import { findCall } from '../../../../../world/catalogue/index.ts';
import { parseAction, parseExpression, type Parsed, parseTemplate } from '../../../../../world/expression/parse.ts';
import { assignedValue, type Call, type Expression, literal } from '../../../../../world/expression/tree.ts';
import { showValue, type Value, type ValueType } from '../../../../../world/values.ts';
import { findVariable, itemId, type Variable, type World } from '../../../../../world/world.ts';
import { KOTLIN_CALLS, LEVEL } from './calls.ts';

/** Thrown for broken content. The dialogue's checks say what is wrong with it. */
export class Unwritable extends Error {}

interface Code {
  text: string;
  type: ValueType;
  level: number;
  /** Numbers are doubles, as in the preview. This marks those that Kotlin has as an `Int` until they are converted. */
  isInt?: boolean;
  /** What stands for it inside a string literal, where that needs no `${…}` around it. */
  inString?: string;
}

/** What an expression needs from the class around it. */
export interface Surroundings {
  world: World;
  propertyOf(variable: Variable): string;
  addImport(name: string): void;
}

/** Writes the expression language as Kotlin. */
export class ExpressionWriter {
  private readonly around: Surroundings;

  constructor(around: Surroundings) {
    this.around = around;
  }

  expression(source: string, type: ValueType): string {
    return this.typed(treeOf(parseExpression(source)), type).text;
  }

  template(source: string): string {
    const parts = treeOf(parseTemplate(source));
    return joined(parts.map((part) => this.code(typeof part === 'string' ? literal(part) : part))).text;
  }

  action(source: string): string {
    const action = treeOf(parseAction(source));
    if (action.type === 'call') return this.call(action);
    const variable = findVariable(this.around.world, action.name);
    if (variable?.initial === undefined) throw new Unwritable();
    const property = this.around.propertyOf(variable);
    if (variable.type === 'number' && action.operator && '+-*'.includes(action.operator)) {
      return `${property} ${action.operator}= ${this.typed(action.value, 'number').text}`;
    }
    return `${property} = ${this.typed(assignedValue(action), variable.type).text}`;
  }

  value(value: Value): string {
    return asDouble(constant(value)).text;
  }

  private typed(node: Expression, type: ValueType): Code {
    return asDouble(ofType(this.code(node), type));
  }

  private code(node: Expression): Code {
    switch (node.type) {
      case 'literal':
        return constant(node.value);
      case 'variable': {
        const variable = findVariable(this.around.world, node.name);
        if (!variable) throw new Unwritable();
        return { text: this.around.propertyOf(variable), type: variable.type, level: LEVEL.atom };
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
        return binary(node.operator === 'xor' ? '!=' : node.operator, this.code(node.left), this.code(node.right));
      case 'call': {
        const type = findCall(node.name)?.result;
        if (!type) throw new Unwritable();
        const text = this.call(node);
        const level = own(KOTLIN_CALLS, node.name)?.level ?? LEVEL.atom;
        return { text, type, level, isInt: type === 'number', inString: /^"(.*)"$/s.exec(text)?.[1] };
      }
      default:
        throw new Unwritable();
    }
  }

  private call({ name, args }: Call): string {
    const entry = findCall(name);
    const kotlin = own(KOTLIN_CALLS, name);
    if (!entry || !kotlin) throw new Unwritable();
    if (kotlin.needs) this.around.addImport(kotlin.needs);
    return kotlin.write(...entry.parameters.map((parameter, index) => this.argument(parameter, args[index])));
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
        if (!written?.trim() || choices?.includes(written) === false) throw new Unwritable();
        return written;
      case 'item':
        if (written !== undefined) return writeId(itemId(this.around.world, written));
        return asInt(this.code(node));
      case 'whole':
        return asInt(this.code(node));
      default:
        throw new Unwritable();
    }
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

function constant(value: Value): Code {
  if (typeof value === 'string') {
    return { text: quote(value), type: 'text', level: LEVEL.atom, inString: escapeString(value) };
  }
  if (typeof value === 'boolean') return { text: String(value), type: 'boolean', level: LEVEL.atom };
  const isInt = fitsInt(value);
  const text = isInt || /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
  return { text, type: 'number', level: value < 0 ? LEVEL.prefix : LEVEL.atom, isInt, inString: showValue(value) };
}

function binary(operator: string, left: Code, right: Code): Code {
  if (operator === '+' && (left.type === 'text' || right.type === 'text')) return joined([left, right]);
  const isEquality = operator === '==' || operator === '!=';
  for (const side of [left, right]) ofType(side, isEquality ? left.type : 'number');

  if (isEquality || /[<>]/.test(operator)) {
    const sides = left.isInt && right.isInt ? [left, right] : [left, right].map(asDouble);
    const text = sides.map((side) => atLeast(LEVEL.sum, side)).join(` ${operator} `);
    return { text, type: 'boolean', level: isEquality ? LEVEL.equality : LEVEL.comparison };
  }
  const [first, second] = [asDouble(left), asDouble(right)];
  const divisorMayBeZero = !(Math.abs(Number(second.text)) > 0);
  if ('/%'.includes(operator) && divisorMayBeZero) {
    const text = `${operator === '/' ? 'divide' : 'remainder'}(${first.text}, ${second.text})`;
    return { text, type: 'number', level: LEVEL.atom };
  }
  const level = '+-'.includes(operator) ? LEVEL.sum : LEVEL.product;
  return { text: `${atLeast(level, first)} ${operator} ${atLeast(level + 1, second)}`, type: 'number', level };
}

function joined(parts: Code[]): Code {
  const inString = parts
    .map((part) => part.inString ?? `\${${part.type === 'text' || part.isInt ? part.text : `show(${part.text})`}}`)
    .join('');
  return { text: `"${inString}"`, type: 'text', level: LEVEL.atom, inString };
}

function ofType(code: Code, type: ValueType): Code {
  if (code.type !== type) throw new Unwritable();
  return code;
}

function atLeast(level: number, code: Code): string {
  return code.level < level ? `(${code.text})` : code.text;
}

function asDouble(code: Code): Code {
  if (!code.isInt) return code;
  return { ...code, text: code.text + (/^-?\d+$/.test(code.text) ? '.0' : '.toDouble()'), isInt: false };
}

function asInt(code: Code): string {
  return ofType(code, 'number').isInt ? code.text : `${atLeast(LEVEL.atom, code)}.toInt()`;
}
