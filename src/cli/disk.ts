import { mkdir, open, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { type InputFile, refuseOversized } from '../core/decode.ts';
import { type Diagnostic, fileProblem, messageOf, Refusal, unreadable } from '../core/diagnostics.ts';
import { bytesOf } from '../core/encode.ts';
import { LIMITS, megabytes } from '../core/limits.ts';
import { own } from '../core/records.ts';
import { isZip } from '../project/archive.ts';
import { Failure } from './host.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder should be',
  EEXIST: 'a file stands where a folder should be',
  ELOOP: 'its links lead in a circle',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function causeOf(error: unknown): string {
  return own(CAUSES, codeOf(error)) ?? messageOf(error);
}

/** Turns whatever the system throws while a file or folder is read into a `Refusal` that names it. */
export async function reading<Result>(file: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable(`This cannot be read: ${causeOf(error)}.`, file);
  }
}

/** Adds a `Refusal` to the list and goes on, so that one bad file does not hide the next. */
export async function orRefused<Result>(
  refused: Diagnostic[],
  read: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refused.push(error.diagnostic);
    return undefined;
  }
}

export function readInputFile(file: string, shownAs = file): Promise<InputFile> {
  return reading(shownAs, async () => {
    const { size } = await stat(file);
    if (size <= LIMITS.textFileBytes || !(await startsLikeZip(file))) refuseOversized(shownAs, size);
    else if (size > LIMITS.archiveBytes) {
      const message = `This zip has ${megabytes(size)}. The limit is ${megabytes(LIMITS.archiveBytes)}.`;
      throw new Refusal(fileProblem('too-large', message, { file: shownAs, line: 1 }));
    }
    return { path: shownAs, bytes: await readFile(file) };
  });
}

async function startsLikeZip(file: string): Promise<boolean> {
  const handle = await open(file);
  try {
    return isZip({ path: file, bytes: (await handle.read(new Uint8Array(4), 0, 4, 0)).buffer });
  } finally {
    await handle.close();
  }
}

export async function exists(file: string): Promise<boolean> {
  return (await stat(file).catch(() => undefined)) !== undefined;
}

/** Whatever interrupts it, the file holds either all of its old content or all of the new. */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  try {
    await mkdir(path.dirname(file), { recursive: true });
    const bytes = typeof content === 'string' ? bytesOf({ path: file, text: content }) : content;
    await writeFileAtomic(file, Buffer.from(bytes));
  } catch (error) {
    throw new Failure(`${file} cannot be written: ${causeOf(error)}.`);
  }
}
