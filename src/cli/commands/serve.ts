import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { Refusal } from '../../core/diagnostics.ts';
import { readAroundDamage } from '../../project/damaged.ts';
import { causeOf, codeOf, exists } from '../disk.ts';
import { isProjectFolder, readFolder, within } from '../folder.ts';
import { Failure, type Host, STATUS, type Status } from '../host.ts';
import { studioServer } from '../server/studio.ts';
import { asArgument } from './init.ts';

/** Fixed, because a browser keeps its storage by address: another port would show none of the user's projects. */
const LOOPBACK = '127.0.0.1';

interface ServeOptions {
  port: number;
  open: boolean;
}

/** Returns once the server is listening. */
export async function serve(folder: string | undefined, { port, open }: ServeOptions, host: Host): Promise<Status> {
  if (folder !== undefined) await demandProject(folder);
  if (!(await exists(path.join(host.studioFolder, 'index.html')))) {
    throw new Failure('The studio is not built. Run `npm run build` in Questwright’s folder.');
  }

  const server = studioServer(host.studioFolder, folder);
  host.signal?.addEventListener('abort', () => server.closeAllConnections());
  try {
    await once(server.listen({ host: LOOPBACK, port, signal: host.signal }), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') throw portTaken(port, folder);
    throw new Failure(`Port ${port} cannot be used: ${causeOf(error)}.`);
  }

  const address = addressAt((server.address() as AddressInfo).port);
  host.print(`Questwright is at ${address}`);
  host.print(`It saves ${folder === undefined ? 'in the browser' : `to ${path.resolve(folder)}`}. Ctrl+C stops it.`);
  if (open) await host.openBrowser(address).catch(() => host.tell('No browser could be started: open the address.'));
  return STATUS.fine;
}

async function demandProject(folder: string): Promise<void> {
  if (await isProjectFolder(folder)) return refuseNewer(folder);
  const problem = (await exists(folder)) ? 'is not a project: it has no questwright.json' : 'is no command or folder';
  throw new Failure(`${folder} ${problem}. To make a project there: questwright init ${asArgument(folder)}`);
}

/** A damaged file is no reason not to serve: the studio reports it. */
async function refuseNewer(folder: string): Promise<void> {
  const { files, unread } = await readFolder(folder);
  try {
    readAroundDamage(files, unread);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(within(folder, error.diagnostic)) : error;
  }
}

function portTaken(port: number, folder: string | undefined): Failure {
  const lines = [
    `Port ${port} is taken. If Questwright is already running, it is at ${addressAt(port)}`,
    'Otherwise stop the program that has the port, or choose another with --port.',
  ];
  if (folder === undefined) lines.push('Projects saved in the browser show only on the port that they were made on.');
  return new Failure(lines.join('\n'));
}

function addressAt(port: number): string {
  return `http://${LOOPBACK}:${port}/`;
}
