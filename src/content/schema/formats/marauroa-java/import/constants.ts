// The constants of Marauroa's Definition class, so that its file need not be given.
import { newItems } from '../../../../../source/java/containers.ts';
import { newInstance } from '../../../../../source/java/objects.ts';
import type { Call } from '../../../../../source/java/run.ts';
import { type Node, sourceOf } from '../../../../../source/java/tree.ts';
import { type Instance, int, is, type Value, type Written } from '../../../../../source/java/values.ts';
import { ATTRIBUTE_TYPES, FLAGS } from '../../../table.ts';

const ENUMS = new Map<string, readonly string[]>([
  ['Type', ATTRIBUTE_TYPES],
  ['DefinitionClass', ['STATIC', 'ATTRIBUTE', 'RPSLOT', 'RPEVENT', 'RPLINK']],
]);
const FLAG_BITS = new Map<string, number>([['STANDARD', 0], ...FLAGS.map((flag, bit) => [flag, 1 << bit] as const)]);
/** With a variable on one side, `&` is a mask and is meant. */
const VARIABLE = /(?<![\w.])(?!byte\b)[a-z]\w*(?![\w.])/;

export class Constants {
  /** The numbers that were made from flags. */
  readonly flags = new Set<Value>();
  /** Those in which `&` has wiped out flags, each with its expression. */
  readonly wiped = new Map<Value, Node>();
  private readonly members = new Map<string, Instance>();

  get(owner: string, name: string, at: Written): Value | undefined {
    const bits = owner === 'Definition' ? FLAG_BITS.get(name) : undefined;
    if (bits !== undefined) {
      const flag = int(bits);
      this.flags.add(flag);
      return flag;
    }
    const ordinal = ENUMS.get(owner)?.indexOf(name) ?? -1;
    if (ordinal < 0) return undefined;
    const member = this.members.get(name) ?? {
      ...newInstance(at),
      base: { name: owner, args: [] },
      constant: { name, ordinal },
    };
    this.members.set(name, member);
    return member;
  }

  /** `Type.valueOf` and `Type.values`. */
  callEnum(owner: string, call: Call): Value | undefined {
    const [name] = call.args;
    if (call.name === 'valueOf' && typeof name === 'string' && ENUMS.has(owner)) return this.get(owner, name, call);
    const members = call.name === 'values' && ENUMS.get(owner)?.map((each) => this.get(owner, each, call) ?? null);
    return members ? newItems('array', members, call) : undefined;
  }

  combined(operator: string, operands: [Value, Value], result: Value, { node }: Written): void {
    if (!is('number', result) || !operands.some((operand) => this.flags.has(operand))) return;
    this.flags.add(result);
    const areSet = operands.every((operand) => this.flags.has(operand) && is('number', operand) && operand.value !== 0);
    const wipes = operator === '&' && areSet && result.value === 0 && !VARIABLE.test(sourceOf(node));
    const cause = wipes ? node : (this.wiped.get(operands[0]) ?? this.wiped.get(operands[1]));
    if (cause) this.wiped.set(result, cause);
  }
}

export function memberOf<Name extends string>(names: readonly Name[], value: Value | undefined): Name | undefined {
  return names.find((name) => is('instance', value) && !value.class && value.constant?.name === name);
}
