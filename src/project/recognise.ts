// Tells which importer a file is for.
import type { AnyImporter, BinaryImporter, Importer } from '../content/format.ts';
import {
  decodeExactly,
  decodeText,
  type InputFile,
  refuseOversized,
  type SavedForm,
  savedFormOf,
  type TextFile,
} from '../core/decode.ts';
import { fileProblem, Refusal } from '../core/diagnostics.ts';
import { isJar, isZip } from './archive.ts';
import { KINDS } from './kinds.ts';
import { ownFilesImporter } from './own-files.ts';

export const IMPORTERS: readonly AnyImporter[] = [ownFilesImporter, ...KINDS.flatMap((kind) => kind.importers)];
const FOR_BYTES = IMPORTERS.filter(isBinary);
const FOR_TEXT = IMPORTERS.filter((importer): importer is Importer => !isBinary(importer));

export function isBinary(importer: AnyImporter): importer is BinaryImporter {
  return 'recognisesBytes' in importer;
}

interface Recognised {
  importer: AnyImporter;
  /** Absent for a binary format. */
  text?: TextFile;
}

/** `paths` are those of the files that come with it. Throws a `Refusal` for a file that no importer takes. */
export function recognise(file: InputFile, paths: ReadonlySet<string>): Recognised {
  if (isJar(file)) throw misplacedJar(file);
  refuseOversized(file.path, file.bytes.length);
  const binary = FOR_BYTES.find((importer) => importer.recognisesBytes(file.bytes));
  if (binary) return { importer: binary };
  try {
    return recogniseText(file, paths);
  } catch (error) {
    const importer = error instanceof Refusal && FOR_BYTES.find((candidate) => candidate.suspects(file));
    if (!importer) throw error;
    return { importer };
  }
}

/** For a file that was found in a folder, where archives and whatever is unknown are passed over. */
export function isImportable(file: InputFile): boolean {
  if (isZip(file)) return false;
  try {
    recognise({ ...file, isIncidental: true }, new Set());
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function recogniseText(file: InputFile, paths: ReadonlySet<string>): Recognised {
  const decoded = decodeText(file);
  const importer =
    FOR_TEXT.find((candidate) => candidate.claims?.(file.path, paths)) ??
    FOR_TEXT.find((candidate) => candidate.recognises(decoded.text));
  if (!importer) throw unknownFormat(decoded);
  return { importer, text: importer.isVerbatim ? decodeExactly(file) : withEngineFault(decoded, file, importer) };
}

const FORM_WORDING: Record<SavedForm, string> = {
  'marked UTF-8': 'starts with a byte order mark',
  'marked UTF-16': 'is UTF-16',
  'unmarked UTF-16': 'is UTF-16 without a byte order mark',
  'not Unicode': 'is not UTF-8',
};

/** We read more forms than the engines do, and the file may be the very one that a server is given. */
function withEngineFault(decoded: TextFile, { path, bytes }: InputFile, importer: Importer): TextFile {
  const form = importer.engineFault && savedFormOf(bytes);
  const fault = form && importer.engineFault?.(form, decoded.text);
  if (!form || !fault) return decoded;
  const { warning } = decoded;
  if (warning) return { ...decoded, warning: { ...warning, message: `${warning.message} As it is, ${fault}.` } };
  const message = `This file ${FORM_WORDING[form]}, so ${fault}. It is imported all the same. For the server, save it as plain UTF-8.`;
  return { ...decoded, warning: fileProblem('engine-encoding', message, { file: path, line: 1 }) };
}

function misplacedJar({ path }: InputFile): Refusal {
  const message =
    'A jar is not a document. Drop it on an open hook file in the studio, or give it to check as --client or --api.';
  return new Refusal(fileProblem('unknown-format', message, { file: path, line: 1 }));
}

function unknownFormat({ path, text }: TextFile): Refusal {
  const known = IMPORTERS.map((importer) => importer.label).join(', ');
  const message =
    text.trim() === '' ? 'This file is empty.' : `This is none of the files that Questwright can import: ${known}.`;
  return new Refusal(fileProblem('unknown-format', message, { file: path, line: 1 }));
}
