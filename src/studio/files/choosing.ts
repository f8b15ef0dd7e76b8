import type { InputFile } from '../../core/decode.ts';
import { fileProblem, messageOf, Refusal } from '../../core/diagnostics.ts';
import { LIMITS, megabytes } from '../../core/limits.ts';
import { notify } from '../store/notices.ts';

export function chooseFiles(take: (files: File[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener(
    'change',
    () => void take([...(input.files ?? [])]).catch((error: unknown) => notify(messageOf(error))),
  );
  input.click();
}

/** Refuses a file that is too large for any reader before loading it. */
export async function inputOf(file: File): Promise<InputFile> {
  if (file.size > LIMITS.archiveBytes) {
    throw new Refusal(
      fileProblem('too-large', `${file.name} passes the limit of ${megabytes(LIMITS.archiveBytes)}.`, {
        file: file.name,
      }),
    );
  }
  return { path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
