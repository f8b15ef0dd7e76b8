import { createContext } from 'react';
import type { Local } from '../../world/locals.ts';
import type { Engine } from '../../world/world.ts';

/** What the document that holds a condition or an action lets it say. */
export interface ExpressionScope {
  engine: Engine;
  /** Of the NPC, in an NPC's rows. */
  npcName?: string;
  states?: string[];
  locals?: readonly Local[];
}

export const Scope = createContext<ExpressionScope>({ engine: 'runtime' });
