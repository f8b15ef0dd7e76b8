import type { Exported } from '../content/format.ts';
import { defineCodes } from '../core/diagnostics.ts';
import { isDeviceName, shortened } from '../core/names.ts';

const report = defineCodes('export', {
  /** A file's path would leave the folder, or is no name on Windows. The file is left out. */
  'bad-path': 'error',
  /** Two files have one path, apart from case. The second is left out. */
  'same-path': 'error',
});

/** Leaves out, with an error, each file that would land outside the folder or on another file, on any system. */
export function withSafePaths({ files, diagnostics }: Exported): Exported {
  const safe: Exported = { files: [], diagnostics: [...diagnostics] };
  const taken = new Map<string, string>();
  for (const file of files) {
    const onDisk = file.path.normalize().toLowerCase();
    const twin = taken.get(onDisk);
    if (!file.path.split('/').every(isSafeName)) {
      const message = `“${shortened(file.path, 120)}” cannot be a file’s name on every system, so it is left out. Change the name or the setting that it comes from.`;
      safe.diagnostics.push(report('bad-path', message, {}));
    } else if (twin !== undefined) {
      const message = `${file.path} would overwrite ${twin}, so it is left out. Rename one of the two, in more than case.`;
      safe.diagnostics.push(report('same-path', message, {}));
    } else {
      taken.set(onDisk, file.path);
      safe.files.push(file);
    }
  }
  return safe;
}

/** Windows drops a last dot or space, which also rules out `.` and `..`. */
function isSafeName(name: string): boolean {
  const fits = new TextEncoder().encode(name).length <= 255;
  return fits && !/^$|[\\:*?"<>|\p{Cc}\p{Cs}]|[. ]$/u.test(name) && !isDeviceName(name);
}
