// The engine compares conditions and actions by shape, so groups of one part or none have to be kept as they are.
import type { Parameter } from '../entry.ts';
import { stendhalCalls } from './shared.ts';

const CONDITIONS: Parameter = { name: 'condition', type: 'condition', repeats: true };

export const GROUP_CALLS = stendhalCalls([
  {
    name: 'always',
    label: 'Always (makes the row preferred)',
    result: 'boolean',
    parameters: [],
    wording: () => 'always',
    run: () => true,
  },
  {
    name: 'all_of',
    label: 'All of several conditions',
    result: 'boolean',
    parameters: [CONDITIONS],
    wording: (...parts) => `all of (${parts.join(', ')})`,
    run: (_situation, ...parts: (() => boolean)[]) => parts.every((holds) => holds()),
  },
  {
    name: 'any_of',
    label: 'Any of several conditions',
    result: 'boolean',
    parameters: [CONDITIONS],
    wording: (...parts) => `any of (${parts.join(', ')})`,
    run: (_situation, ...parts: (() => boolean)[]) => parts.some((holds) => holds()),
  },
  {
    name: 'in_order',
    label: 'Several actions in order',
    parameters: [{ name: 'action', type: 'action', repeats: true }],
    wording: (...parts) => parts.join(', ') || 'nothing',
    run: (_situation, ...parts: (() => void)[]) => parts.forEach((perform) => perform()),
  },
]);
