import { strToU8 } from 'fflate';
import type { InputFile } from '../../core/decode.ts';
import { fileProblem, messageOf, Refusal, unreadable } from '../../core/diagnostics.ts';
import { LIMITS, megabytes } from '../../core/limits.ts';
import { readClass } from './class-file.ts';
import type { ClassFacts, JarFacts } from './facts.ts';
import { writeJarFacts } from './stored.ts';
import { entriesOf, type ZipEntry } from './zip-entries.ts';

const CLASSES_PER_REPORT = 100;
/** The facts are kept as one of the project's text files, and a larger one would not open again. */
const FACTS_LIMIT = `${megabytes(LIMITS.textFileBytes)} for its list of classes and members`;

/** The facts of a jar's classes, in order of name. Nothing in it is run. Throws a `Refusal`. */
export function readJar(file: InputFile, onProgress?: (done: number, total: number) => void): JarFacts {
  const entries = classEntriesOf(file);
  const classes = new Map<string, ClassFacts>();
  let characters = 0;
  for (const [index, entry] of entries.entries()) {
    if (index % CLASSES_PER_REPORT === 0) onProgress?.(index, entries.length);
    const facts = readEntry(entry, file);
    if ((characters += charactersIn(facts)) > LIMITS.textFileBytes) throw tooLarge(FACTS_LIMIT, file);
    // Of two classes with one name, the engine keeps the later.
    classes.set(facts.name, facts);
  }
  const name = file.path.replace(/^.*[/\\]/s, '');
  const jar = { name, classes: [...classes.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
  if (strToU8(writeJarFacts(jar)).length > LIMITS.textFileBytes) throw tooLarge(FACTS_LIMIT, file);
  onProgress?.(entries.length, entries.length);
  return jar;
}

/** The limits are checked here, on the jar's directory, before anything is unpacked. */
function classEntriesOf(file: InputFile): ZipEntry[] {
  if (file.bytes.length > LIMITS.archiveBytes) throw tooLarge(megabytes(LIMITS.archiveBytes), file);
  const entries: ZipEntry[] = [];
  let unpacked = 0;
  try {
    for (const entry of entriesOf(file.bytes)) {
      if (entries.push(entry) > LIMITS.archiveEntries)
        throw tooLarge(`${LIMITS.archiveEntries.toLocaleString('en')} entries`, file);
      if ((unpacked += entry.size) > LIMITS.unpackedBytes)
        throw tooLarge(`${megabytes(LIMITS.unpackedBytes)} unpacked, at ${entry.name}`, file);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable(`This jar cannot be read: ${messageOf(error)}.`, file.path);
  }
  const classes = entries.filter(({ name }) => name.endsWith('.class') && !/^__MACOSX\/|\bmodule-info\./.test(name));
  if (classes.length === 0) throw unreadable('This jar holds no classes.', file.path);
  return classes;
}

function readEntry(entry: ZipEntry, { path }: InputFile): ClassFacts {
  try {
    return readClass(entry.unpack());
  } catch (error) {
    throw unreadable(`${entry.name} in this jar cannot be read: ${messageOf(error)}.`, path);
  }
}

/** Many members can share one long name, so a small class can stand for more text than fits in memory. */
function charactersIn({ interfaces, superCalls = [], fields, methods }: ClassFacts): number {
  const inNames = [...interfaces, ...superCalls].reduce((sum, name) => sum + name.length, 0);
  return [...fields, ...methods].reduce((sum, { name, descriptor }) => sum + name.length + descriptor.length, inNames);
}

function tooLarge(limit: string, { path }: InputFile): Refusal {
  return new Refusal(fileProblem('too-large', `This jar passes the limit of ${limit}.`, { file: path, line: 1 }));
}
