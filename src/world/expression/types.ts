import { findCall } from '../catalogue/index.ts';
import { typeOfValue, type ValueType } from '../values.ts';
import { findVariable, type World } from '../world.ts';
import type { Expression } from './tree.ts';

/** The type of an expression's value, or undefined where an unknown name hides it. */
export function typeOf(node: Expression, world: World): ValueType | undefined {
  switch (node.type) {
    case 'literal':
      return typeOfValue(node.value);
    case 'variable':
      return findVariable(world, node.name)?.type;
    case 'call':
      return findCall(node.name)?.result;
    case 'null':
    case 'list':
    case 'map':
      return undefined;
    case 'negate':
      return 'number';
    case 'not':
    case 'and':
    case 'or':
      return 'boolean';
    case 'binary': {
      if (node.operator !== '+') return '-*/%'.includes(node.operator) ? 'number' : 'boolean';
      const sides = [typeOf(node.left, world), typeOf(node.right, world)];
      if (sides.includes('text')) return 'text';
      return sides.includes(undefined) ? undefined : 'number';
    }
  }
}
