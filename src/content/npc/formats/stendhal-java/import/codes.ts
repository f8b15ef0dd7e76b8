// Java values as the arguments of a SpeakerNPC's methods, conditions and actions among them.
import { importOf } from '../../../../../source/java/classes.ts';
import { contentOf, entriesOf, itemsOf } from '../../../../../source/java/containers.ts';
import { type Node, partsOfCall, simpleName, sourceOf, typeOf } from '../../../../../source/java/tree.ts';
import {
  type Instance,
  is,
  isContainer,
  textOf,
  type Unknown,
  type Value,
  type Written,
} from '../../../../../source/java/values.ts';
import { signatureOf } from '../../convert/signatures.ts';
import type { CallValue } from '../../speaker-calls.ts';
import type { Argument, Code, CustomSource } from '../../table.ts';
import { packageOf, STATES } from './engine.ts';
import { standInName } from './own-export.ts';

/** Keeps a condition or an action that is not understood. */
export type Keep = (code: Written) => CustomSource;

/** Their constructors take any number of parts, or a list of them. */
const SPREADING = ['AndCondition', 'OrCondition', 'MultipleActions', 'TriggerInListCondition'];
const HOLDS_CODE = /^(?:And|Or|Not)Condition$|^MultipleActions$/;
const ENUMS = [STATES, 'Direction', 'DaylightPhase', 'KillType', 'ComparisonOperator', 'NotificationType'];
/** So that a loop cannot double a condition again and again. */
const STEPS_OF_PART = 5;

export function callValueOf(given: Value, at: Written, keep: Keep): CallValue {
  const value = contentOf(given);
  at.scope.run.spendOn(value, at.node);
  return at.scope.run.step(at.node, (): CallValue => {
    if (typeof value !== 'object' || value === null) return value;
    if (value.kind === 'number') return value.value;
    if (value.kind === 'unknown') {
      if (value.constant?.owner === STATES) return { kind: 'state', name: value.constant.name };
      // Only what stands in the place of a condition or an action is kept as one.
      return {
        kind: 'unknown',
        text: sourceOf(value.cause),
        get asCode() {
          return customCode(value, keep);
        },
      };
    }
    if (value.kind === 'instance') {
      const className = value.base?.name ?? '';
      if (!value.class && className.endsWith('Matcher')) return { kind: 'matcher', className };
      return { kind: 'code', code: codeOf(value, keep) };
    }
    const items = itemsOf(value)?.map((item) => callValueOf(item, at, keep));
    return items ?? { kind: 'unknown', text: sourceOf((isContainer(value) && value.spoilt?.cause) || at.node) };
  });
}

function codeOf(value: Instance | Unknown, keep: Keep): Code {
  return (is('instance', value) && engineCode(value, keep)) || customCode(value, keep);
}

function engineCode(instance: Instance, keep: Keep): Code | undefined {
  const { base, scope, node } = instance;
  if (!base || instance.class) return undefined;
  const type = base.name;
  // A server's own class may have the name of one of the engine's.
  const path = typeOf(node).includes('.') ? typeOf(node) : importOf(type, scope.owner.unit.imports);
  if (path && path !== `${packageOf(type)}.${type}`) return undefined;

  const last = base.args.at(-1);
  const isSpread = is('items', last) && (last.type === 'array' || SPREADING.includes(type));
  const spread = isSpread ? itemsOf(last) : [];
  const values = spread && [...base.args.slice(0, isSpread ? -1 : undefined), ...spread];
  const args = values?.map((value) =>
    HOLDS_CODE.test(type) && is('unknown', value) ? customCode(value, keep) : argumentOf(value, instance, keep),
  );
  return args?.every((arg) => arg !== undefined) && signatureOf({ type, args }) ? { type, args } : undefined;
}

function argumentOf(given: Value, at: Written, keep: Keep): Argument | undefined {
  const value = contentOf(given);
  const all = (values: Value[] | undefined): Argument[] | undefined => {
    const parts = values?.map((each) => argumentOf(each, at, keep));
    return parts?.every((part) => part !== undefined) ? parts : undefined;
  };
  at.scope.run.spend(STEPS_OF_PART, at.node);
  at.scope.run.spendOn(value, at.node);
  return at.scope.run.step(at.node, () => {
    if (typeof value !== 'object' || value === null) return value;
    switch (value.kind) {
      case 'number':
        return value.value;
      case 'unknown':
        return value.constant && ENUMS.includes(value.constant.owner) ? value.constant.name : undefined;
      case 'items':
        return all(itemsOf(value));
      case 'entries': {
        const entries = entriesOf(value);
        const parts = all(entries?.map(([, each]) => each));
        if (!parts || !entries?.every(([key]) => typeof key === 'string')) return undefined;
        return new Map(entries.map(([key], index) => [textOf(key) ?? '', parts[index] ?? null]));
      }
      case 'instance':
        return value.constant?.name ?? (value.base?.name === 'Pair' ? all(value.base.args) : codeOf(value, keep));
      default:
        return undefined;
    }
  });
}

function customCode(value: Instance | Unknown, keep: Keep): Code {
  const missing = standInName(value);
  if (missing !== undefined) return { type: 'custom', args: [missing] };
  const named = is('instance', value) && (value.class?.binaryName ?? value.base?.name);
  return { type: 'custom', args: [named || nameFor(value.node, value.scope.owner.binaryName)], source: keep(value) };
}

function nameFor(node: Node, className: string): string {
  if (node.type === 'method_invocation') return `${className}.${partsOfCall(node).name}`;
  return /^[\w.]+$/.test(sourceOf(node)) ? `${className}.${simpleName(sourceOf(node))}` : `${className}$Lambda`;
}
