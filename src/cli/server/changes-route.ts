import type { ServerResponse } from 'node:http';
import path from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { type FileChange, isProjectPath } from '../../project/files.ts';
import { KINDS } from '../../project/kinds.ts';
import { isStored } from '../folder.ts';

/** Long enough for a checkout of many files, or an editor's save in several steps, to arrive as one change. */
const QUIET_MS = 120;
const SUBFOLDERS = ['lists', ...KINDS.map((kind) => kind.folder)];

/** `api/changes`: a stream of events, one whenever the folder may hold something that the tab has not seen. */
export class ChangesRoute {
  private readonly folder: string;
  private readonly tabs = new Map<ServerResponse, string>();
  private readonly lastSaves = new Map<string, { tab: string; text: string | undefined }>();
  private readonly touched = new Set<string>();
  private watcher: FSWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(folder: string) {
    this.folder = folder;
  }

  listen(tab: string, response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    // The tab may have missed something before it connected.
    response.write('data: changed\n\n');
    this.tabs.set(response, tab);
    if (!this.watcher) this.startWatching();
    response.on('close', () => {
      this.tabs.delete(response);
      if (this.tabs.size > 0) return;
      void this.watcher?.close();
      this.watcher = undefined;
      this.lastSaves.clear();
    });
  }

  /** A tab is not told of its own saves. */
  noteSave(tab: string, changes: readonly FileChange[]): void {
    for (const { path: file, after } of changes) this.lastSaves.set(file, { tab, text: after });
  }

  private startWatching(): void {
    void this.watcher?.close();
    const inside = (file: string): string => path.relative(this.folder, file).replaceAll(path.sep, '/');
    const matters = (file: string): boolean => file === '' || SUBFOLDERS.includes(file) || isProjectPath(file);
    this.watcher = watch(this.folder, {
      ignoreInitial: true,
      followSymlinks: false,
      atomic: false,
      depth: 1,
      ignored: (file) => !matters(inside(file)),
    })
      .on('all', (_event, file) => this.touch(inside(file)))
      .on('raw', (_event, name) => SUBFOLDERS.includes(name) && this.touch(name))
      .on('ready', () => this.touch(''))
      // Where the system allows no watching, the studio still looks when it gets the focus and when it saves.
      .on('error', () => undefined);
  }

  private touch(file: string): void {
    this.touched.add(file);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.announce(), QUIET_MS).unref();
  }

  private async announce(): Promise<void> {
    const files = [...this.touched];
    this.touched.clear();
    // A folder that git removed and made again at once is no longer watched.
    if (this.watcher && files.some((file) => SUBFOLDERS.includes(file))) this.startWatching();
    const authors = await Promise.all(files.map((file) => this.authorOf(file)));
    for (const [response, tab] of this.tabs) {
      if (authors.some((author) => author !== tab)) response.write('data: changed\n\n');
    }
  }

  private async authorOf(file: string): Promise<string | undefined> {
    const save = this.lastSaves.get(file);
    if (save && (await isStored(this.folder, file, save.text))) return save.tab;
    if (this.lastSaves.get(file) === save) this.lastSaves.delete(file);
    return undefined;
  }
}
