// The values that a project holds beside its documents, each of which can change apart from the others.
import { own, withEntry } from '../core/records.ts';
import type { Variable } from '../world/world.ts';
import type { Project } from './project.ts';
import { listPath, MANIFEST_PATH, WORDS_PATH } from './shared-files.ts';

const WHOLE = {
  name: { label: 'The project’s name', file: MANIFEST_PATH },
  bakesClasses: { label: 'Whether the server bakes its classes', file: MANIFEST_PATH },
  serverSlots: { label: 'The quest slots that the server sets', file: MANIFEST_PATH },
  npcs: { label: 'The NPC list', file: listPath('npcs') },
  items: { label: 'The item list', file: listPath('items') },
  words: { label: 'The word list', file: WORDS_PATH },
};

export type Part =
  { type: keyof typeof WHOLE } | { type: 'variable'; name: string } | { type: 'setting'; format: string; key: string };

/** Every part that any of the projects has. */
export function partsOf(...projects: Project[]): Part[] {
  const parts = projects.flatMap(({ variables, exportSettings }): Part[] => [
    ...Object.keys(WHOLE).map((type) => ({ type: type as keyof typeof WHOLE })),
    ...variables.map(({ name }) => ({ type: 'variable' as const, name })),
    ...Object.entries(exportSettings).flatMap(([format, settings]) =>
      Object.keys(settings).map((key) => ({ type: 'setting' as const, format, key })),
    ),
  ]);
  return [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()];
}

export function valueOf(project: Project, part: Part): unknown {
  if (part.type === 'variable') return project.variables.find(({ name }) => name === part.name);
  if (part.type === 'setting') return own(own(project.exportSettings, part.format) ?? {}, part.key);
  return project[part.type];
}

/** The value comes from `valueOf` for the same part. Undefined removes it. */
export function withValue(project: Project, part: Part, value: unknown): Project {
  if (part.type === 'variable') {
    const index = project.variables.findIndex(({ name }) => name === part.name);
    const added = value === undefined ? [] : [value as Variable];
    const variables = index < 0 ? [...project.variables, ...added] : project.variables.toSpliced(index, 1, ...added);
    return { ...project, variables };
  }
  if (part.type !== 'setting') return { ...project, [part.type]: value };
  const settings = withEntry(own(project.exportSettings, part.format) ?? {}, part.key, value as string | undefined);
  const kept = Object.keys(settings).length > 0 ? settings : undefined;
  return { ...project, exportSettings: withEntry(project.exportSettings, part.format, kept) };
}

function fileOfPart({ type }: Part): string {
  return type === 'variable' || type === 'setting' ? MANIFEST_PATH : WHOLE[type].file;
}

export function describePart(part: Part): string {
  if (part.type === 'variable') return `The variable $${part.name}`;
  return part.type === 'setting' ? `The setting ${part.key} of ${part.format}` : WHOLE[part.type].label;
}

/** Gives the project the source's values for all that these files hold. */
export function withPartsFrom(project: Project, source: Project, files: readonly string[]): Project {
  if (files.length === 0) return project;
  return partsOf(source, project)
    .filter((part) => files.includes(fileOfPart(part)))
    .reduce((result, part) => withValue(result, part, valueOf(source, part)), project);
}
