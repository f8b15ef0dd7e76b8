import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import type { Dialogue } from '../model.ts';

export function checkDialogue(_dialogue: Dialogue, _library: Library): Problem[] {
  return [];
}
