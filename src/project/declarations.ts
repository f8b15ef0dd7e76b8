import type { Declaration } from '../content/kind.ts';
import type { Library } from '../content/library.ts';
import { memoByIdentity } from '../core/memo.ts';
import { kindOf } from './kinds.ts';
import { documentsOf } from './project.ts';

/** All that calls can name. */
export const declarationsOf = memoByIdentity((library: Library): Declaration[] =>
  documentsOf(library).flatMap((document) => kindOf(document).declares?.(document) ?? []),
);
