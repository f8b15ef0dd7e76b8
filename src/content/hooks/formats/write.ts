import { isPlainFileName, unusedName } from '../../../core/names.ts';
import type { Exported, OutputFile } from '../../format.ts';
import type { HookFile } from '../model.ts';

/** A file keeps the name that it was imported under, as a server file may point to it. */
export function write(documents: HookFile[]): Exported {
  const serverCount = documents.filter(({ server }) => server !== undefined).length;
  const taken: string[] = [];
  const files = documents.flatMap(({ name, slug, text, server }): OutputFile[] => {
    const stem = unusedName(isPlainFileName(name) ? name : slug, taken, '-');
    taken.push(stem);
    const xml = { path: `${stem}.xml`, text };
    if (server === undefined) return [xml];
    return [xml, { path: serverCount === 1 ? 'server.json' : `${stem}.json`, text: server }];
  });
  return { files, diagnostics: [] };
}
