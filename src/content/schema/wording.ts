import type { DefinitionKind, Flag } from './table.ts';

export const KIND_NOUNS: Record<DefinitionKind, string> = {
  ATTRIBUTE: 'attribute',
  RPSLOT: 'slot',
  RPEVENT: 'event',
  RPLINK: 'link',
  STATIC: 'static',
};

export type Audience = 'everyone' | 'the owner' | 'the server';

/** Who sees a value with these flags. */
export function audienceOf(flags: readonly Flag[]): Audience {
  if (flags.includes('HIDDEN')) return 'the server';
  return flags.includes('PRIVATE') ? 'the owner' : 'everyone';
}

export function isStored(flags: readonly Flag[]): boolean {
  return !flags.includes('VOLATILE');
}
