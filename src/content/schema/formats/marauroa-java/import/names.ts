import { type Node, sourceOf } from '../../../../../source/java/tree.ts';
import { is, type Value } from '../../../../../source/java/values.ts';
import type { Reports } from './reports.ts';

const CONSTANT = /^(?:\w+\.)*[A-Z][A-Z\d_]+$/;

/** A constant of a file that was not given stands for its own value, so that the rest and its codes are kept. */
export function nameFrom(value: Value | undefined): string | undefined {
  if (!is('unknown', value)) return typeof value === 'string' ? value : undefined;
  if (value.constant) return `${value.constant.owner}.${value.constant.name}`;
  return value.node === value.cause && CONSTANT.test(sourceOf(value.node)) ? sourceOf(value.node) : undefined;
}

/** For a name that goes into the schema. */
export function keptName(value: Value | undefined, node: Node, reports: Reports): string | undefined {
  const name = nameFrom(value);
  if (name !== undefined && is('unknown', value)) {
    const file = value.constant ? `${value.constant.owner}.java` : 'the file that declares it';
    const message = `The value of ${name} is not in these files, so “${name}” stands in for the real name. Rename it, or import ${file} together with this file.`;
    reports.add('stand-in-name', message, node);
  }
  return name;
}
