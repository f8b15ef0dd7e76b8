import { unzipSync, zipSync } from 'fflate';
import type { OutputFile } from '../content/format.ts';
import type { InputFile } from '../core/decode.ts';
import { fileProblem, messageOf, Refusal, unreadable } from '../core/diagnostics.ts';
import { bytesOf } from '../core/encode.ts';
import { LIMITS, megabytes } from '../core/limits.ts';

export function zip(files: readonly OutputFile[]): Uint8Array<ArrayBuffer> {
  return zipSync(Object.fromEntries(files.map((file) => [file.path, bytesOf(file)])));
}

export function isZip({ bytes }: InputFile): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
}

/** By its name, so that a damaged one counts, or by the class files in it. Nothing is unpacked. */
export function isJar(file: InputFile): boolean {
  if (/\.jar$/i.test(file.path)) return true;
  if (!isZip(file)) return false;
  let entries = 0;
  let holdsClass = false;
  const look = ({ name }: { name: string }): false => {
    holdsClass = name.endsWith('.class');
    if (holdsClass || ++entries > LIMITS.archiveEntries) throw new Error('Seen enough.');
    return false;
  };
  try {
    unzipSync(file.bytes, { filter: look });
  } catch {
    // A damaged zip is reported by whoever reads it.
  }
  return holdsClass;
}

/** The files of a zip, in memory. The limits are checked on its directory, before anything is unpacked. */
export function unzip({ path, bytes }: InputFile): InputFile[] {
  const tooLarge = (limit: string): Refusal =>
    new Refusal(fileProblem('too-large', `This zip passes the limit of ${limit}.`, { file: path, line: 1 }));
  if (bytes.length > LIMITS.archiveBytes) throw tooLarge(megabytes(LIMITS.archiveBytes));
  let entries = 0;
  let unpacked = 0;
  const measure = ({ originalSize }: { originalSize: number }): false => {
    if (++entries > LIMITS.archiveEntries) throw tooLarge(`${LIMITS.archiveEntries.toLocaleString('en')} entries`);
    if ((unpacked += originalSize) > LIMITS.unpackedBytes)
      throw tooLarge(`${megabytes(LIMITS.unpackedBytes)} unpacked`);
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    // Folders, hidden files and what macOS adds to a zip are nobody's content.
    const files = unzipSync(bytes, { filter: ({ name }) => !/\/$|(^|\/)(\.[^./]|__MACOSX\/)/.test(name) });
    return Object.entries(files).map(([name, content]) => ({ path: `${path}/${name}`, bytes: content }));
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable(`This zip is damaged: ${messageOf(error)}.`, path);
  }
}
