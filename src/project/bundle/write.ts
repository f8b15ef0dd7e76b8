import type { OutputFile } from '../../content/format.ts';
import type { Problem } from '../../content/kind.ts';
import type { Document } from '../../content/library.ts';
import { isError } from '../../core/diagnostics.ts';
import { bytesOf } from '../../core/encode.ts';
import { keyById } from '../../core/records.ts';
import { sha256 } from '../../core/sha256.ts';
import { BUNDLE } from '../../source/bundle.ts';
import { checkProject } from '../check.ts';
import { exportProject, type ExportResult, usualChoice } from '../export.ts';
import { readProject, writeProject } from '../files.ts';
import { withSafePaths } from '../output-paths.ts';
import type { Project } from '../project.ts';
import { engineChoices, pathInBundle } from './engines.ts';
import { installPage } from './install-page.ts';
import { jsonSchemas } from './json-schemas.ts';

/** The files of the zip, in its order. */
export async function exportBundle(project: Project): Promise<ExportResult> {
  const stored = writeProject({ ...project, documents: keyById(Object.values(project.documents).map(withoutMemory)) });
  // The engines' files come from the content as it reads back, so nothing but that content can change them.
  const settled = readProject(stored);
  const engines = engineChoices(settled).flatMap(({ format, isChosen }) => (isChosen ? [format] : []));

  let found = [...checkProject(project), ...settled.unread];
  const files: OutputFile[] = [
    { path: 'INSTALL.md', text: installPage(project.name, engines) },
    ...Array.from(stored, ([path, text]) => ({ path: BUNDLE.content + path, text })),
    ...jsonSchemas(),
  ];
  for (const format of engines) {
    const written = await exportProject(settled, format, usualChoice(settled, format));
    for (const file of written.files) files.push({ ...file, path: pathInBundle(format, file.path) });
    found = found.concat(written.diagnostics);
  }
  files.sort((a, b) => (a.path < b.path ? -1 : 1));

  const safe = withSafePaths({ files, diagnostics: [] });
  const diagnostics = withoutRepeats([...found, ...safe.diagnostics]);
  return { files: [manifestOf(safe.files), ...safe.files], diagnostics, blocked: diagnostics.some(isError) };
}

/** What the studio remembers of the last export changes with a download, and a script's layout is no content. */
function withoutMemory(document: Document & { exported?: unknown; script?: unknown }): Document {
  if (!('exported' in document || 'script' in document)) return document;
  const { exported: _last, script: _layout, ...rest } = document;
  return rest;
}

function manifestOf(listed: readonly OutputFile[]): OutputFile {
  const files = Object.fromEntries(listed.map((file) => [file.path, sha256(bytesOf(file))]));
  const manifest = { kind: BUNDLE.kind, format: BUNDLE.format, files };
  return { path: BUNDLE.manifest, text: `${JSON.stringify(manifest, null, 2)}\n` };
}

function withoutRepeats(problems: readonly Problem[]): Problem[] {
  const byIdentity = problems.map((each) => [JSON.stringify([each.code, each.message, each.place]), each] as const);
  return [...new Map(byIdentity).values()];
}
