// Checks JSON against the structural part of a JSON Schema, for the runtime, which carries no validator.
import { isRecord, own } from './records.ts';

export interface Shape {
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Shape>;
  required?: string[];
  additionalProperties?: Shape | boolean;
  items?: Shape;
  anyOf?: Shape[];
  oneOf?: Shape[];
}

interface Misfit {
  path: (string | number)[];
  cause: string;
}

/** Says what is wrong and where, or nothing. */
export function misfitOf(value: unknown, shape: Shape): string | undefined {
  const misfit = find(value, shape);
  return misfit && `${misfit.path.join('.') || 'the whole'} ${misfit.cause}`;
}

function find(value: unknown, shape: Shape): Misfit | undefined {
  const { type, items, required = [], properties = {}, additionalProperties = true } = shape;
  const allowed = 'const' in shape ? [shape.const] : shape.enum;
  if (allowed && !allowed.includes(value)) return { path: [], cause: `is not ${allowed.map(String).join(' or ')}` };
  if (type && !isOfType(value, type)) return { path: [], cause: `is not of type ${[type].flat().join(' or ')}` };
  const choices = shape.anyOf ?? shape.oneOf;
  if (choices) return closest(value, choices);

  if (Array.isArray(value) && items) {
    for (const [index, item] of value.entries()) {
      const misfit = find(item, items);
      if (misfit) return { ...misfit, path: [index, ...misfit.path] };
    }
  }
  if (!isRecord(value)) return undefined;
  for (const key of required) if (!Object.hasOwn(value, key)) return { path: [key], cause: 'is missing' };
  for (const key of Object.keys(value)) {
    const inner = own(properties, key) ?? additionalProperties;
    if (inner === false) return { path: [key], cause: 'is not expected' };
    const misfit = inner !== true && find(value[key], inner);
    if (misfit) return { ...misfit, path: [key, ...misfit.path] };
  }
  return undefined;
}

/** The choice that fits deepest is most likely the one that was meant. */
function closest(value: unknown, choices: Shape[]): Misfit | undefined {
  let deepest: Misfit | undefined;
  for (const choice of choices) {
    const misfit = find(value, choice);
    if (!misfit) return undefined;
    if (!deepest || misfit.path.length > deepest.path.length) deepest = misfit;
  }
  return deepest;
}

function isOfType(value: unknown, type: string | string[]): boolean {
  if (Array.isArray(type)) return type.some((each) => isOfType(value, each));
  if (type === 'object') return isRecord(value);
  if (type === 'array') return Array.isArray(value);
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'number') return Number.isFinite(value);
  return type === 'null' ? value === null : typeof value === type;
}
