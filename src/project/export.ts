import type { Exported, Exporter } from '../content/format.ts';
import type { DocumentKind, Problem } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import { defineCodes, isError } from '../core/diagnostics.ts';
import { keyById, own } from '../core/records.ts';
import { checkVariables } from '../world/expression/check.ts';
import { checkDocument } from './check.ts';
import { KINDS, kindOf } from './kinds.ts';
import { withSafePaths } from './output-paths.ts';
import { documentsOf, type Project } from './project.ts';
import { MANIFEST_PATH } from './shared-files.ts';
import { SHARED_PATHS } from './shared-files.ts';
import { inStoredOrder } from './stored-order.ts';

const report = defineCodes('export', {
  /** The project has no document that this format can write. */
  nothing: 'error',
  /** A dialogue is made for another system, and is left out. */
  'left-out': 'warning',
});

export interface Format {
  kinds: readonly DocumentKind[];
  /** Only the bundle has no writer of its own. */
  exporter: Omit<Exporter, 'load'> & Partial<Pick<Exporter, 'load'>>;
  /** No engine runs it, so the documents' own problems do not stand in its way. */
  isPicture?: true;
}

const svg: Exporter = {
  id: 'svg',
  label: 'SVG pictures',
  summary: 'A picture of each graph, for a wiki or a review.',
  settings: [],
  adapt: (document) => document,
  async load() {
    const { svgOf } = await import('./svg.ts');
    return {
      write(documents, { library }) {
        const files = documents.flatMap((document) => {
          const kind = kindOf(document);
          const drawing = kind.draw?.(document, library);
          return drawing ? [{ path: `${kind.folder}/${document.slug}.svg`, text: svgOf(drawing) }] : [];
        });
        return { files, diagnostics: [] };
      },
    };
  },
};

/** Its files are only ever written as one zip. */
export const BUNDLE_FORMAT: Format = {
  kinds: KINDS,
  exporter: {
    id: 'bundle',
    label: 'Bundle of the whole project',
    summary: 'One zip with all content, which the runtime plays and the studio imports, and the files of your engines.',
    settings: [],
    adapt: (document) => document,
  },
};

export const FORMATS: readonly Format[] = [
  ...KINDS.flatMap((kind) => kind.exporters.map((exporter) => ({ kinds: [kind], exporter }))),
  { kinds: KINDS.filter((kind) => 'draw' in kind), exporter: svg, isPicture: true },
  BUNDLE_FORMAT,
];

/** The first format of the engine that a document is made for. */
export function usualFormat(document: Document): Format | undefined {
  return FORMATS.find(
    ({ kinds, exporter, isPicture }) =>
      !isPicture && exporter.load && kinds.includes(kindOf(document)) && exporter.adapt(document) === document,
  );
}

export function findFormat(id: string): Format | undefined {
  return FORMATS.find(({ exporter }) => exporter.id === id);
}

export function candidatesFor(project: Project, { kinds }: Format): Document[] {
  return documentsOf(project).filter((document) => kinds.includes(kindOf(document)));
}

/** The documents made for the format's engine. With none of those, all of its kind, converted. */
export function usualChoice(project: Project, format: Format): Document[] {
  const candidates = candidatesFor(project, format);
  const native = candidates.filter((document) => format.exporter.adapt(document) === document);
  return native.length > 0 ? native : candidates;
}

export function settingsFor(project: Project, exporter: Format['exporter']): Record<string, string> {
  const chosen = own(project.exportSettings, exporter.id) ?? {};
  return Object.fromEntries(exporter.settings.map(({ key, initial }) => [key, own(chosen, key) ?? initial]));
}

export interface ExportResult extends Exported {
  diagnostics: Problem[];
  /** An error stands in the way, so the files should be written only when the user insists. */
  blocked: boolean;
}

export async function exportProject(project: Project, format: Format, chosen?: Document[]): Promise<ExportResult> {
  const { kinds, exporter } = format;
  if (!exporter.load) return (await import('./bundle/write.ts')).exportBundle(project);
  const documents = (chosen ?? usualChoice(project, format)).map((document) => exporter.adapt(document));
  if (documents.length === 0) {
    return {
      files: [],
      diagnostics: [report('nothing', `There is no ${kinds.map(({ noun }) => noun).join(' or ')} to export.`, {})],
      blocked: true,
    };
  }

  const adapted = keyById(documents);
  const isConverted = documents.some((document) => document !== project.documents[document.id]);
  const library = isConverted ? { ...project, documents: { ...project.documents, ...adapted } } : project;
  const settled = inStoredOrder(library);
  const written = withSafePaths(
    (await exporter.load()).write(
      documents.map(({ id }) => settled.documents[id] as Document),
      { library: settled, settings: settingsFor(project, exporter) },
    ),
  );
  const leftOut = chosen ? [] : candidatesFor(project, format).filter(({ id }) => !adapted[id]);
  const diagnostics = [
    ...project.unread.filter(({ place }) => SHARED_PATHS.includes(place.file ?? '')),
    ...project.unread.filter(({ place }) => kinds.some(({ folder }) => place.file?.includes(`${folder}/`))),
    ...(format.isPicture ? [] : problemsOf(documents, library)),
    ...written.diagnostics,
    ...leftOut.map(({ id, name }) =>
      report('left-out', `${name} is made for another system, and is left out.`, { document: id }),
    ),
  ];
  return { files: written.files, diagnostics, blocked: diagnostics.some(isError) };
}

function problemsOf(documents: Document[], library: Library): Problem[] {
  return [
    ...checkVariables(library, { file: MANIFEST_PATH }),
    ...documents.flatMap((document) => checkDocument(document, library)),
  ];
}
