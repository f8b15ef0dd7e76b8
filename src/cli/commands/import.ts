import path from 'node:path';
import { counted } from '../../core/names.ts';
import { changesBetween } from '../../project/files.ts';
import { documentsOf, pathOf, type Project } from '../../project/project.ts';
import { LIST_NAMES, listPath, WORDS_PATH } from '../../project/shared-files.ts';
import { findListing } from '../../world/world.ts';
import { exists, writeWhole } from '../disk.ts';
import { isProjectFolder, type OpenFolder, openFolder, saveChanges } from '../folder.ts';
import { Failure, type Host, type Status } from '../host.ts';
import { loadPaths } from '../load.ts';
import { printable, statusOf, tellAll } from '../report.ts';
import { projectNamedAfter } from './init.ts';

export async function importInto(paths: string[], { into }: { into: string }, host: Host): Promise<Status> {
  const isNew = !(await isProjectFolder(into));
  const base: OpenFolder = isNew
    ? { folder: into, project: projectNamedAfter(into), files: new Map(), warnings: [] }
    : await openFolder(into);

  const { project, diagnostics, refused } = await loadPaths(paths, host, { base });
  tellAll([...refused, ...diagnostics], host);
  if (refused.length > 0) throw new Failure('Nothing was imported.');

  const changes = changesBetween(base.files, isNew ? undefined : base.project, project);
  await keepReplacedLists(base, project, host);
  await saveChanges(into, changes);
  for (const line of additions(base, project)) host.print(printable(line));
  if (changes.length === 0) host.print(`${into} already holds all of this.`);
  return statusOf(diagnostics);
}

/** A server's own list takes the place of the project's, whose names would otherwise be gone. */
async function keepReplacedLists({ folder, files, project: old }: OpenFolder, now: Project, host: Host): Promise<void> {
  for (const list of LIST_NAMES) {
    const text = files.get(listPath(list));
    const isWhole = old[list].entries.every(({ id, name }) => findListing(now[list], id ?? name)?.name === name);
    if (text === undefined || isWhole) continue;
    const file = path.join(folder, listPath(list));
    let number = 1;
    while (await exists(`${file}.${number}.bak`)) number++;
    await writeWhole(`${file}.${number}.bak`, text);
    host.print(`Kept the earlier list as ${file}.${number}.bak`);
  }
}

function additions({ folder, project: old }: OpenFolder, now: Project): string[] {
  const documents = documentsOf(now).filter(({ id }) => !old.documents[id]);
  const lists = LIST_NAMES.filter((list) => JSON.stringify(old[list]) !== JSON.stringify(now[list]));
  const variables = now.variables.length - old.variables.length;
  return [
    ...documents.map((document) => `Added ${document.name} as ${path.join(folder, pathOf(document))}`),
    ...documentsOf(now).flatMap((document) => {
      const isExtended = old.documents[document.id] && old.documents[document.id] !== document;
      return isExtended ? [`Added to ${document.name} in ${path.join(folder, pathOf(document))}`] : [];
    }),
    ...(now.words === old.words ? [] : [`Kept the word list as ${path.join(folder, WORDS_PATH)}`]),
    ...lists.map(
      (list) => `Listed ${counted(now[list].entries.length, 'name')} in ${path.join(folder, listPath(list))}`,
    ),
    ...(now.bakesClasses === old.bakesClasses ? [] : ['Set the project to bake its classes']),
    ...(variables > 0 ? [`Declared ${counted(variables, 'variable')}`] : []),
  ];
}
