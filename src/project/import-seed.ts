import type { InputFile } from '../core/decode.ts';
import { bytesOf } from '../core/encode.ts';
import { sha256 } from '../core/sha256.ts';
import { filesOf } from './files.ts';
import type { Project } from './project.ts';

const CARRIAGE_RETURN = 13;

/**
 * The same for the same files, wherever they lie and whatever their line ends. The project's documents are part of it,
 * so that importing a file again repeats no id.
 */
export function importSeed(files: readonly InputFile[], project: Project): string {
  const hashOf = (text: string): string => sha256(bytesOf({ path: '', text }));
  const hashes = [
    ...files.map(({ bytes }) =>
      sha256(bytes.includes(CARRIAGE_RETURN) ? bytes.filter((byte) => byte !== CARRIAGE_RETURN) : bytes),
    ),
    ...Object.values(project.documents).flatMap((document) => [...filesOf(document).values()].map(hashOf)),
  ];
  return hashOf(hashes.sort().join());
}
