import type { Exported, Exporter } from '../content/format.ts';
import type { DocumentKind, Problem } from '../content/kind.ts';
import type { Document } from '../content/library.ts';
import { defineCodes, isError } from '../core/diagnostics.ts';
import { keyById, own } from '../core/records.ts';
import { checkVariables } from '../world/expression/check.ts';
import { KINDS } from './kinds.ts';
import { documentsOf, type Project } from './project.ts';
import { MANIFEST_PATH } from './shared-files.ts';

const report = defineCodes('export', { nothing: 'error', 'left-out': 'warning' });

export interface Format {
  kind: DocumentKind;
  exporter: Exporter;
}

export const FORMATS: readonly Format[] = KINDS.flatMap((kind) =>
  kind.exporters.map((exporter) => ({ kind, exporter })),
);

export function findFormat(id: string): Format | undefined {
  return FORMATS.find(({ exporter }) => exporter.id === id);
}

export function candidatesFor(project: Project, { kind }: Format): Document[] {
  return documentsOf(project).filter((document) => document.kind === kind.kind);
}

/** The documents made for the format's engine. With none of those, all of its kind, converted. */
export function usualChoice(project: Project, format: Format): Document[] {
  const candidates = candidatesFor(project, format);
  const native = candidates.filter((document) => format.exporter.adapt(document) === document);
  return native.length > 0 ? native : candidates;
}

export function settingsFor(project: Project, exporter: Exporter): Record<string, string> {
  const chosen = own(project.exportSettings, exporter.id) ?? {};
  return Object.fromEntries(exporter.settings.map(({ key, initial }) => [key, own(chosen, key) ?? initial]));
}

export interface ExportResult extends Exported {
  diagnostics: Problem[];
  /** An error stands in the way, so the files should be written only when the user insists. */
  blocked: boolean;
}

export async function exportProject(project: Project, format: Format, chosen?: Document[]): Promise<ExportResult> {
  const { kind, exporter } = format;
  const documents = (chosen ?? usualChoice(project, format)).map((document) => exporter.adapt(document));
  if (documents.length === 0) {
    return { files: [], diagnostics: [report('nothing', `There is no ${kind.noun} to export.`, {})], blocked: true };
  }

  const adapted = keyById(documents);
  const isConverted = documents.some((document) => document !== project.documents[document.id]);
  const library = isConverted ? { ...project, documents: { ...project.documents, ...adapted } } : project;
  const written = (await exporter.load()).write(documents, { library, settings: settingsFor(project, exporter) });
  const leftOut = chosen ? [] : candidatesFor(project, format).filter(({ id }) => !adapted[id]);
  const diagnostics = [
    ...project.unread.filter(({ place }) => place.file?.includes(`${kind.folder}/`)),
    ...checkVariables(project, { file: MANIFEST_PATH }),
    ...documents.flatMap((document) => kind.check(document, library)),
    ...written.diagnostics,
    ...leftOut.map(({ id, name }) =>
      report('left-out', `${name} is made for another system, and is left out.`, { document: id }),
    ),
  ];
  return { files: written.files, diagnostics, blocked: diagnostics.some(isError) };
}
