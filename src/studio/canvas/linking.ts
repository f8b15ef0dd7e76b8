import { Link2 } from 'lucide-react';
import type { Operation } from '../ui/operation.ts';

/** How the operation that links without dragging is shown in every graph. */
export const LINK_TO = {
  label: 'Link to…',
  icon: Link2,
  keys: ['Alt+Enter'],
  whileTyping: true,
} satisfies Partial<Operation>;
