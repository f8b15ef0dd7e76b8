import type { InputFile } from '../../../../core/decode.ts';
import { messageOf } from '../../../../core/diagnostics.ts';
import type { JarFacts } from '../../../../source/class-file/facts.ts';
import { readJar } from '../../../../source/class-file/jar.ts';

export type JarMessage = { percent: number } | { facts: JarFacts } | { refusal: string };

const tell = (message: JarMessage): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<InputFile>) => {
  let told = -1;
  const onProgress = (done: number, total: number): void => {
    const percent = Math.floor((100 * done) / total);
    if (percent > told) tell({ percent: (told = percent) });
  };
  try {
    tell({ facts: readJar(data, onProgress) });
  } catch (error) {
    tell({ refusal: messageOf(error) });
  }
});
