import { zipSync } from 'fflate';
import type { OutputFile } from '../content/format.ts';
import type { InputFile } from '../core/decode.ts';
import { messageOf, unreadable } from '../core/diagnostics.ts';
import { bytesOf } from '../core/encode.ts';
import { slugOf } from '../core/names.ts';
import { entriesOf, listZip } from '../source/zip-entries.ts';

/** The same bytes for the same files. */
export function zip(files: readonly OutputFile[]): Uint8Array<ArrayBuffer> {
  // A zip holds local times, so a date that is made in local time is written alike in every zone.
  const mtime = new Date(2000, 0, 15, 12);
  return zipSync(Object.fromEntries(files.map((file) => [file.path, bytesOf(file)])), { mtime });
}

export function zipName(projectName: string, suffix: string): string {
  return `${slugOf(projectName)}-${suffix}.zip`;
}

export function isZip({ bytes }: InputFile): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
}

/** By its name, so that a damaged one counts, or by the class files in it. Nothing is unpacked. */
export function isJar(file: InputFile): boolean {
  if (/\.jar$/i.test(file.path)) return true;
  if (!isZip(file)) return false;
  try {
    for (const { name } of entriesOf(file.bytes)) if (name.endsWith('.class')) return true;
  } catch {
    // A damaged zip is reported by whoever reads it.
  }
  return false;
}

/** Folders, hidden files and what macOS adds to a zip are nobody's content. */
const NOT_CONTENT = /\/$|(^|\/)(\.[^./]|__MACOSX\/)/;

/** The files of a zip, in memory. Only those that `isWanted` by their path and stated size are unpacked. */
export function unzip(file: InputFile, isWanted: (path: string, size: number) => boolean = () => true): InputFile[] {
  const entries = listZip(file, 'zip').filter(
    ({ name, size }) => !NOT_CONTENT.test(name) && isWanted(`${file.path}/${name}`, size),
  );
  return entries.map((entry) => {
    try {
      return {
        path: `${file.path}/${entry.name}`,
        bytes: entry.unpack(),
        ...(file.isIncidental && { isIncidental: true }),
      };
    } catch (error) {
      throw unreadable(`This zip is damaged at ${entry.name}: ${messageOf(error)}.`, file.path);
    }
  });
}
