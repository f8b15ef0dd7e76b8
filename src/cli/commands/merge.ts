import { spawnSync } from 'node:child_process';
import { decodeText } from '../../core/decode.ts';
import { mergeFile } from '../../project/merge-file.ts';
import { orRefused, readInputFile, writeWhole } from '../disk.ts';
import { Failure, STATUS, type Status } from '../host.ts';

/** A merge driver for git: the result replaces `ours`. What cannot be merged by content is left to git's own lines. */
export async function merge(base: string, ours: string, theirs: string): Promise<Status> {
  const inputs = await Promise.all([base, ours, theirs].map((file) => readInputFile(file)));
  const [old, mine, other] = (await orRefused([], () => Promise.resolve(inputs.map((file) => decodeText(file))))) ?? [];
  const text = old && mine && other && mergeFile(old, mine, other);
  if (text !== undefined) {
    await writeWhole(ours, text);
    return STATUS.fine;
  }
  const labels = ['ours', 'base', 'theirs'].flatMap((label) => ['-L', label]);
  const { error, status } = spawnSync('git', ['merge-file', ...labels, '--', ours, base, theirs]);
  if (error) throw new Failure(`${ours} cannot be merged by its content, and git cannot be run to merge its lines.`);
  return status === 0 ? STATUS.fine : STATUS.failed;
}
