import type { IncomingMessage, ServerResponse } from 'node:http';
import * as z from 'zod';
import { LIMITS } from '../../core/limits.ts';
import { type FileChange, isProjectPath } from '../../project/files.ts';
import { exists } from '../disk.ts';
import { Conflict, readFolder, saveChanges } from '../folder.ts';
import { HttpError, readJson, sendJson } from './http.ts';

const MOST_SAVE_BYTES = 8 * LIMITS.textFileBytes;

const text = z.string().optional();
const saveSchema = z.object({ changes: z.array(z.strictObject({ path: z.string(), before: text, after: text })) });

/** `api/files`: GET reads the project in the folder, and PUT saves changes to it. */
export function filesRoute(
  folder: string,
  onSave: (tab: string, changes: FileChange[]) => void,
): (request: IncomingMessage, response: ServerResponse, tab: string) => Promise<void> {
  // One at a time, so that a save is checked against the one before it and a read never sees half of one.
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };

  return async (request, response, tab) => {
    if (request.method === 'GET') {
      const { files, unread } = await inTurn(() => readFolder(folder));
      sendJson(response, 200, { files: Object.fromEntries(files), unread });
    } else if (request.method === 'PUT') {
      const changes = changesIn(await readJson(request, MOST_SAVE_BYTES));
      await inTurn(() => save(folder, changes));
      onSave(tab, changes);
      response.writeHead(204).end();
    } else throw new HttpError(405, 'Files are read with GET and saved with PUT.');
  };
}

function changesIn(body: unknown): FileChange[] {
  const changes = saveSchema.safeParse(body).data?.changes;
  if (!changes) throw new HttpError(400, 'A save is {"changes": [{"path", "before", "after"}]}.');
  const paths = new Set<string>();
  return changes.map(({ path, before, after }) => {
    if (!isProjectPath(path)) throw new HttpError(400, `${path} is not a file of a project.`);
    if (paths.has(path)) throw new HttpError(400, `${path} is changed twice in one save.`);
    paths.add(path);
    return { path, before, after };
  });
}

async function save(folder: string, changes: FileChange[]): Promise<void> {
  try {
    if (!(await exists(folder))) throw new Conflict(`Nothing was written, because ${folder} was moved or removed.`);
    await saveChanges(folder, changes);
  } catch (error) {
    throw error instanceof Conflict ? new HttpError(409, error.message) : error;
  }
}
