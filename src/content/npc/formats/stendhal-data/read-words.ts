import type { TextFile } from '../../../../core/decode.ts';
import { defineCodes, type Diagnostic } from '../../../../core/diagnostics.ts';
import { shortened } from '../../../../core/names.ts';
import type { Imported } from '../../../format.ts';
import { holdsEntry, WORD_ENTRY } from './index.ts';

const report = defineCodes('words', {
  /** A line of `words.txt` is not a word followed by its type. */
  'no-type': 'warning',
});

/** Keeps the text as it is, because play reads it as the server does. Several lists are joined in order. */
export function readWords(files: TextFile[]): Imported {
  return { words: files.map(({ text }) => text).join('\n'), diagnostics: files.flatMap(oddLines) };
}

function oddLines({ path, text }: TextFile): Diagnostic[] {
  return text.split('\n').flatMap((line, index) => {
    if (!holdsEntry(line) || WORD_ENTRY.test(line)) return [];
    const message = `“${shortened(line, 60)}” is not a word followed by its type: VER, OBJ, SUB, ADJ, NUM, PRE, QUE or IGN.`;
    return [report('no-type', message, { file: path, line: index + 1 })];
  });
}
