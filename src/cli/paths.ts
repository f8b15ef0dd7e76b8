import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import type { InputFile } from '../core/decode.ts';
import { type Diagnostic, fileProblem, Refusal } from '../core/diagnostics.ts';
import { isImportable } from '../project/recognise.ts';
import { BUNDLE, schemaPath } from '../source/bundle.ts';
import { exists, orRefused, reading, readInputFile } from './disk.ts';
import { isProjectFolder, type OpenFolder, openFolder } from './folder.ts';

/** Finds what the PATHs of a command line hold, taking each file and folder once however often it is reached. */
export class PathSearch {
  readonly projects: OpenFolder[] = [];
  readonly files: InputFile[] = [];
  /** The files of plain folders that no importer knows. */
  readonly passedOver: string[] = [];
  readonly refused: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  async add(name: string): Promise<void> {
    await this.attempt(name, async () => {
      if (!(await stat(name)).isDirectory()) {
        if (await this.isNew(name)) this.files.push(await readInputFile(name));
      } else if (!(await this.addFolder(name))) {
        const message = 'This folder is not a project, and holds no file that Questwright can import.';
        this.refused.push(fileProblem('unknown-format', message, { file: name, line: 1 }));
      }
    });
  }

  async leaveOut({ folder, files }: OpenFolder): Promise<void> {
    const real = await realpath(folder);
    for (const file of ['', ...files.keys()]) this.seen.add(path.join(real, file));
  }

  /** Returns whether it holds anything of use, or has been dealt with. */
  private async addFolder(folder: string): Promise<boolean> {
    if (!(await this.isNew(folder))) return true;
    if (await isProjectFolder(folder)) {
      const project = await openFolder(folder);
      this.projects.push(project);
      await this.leaveOut(project);
      return true;
    }
    // An unpacked bundle, whose other files were made from its content.
    if (await exists(path.join(folder, schemaPath('project'))))
      return this.addFolder(path.join(folder, BUNDLE.content));
    let isOfUse = false;
    const names = (await readdir(folder)).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    for (const child of names.sort().map((name) => path.join(folder, name))) {
      // Undefined means refused, which says more than that the folder holds nothing.
      if ((await this.attempt(child, () => this.addChild(child))) !== false) isOfUse = true;
    }
    return isOfUse;
  }

  private async addChild(name: string): Promise<boolean> {
    const stats = await stat(name).catch(() => undefined);
    if (stats?.isDirectory()) return this.addFolder(name);
    const file = stats?.isFile() ? await readIfImportable(name) : undefined;
    if (!file) this.passedOver.push(name);
    else if (await this.isNew(name)) this.files.push(file);
    return file !== undefined;
  }

  private async isNew(name: string): Promise<boolean> {
    // A pipe has no real path.
    const real = await realpath(name).catch(() => name);
    if (this.seen.has(real)) return false;
    this.seen.add(real);
    return true;
  }

  private attempt<Result>(name: string, read: () => Promise<Result>): Promise<Result | undefined> {
    return orRefused(this.refused, () => reading(name, read));
  }
}

async function readIfImportable(name: string): Promise<InputFile | undefined> {
  try {
    const file = await readInputFile(name);
    return isImportable(file) ? file : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
