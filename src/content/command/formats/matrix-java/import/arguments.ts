import { newId } from '../../../../../core/ids.ts';
import { unusedName } from '../../../../../core/names.ts';
import { own } from '../../../../../core/records.ts';
import { readString } from '../../../../../source/java/literals.ts';
import { type Node, partOf, sourceOf } from '../../../../../source/java/tree.ts';
import { isVariableName } from '../../../../../world/world.ts';
import type { CommandArgument } from '../../../model.ts';
import { intIn, NotUnderstood, shapeOf, sidesOf, unwrapped } from './understanding.ts';

/** More than a chat line holds. */
const MOST_ARGUMENTS = 200;
const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

/** Works out a command's arguments from the ways in which its code reads the array of words. */
export class ArgumentReader {
  /** By the names of the Java variables that hold them. */
  readonly held = new Map<string, CommandArgument>();
  /** Whether a bad number gives INVALID_ARGS here. */
  catchesBadNumbers = false;
  /** Whether something has happened that a check of the arguments could no longer come before. */
  isLate = false;
  private required = 0;
  private readonly found = new Map<number, CommandArgument>();
  private readonly array: string;
  private readonly usageWords: string[];

  constructor(array: string, usage: string) {
    this.array = array;
    this.usageWords = usage
      .toLowerCase()
      .split(/\s+/)
      .slice(1)
      .map((word) => word.replace(/[^\p{L}\p{N}_]/gu, ''));
  }

  /** The argument that an expression stands for, if it does. `name` is for one that is new. */
  read(given: Node, name?: string): CommandArgument | undefined {
    const node = unwrapped(given);
    if (node.type === 'identifier') return this.held.get(sourceOf(node));
    if (node.type !== 'ternary_expression') return this.declare(node, name);
    return this.optional(partOf(node, 0), partOf(node, 1), partOf(node, 2), name);
  }

  /** For a choice, by the number of words, between one of them and a constant. */
  optional(test: Node, ifTrue: Node, ifFalse: Node, name?: string): CommandArgument | undefined {
    const length = this.lengthTest(test);
    if (!length) return undefined;
    const [typed, absent] = length.isEnough ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
    return this.declare(typed, name, { absent, count: length.count });
  }

  private declare(node: Node, name?: string, needed?: { absent: Node; count: number }): CommandArgument | undefined {
    const isOptional = needed !== undefined;
    const access = this.accessIn(node);
    if (!access) return undefined;
    const { index, type } = access;
    const absent = needed?.absent;
    const text = absent?.type === 'string_literal' ? readString(sourceOf(absent)) : undefined;
    const fallback = absent && type === 'whole' ? intIn(absent) : text;
    if (index > MOST_ARGUMENTS || (isOptional && (fallback === undefined || needed.count !== index + 1)))
      throw new NotUnderstood(node);
    if (!isOptional && index >= this.required) throw new NotUnderstood(node, 'throws when the word is missing');

    const known = this.found.get(index);
    if (known?.type === type && known.fallback === fallback) return known;
    if (known) throw new NotUnderstood(node, 'reads a word in a second way');
    if (type === 'whole' && !this.catchesBadNumbers)
      throw new NotUnderstood(node, 'does not give INVALID_ARGS for a bad number');
    if (type === 'whole' && this.isLate) throw new NotUnderstood(node, 'checks a number only after something else');
    const argument = {
      id: newId(),
      name: this.nameAt(index, name),
      type,
      ...(isOptional && { fallback }),
    } as CommandArgument;
    this.found.set(index, argument);
    return argument;
  }

  /** Takes a test that leads to INVALID_ARGS when it comes out as `refused`. */
  refuse(given: Node, refused: boolean): void {
    const test = unwrapped(given);
    if (this.isLate) throw new NotUnderstood(test, 'checks the arguments only after something else');
    if (test.type === 'unary_expression' && test.words[0] === '!') return this.refuse(partOf(test, 0), !refused);
    const sides = sidesOf(test);
    if (!sides || test.children.length > MOST_ARGUMENTS) throw new NotUnderstood(test);
    if (sides.operator === (refused ? '||' : '&&'))
      return [sides.left, sides.right].forEach((side) => this.refuse(side, refused));
    const length = this.lengthTest(test);
    if (length?.isEnough === !refused && length.count <= MOST_ARGUMENTS) {
      this.required = Math.max(this.required, length.count);
      return;
    }
    const opposite = own(OPPOSITES, sides.operator);
    const operator = refused ? sides.operator : opposite;
    const bound = intIn(sides.right);
    const argument = opposite && this.read(sides.left);
    if (!operator || bound === undefined || !argument || argument.type !== 'whole') throw new NotUnderstood(test);
    const limit = bound + (operator === '<=' ? 1 : operator === '>=' ? -1 : 0);
    if (limit !== (limit | 0)) throw new NotUnderstood(test);
    if (operator.startsWith('<')) argument.least = Math.max(limit, argument.least ?? limit);
    else argument.most = Math.min(limit, argument.most ?? limit);
  }

  known(): CommandArgument[] {
    return [...this.found.values()];
  }

  /** A word that the code passes over is an argument too. */
  all(): CommandArgument[] {
    const length = Math.max(this.required, ...[...this.found.keys()].map((index) => index + 1));
    return Array.from({ length }, (_, index) => {
      const unread: CommandArgument = {
        id: newId(),
        name: this.nameAt(index),
        type: 'word',
        ...(index >= this.required && { fallback: '' }),
      };
      const argument = this.found.get(index) ?? unread;
      this.found.set(index, argument);
      return argument;
    });
  }

  private nameAt(index: number, given?: string): string {
    const taken = [...this.found.values()].map(({ name }) => name);
    const name = [given, this.usageWords[index]].find((each) => each && isVariableName(each)) ?? `value${index + 1}`;
    return taken.includes(name) ? unusedName(name, taken, '') : name;
  }

  /** For a test of whether there are `count` words or more. */
  private lengthTest(test: Node): { count: number; isEnough: boolean } | undefined {
    const [, array, operator = '', number] = /^(\w+)\.length([<>]=?|[=!]=(?=0$))(\d+)$/.exec(shapeOf(test)) ?? [];
    if (array !== this.array) return undefined;
    return { count: Number(number) + (['<', '>='].includes(operator) ? 0 : 1), isEnough: /^[>!]/.test(operator) };
  }

  private accessIn(node: Node): { index: number; type: CommandArgument['type'] } | undefined {
    const shapes = [
      ['word', /^(\w+)\[(\d+)\]$/],
      ['whole', /^Integer\.(?:parseInt|valueOf)\((\w+)\[(\d+)\]\)$/],
      ['rest', /^rest\((\w+),(\d+)\)$/],
      ['rest', /^String\.join\(" ",(\w+)\)$/],
      ['rest', /^String\.join\(" ",(?:java\.util\.)?Arrays\.copyOfRange\((\w+),(\d+),\1\.length\)\)$/],
    ] as const;
    for (const [type, shape] of shapes) {
      const [, array, index = 0] = shape.exec(shapeOf(node)) ?? [];
      if (array === this.array) return { index: Number(index), type };
    }
    return undefined;
  }
}
