import type { DefinitionKind } from '../../table.ts';

/** The first byte of a definition. The engine builds a link's definition as an event's. */
export const KIND_BYTES: Record<DefinitionKind, number> = { STATIC: 0, ATTRIBUTE: 1, RPSLOT: 2, RPEVENT: 3, RPLINK: 3 };
