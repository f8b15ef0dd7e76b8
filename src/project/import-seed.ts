import { decodeText, type InputFile } from '../core/decode.ts';
import { Refusal } from '../core/diagnostics.ts';
import { bytesOf } from '../core/encode.ts';
import { sha256 } from '../core/sha256.ts';
import { filesOf } from './files.ts';
import type { Project } from './project.ts';

/**
 * The same for the same files, wherever they lie and however they were saved. The project's documents are part of it,
 * so that importing a file again repeats no id.
 */
export function importSeed(files: readonly InputFile[], project: Project): string {
  const hashes = [
    ...files.map(hashOfFile),
    ...Object.values(project.documents).flatMap((document) => [...filesOf(document).values()].map(hashOf)),
  ];
  return hashOf(hashes.sort().join());
}

function hashOf(text: string): string {
  return sha256(bytesOf({ path: '', text }));
}

function hashOfFile(file: InputFile): string {
  try {
    const lines = decodeText(file).text.split('\n');
    return hashOf(lines.filter((line) => line.trim() !== '').join('\n'));
  } catch (error) {
    if (error instanceof Refusal) return sha256(file.bytes);
    throw error;
  }
}
