import path from 'node:path';
import { isError } from '../../core/diagnostics.ts';
import { bytesOf } from '../../core/encode.ts';
import { zip, zipName } from '../../project/archive.ts';
import { BUNDLE_FORMAT, exportProject, findFormat } from '../../project/export.ts';
import { writeWhole } from '../disk.ts';
import { Failure, type Host, STATUS, type Status } from '../host.ts';
import { loadPaths, located } from '../load.ts';
import { tally, tellAll } from '../report.ts';

interface ExportOptions {
  to: string;
  out: string;
  force?: boolean;
}

export async function exportTo(paths: string[], { to, out, force }: ExportOptions, host: Host): Promise<Status> {
  const format = findFormat(to);
  if (!format) throw new Failure(`No format is called ${to}.`);
  const loaded = await loadPaths(paths, host);
  tellAll(loaded.refused, host);
  if (loaded.refused.length > 0) throw new Failure('Nothing was written.');

  const { files, diagnostics } = await exportProject(loaded.project, format);
  const found = [...loaded.diagnostics, ...located(loaded, diagnostics)];
  tellAll(found, host);
  if (files.length === 0) throw new Failure('Nothing was written.');
  if (found.some(isError) && !force) {
    throw new Failure(`Nothing was written: ${tally(found)}. Mend the errors, or add --force.`);
  }

  const written = format === BUNDLE_FORMAT ? [{ path: zipName(loaded.project.name, to), bytes: zip(files) }] : files;
  for (const file of written) {
    await writeWhole(path.join(out, file.path), bytesOf(file));
    host.print(`Wrote ${path.join(out, file.path)}`);
  }
  return STATUS.fine;
}
