import type { OutputFile } from '../../content/format.ts';
import { bytesOf } from '../../core/encode.ts';
import { zip, zipName } from '../../project/archive.ts';
import { writeProject } from '../../project/files.ts';
import { noteBackup } from '../storage/only-copy.ts';
import { useStudio } from '../store/studio.ts';

function download(name: string, content: BlobPart): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(new Blob([content])),
  });
  link.click();
  // The browser may still be reading it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function downloadFile(file: OutputFile): void {
  download(baseName(file.path), Uint8Array.from(bytesOf(file)));
}

export function downloadZip(suffix: string, files: readonly OutputFile[]): void {
  download(zipName(useStudio.getState().project.name, suffix), zip(files));
}

/** Takes what is on screen, so it works when saving does not. */
export function downloadBackup(): void {
  downloadZip(
    'backup',
    Array.from(writeProject(useStudio.getState().project), ([path, text]) => ({ path, text })),
  );
  noteBackup();
}
