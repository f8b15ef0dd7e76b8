import type { InputFile } from '../../../../core/decode.ts';
import { readJar } from '../../../../source/class-file/jar.ts';
import { answerWith } from '../../../jobs/answer.ts';

answerWith((jar: InputFile, tell: (percent: number) => void) =>
  readJar(jar, (done, total) => tell(Math.floor((100 * done) / total))),
);
