// What calls write to a quest slot and what they look for in it.
import { findCall } from '../world/catalogue/index.ts';
import { WHOLE_SLOT } from '../world/quest-slots.ts';
import { nodesIn } from '../world/expression/source.ts';
import type { Call, Expression } from '../world/expression/tree.ts';
import type { Use } from './use-index.ts';

export interface SlotWrite {
  /** Undefined when it is computed. */
  part?: number;
  /** The text, or the pattern of what the call works out. */
  value: string | RegExp;
}

export interface SlotTest {
  part: number;
  value: string;
  isPrefix?: true;
}

const ANYTHING = /(?:)/;
const NUMBER = /^-?\d*$/;
const WORKED_OUT: Record<string, RegExp> = {
  add_to_quest: NUMBER,
  note_time: NUMBER,
  note_future_time: NUMBER,
  request_kills: /,/,
  request_many_kills: /,/,
  request_random_item: /=/,
  collect_item: /=/,
};

function argumentOf({ name, args }: Call, parameterName: string): Expression | undefined {
  const parameters = findCall(name)?.parameters ?? [];
  const index = parameters.findIndex((parameter) => parameter.name === parameterName);
  const fallback = parameters[index]?.fallback;
  return args[index] ?? (fallback === undefined ? undefined : { type: 'literal', value: fallback });
}

const textOf = (node: Expression | undefined): string | undefined =>
  node?.type === 'literal' ? String(node.value) : undefined;

function partOf(call: Call): number | undefined {
  const part = argumentOf(call, 'part');
  if (!part) return WHOLE_SLOT;
  return part.type === 'literal' ? Number(part.value) : undefined;
}

/** Clearing is no write here: it gives the slot no value. */
function writeOf(call: Call): SlotWrite | undefined {
  const value = call.name.startsWith('set_quest')
    ? (textOf(argumentOf(call, 'state')) ?? ANYTHING)
    : WORKED_OUT[call.name];
  return value === undefined ? undefined : { part: partOf(call), value };
}

export const changesSlot = (call: Call): boolean => writeOf(call) !== undefined || call.name.startsWith('clear_quest');

/** The written-out value that a use of a slot looks for. */
export function testOf({ node, source }: Use): SlotTest | undefined {
  if (node?.type !== 'call' || !findCall(node.name)?.result) return undefined;
  if (node.name === 'quest_done' || node.name === 'quest_not_done') return { part: 0, value: 'done' };
  if (node.name === 'quest_state' && source) {
    const sides = nodesIn(source).flatMap((each) =>
      each.type === 'binary' && ['==', '!='].includes(each.operator) && [each.left, each.right].includes(node)
        ? [each.left, each.right]
        : [],
    );
    const value = sides.map(textOf).find((text) => text !== undefined);
    return value === undefined ? undefined : { part: WHOLE_SLOT, value };
  }
  const isPrefix = node.name === 'quest_starts_with';
  const [part, value] = [partOf(node), textOf(argumentOf(node, isPrefix ? 'text' : 'state'))];
  return part === undefined || value === undefined ? undefined : { part, value, ...(isPrefix && { isPrefix }) };
}

export function writesIn(uses: readonly Use[]): SlotWrite[] {
  return uses.flatMap(({ node }) => (node?.type === 'call' ? (writeOf(node) ?? []) : []));
}

/** What the writes can leave in one part. A text with semicolons runs on into the parts after its own. */
export function valuesInPart(writes: readonly SlotWrite[], index: number): (string | RegExp)[] {
  return writes.flatMap<string | RegExp>(({ part, value }) => {
    if (part === undefined) return [ANYTHING];
    const offset = index - Math.max(0, part);
    if (typeof value === 'string') return value.split(';')[offset] ?? [];
    return offset === 0 || (offset > 0 && value !== NUMBER) ? [value] : [];
  });
}

/** False only when it is certain that these writes never give the slot the value. */
export function canPass({ part, value, isPrefix }: SlotTest, writes: readonly SlotWrite[]): boolean {
  const gives = (written: string | RegExp, wanted: string, isStart?: boolean): boolean => {
    if (typeof written === 'string') return isStart ? written.startsWith(wanted) : written === wanted;
    return written.test(wanted) || (isStart === true && written !== NUMBER);
  };
  const isInPart = (wanted: string, index: number, isStart?: boolean): boolean => {
    const values = valuesInPart(writes, index);
    // A part that the project never writes is the server's own, like such a slot.
    return wanted === '' || values.length === 0 || values.some((written) => gives(written, wanted, isStart));
  };
  if (part !== WHOLE_SLOT) return isInPart(value, part);
  const pieces = value.split(';');
  const isOursAlone = valuesInPart(writes, pieces.length - 1).length > 0;
  if (isOursAlone && writes.every((write) => write.part === WHOLE_SLOT))
    return value === '' || writes.some((write) => gives(write.value, value, isPrefix));
  return pieces.every((piece, index) => isInPart(piece, index, isPrefix && index === pieces.length - 1));
}

/** Such as `done`, or `part 1: paid`. */
function wordValue(part: number | undefined, value: string): string {
  return `${part !== undefined && part > 0 ? `part ${part}: ` : ''}${value || '(empty)'}`;
}

/** In words, each once. */
export function slotValues(uses: readonly Use[]): { set: string[]; tested: string[] } {
  const set = writesIn(uses).map(({ part, value }) =>
    wordValue(part, typeof value === 'string' ? value : value === NUMBER ? '(a number)' : '(computed)'),
  );
  const tested = uses
    .flatMap((use) => testOf(use) ?? [])
    .map(({ part, value, isPrefix }) => wordValue(part, isPrefix ? `${value}…` : value));
  return { set: [...new Set(set)], tested: [...new Set(tested)] };
}
