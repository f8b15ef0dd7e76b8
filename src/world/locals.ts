import type { Value, ValueType } from './values.ts';
import type { World } from './world.ts';

/** `whole` is a 32-bit whole number. */
export const FIELD_TYPES = ['whole', 'number', 'text', 'boolean'] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

/**
 * A value that conditions and actions are handed, such as a command's argument or an event's field. They read it as a
 * variable and cannot set it. It hides a variable of the project that has its name.
 */
export interface Local {
  name: string;
  type: FieldType;
}

export const valueTypeOf = (type: FieldType): ValueType => (type === 'whole' ? 'number' : type);

/** For checks and pickers, to which a local is one more computed variable. Play has the values in its `Situation`. */
export function withLocals<Given extends World>(world: Given, locals: readonly Local[] = []): Given {
  if (locals.length === 0) return world;
  const others = world.variables.filter(({ name }) => !locals.some((local) => local.name === name));
  return {
    ...world,
    variables: [...locals.map(({ name, type }) => ({ name, type: valueTypeOf(type), formula: '' })), ...others],
  };
}

/** As the JVM turns a double into an int. */
export function toWhole(value: Value): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Number(value))) | 0;
}
