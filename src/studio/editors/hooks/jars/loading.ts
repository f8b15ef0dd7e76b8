import { Package } from 'lucide-react';
import { create } from 'zustand';
import { looksLikeApi } from '../../../../content/hooks/api.ts';
import { hooksKind } from '../../../../content/hooks/kind.ts';
import { isHookFile } from '../../../../content/hooks/model.ts';
import { outlineOf } from '../../../../content/hooks/outline.ts';
import type { InputFile } from '../../../../core/decode.ts';
import { messageOf } from '../../../../core/diagnostics.ts';
import { counted } from '../../../../core/names.ts';
import type { JarFacts } from '../../../../source/class-file/facts.ts';
import { chooseFiles, inputOf } from '../../../files/choosing.ts';
import { runJob } from '../../../jobs/run.ts';
import { createDocument } from '../../../store/documents.ts';
import { notify } from '../../../store/notices.ts';
import { edit, openDocument, useStudio } from '../../../store/studio.ts';
import type { Operation } from '../../../ui/operation.ts';
import { hookFileOf } from '../state.ts';

export type JarRole = 'client' | 'api';
export const ROLE_NAMES = { client: 'client jar', api: 'API jar' };

export const useJarProgress = create<{ reading?: { name: string; percent: number } }>(() => ({}));

async function readInWorker(file: InputFile): Promise<JarFacts> {
  const worker = new Worker(new URL('./jar.worker.ts', import.meta.url), { type: 'module' });
  const showProgress = (percent: number): void => useJarProgress.setState({ reading: { name: file.path, percent } });
  showProgress(0);
  try {
    return (await runJob<JarFacts, number>(worker, file, { onProgress: showProgress })) as JarFacts;
  } finally {
    useJarProgress.setState({ reading: undefined });
  }
}

/** The open hook file, or else the project's only one. */
function receiver(): string | undefined {
  const [only, other] = Object.values(useStudio.getState().project.documents).filter(isHookFile);
  return (hookFileOf() ?? (other ? undefined : only))?.id;
}

/** Without a role, each jar's own classes tell whether it is the client or the API. */
export async function takeJars(files: InputFile[], role?: JarRole): Promise<void> {
  let id = receiver();
  for (const file of files) {
    try {
      const facts = await readInWorker(file);
      if (id === undefined) {
        createDocument(hooksKind, file.path.replace(/\.\w+$/, ''));
        id = receiver();
      }
      attach(id ?? '', facts, role);
    } catch (error) {
      notify(`${file.path} was not read. ${messageOf(error)}`);
    }
  }
}

function attach(id: string, facts: JarFacts, chosenRole: JarRole | undefined): void {
  const document = useStudio.getState().project.documents[id];
  if (!isHookFile(document)) return;
  const role = chosenRole ?? (looksLikeApi(facts, outlineOf(document.text)) ? 'api' : 'client');
  openDocument(id);
  edit(
    `Read ${facts.name}`,
    ({ documents }) => (documents[id] = Object.assign({ ...document }, { [role]: Object.freeze(facts) })),
  );
  notify(
    `${facts.name} is the ${ROLE_NAMES[role]} of ${document.name}: ${counted(facts.classes.length, 'class', 'classes')}.`,
  );
}

export function chooseJar(role: JarRole): Operation {
  const take = async ([file]: File[]): Promise<void> => {
    if (file) await takeJars([await inputOf(file)], role);
  };
  return { label: `Choose the ${ROLE_NAMES[role]}`, icon: Package, run: () => chooseFiles(take) };
}
