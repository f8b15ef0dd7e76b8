// Which engines' files a bundle holds, and where.
import { own } from '../../core/records.ts';
import { BUNDLE_FORMAT, candidatesFor, type Format, FORMATS, usualFormat } from '../export.ts';
import type { Project } from '../project.ts';

export interface EngineChoice {
  format: Format;
  isChosen: boolean;
}

/** The formats that have something to write. Until a setting says otherwise, each document's usual one is chosen. */
export function engineChoices(project: Project): EngineChoice[] {
  const settings = own(project.exportSettings, BUNDLE_FORMAT.exporter.id) ?? {};
  const usual = new Set(Object.values(project.documents).map(usualFormat));
  const offered = FORMATS.filter(
    (format) => format !== BUNDLE_FORMAT && !format.isPicture && candidatesFor(project, format).length > 0,
  );
  return offered.map((format) => {
    const setting = own(settings, format.exporter.id);
    return { format, isChosen: setting === undefined ? usual.has(format) : setting === 'yes' };
  });
}

export const engineFolder = ({ exporter }: Format): string => `engines/${exporter.id}/`;

/** Under its engine's folder, a file has the path that it takes in the server's. */
export function pathInBundle(format: Format, path: string): string {
  const sources = format.exporter.id.startsWith('ruse-') ? 'src/main/java/' : 'src/';
  const isLooseSource = /\.(java|kt)$/.test(path) && !/(^|\/)src\//.test(path);
  const isServerFile = format.exporter.id === 'parabot' && path.endsWith('.json');
  return engineFolder(format) + (isLooseSource ? sources : isServerFile ? 'servers/' : '') + path;
}
