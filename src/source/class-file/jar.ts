import { strToU8 } from 'fflate';
import type { InputFile } from '../../core/decode.ts';
import { messageOf, unreadable } from '../../core/diagnostics.ts';
import { LIMITS, megabytes } from '../../core/limits.ts';
import { listZip, tooLarge, type ZipEntry } from '../zip-entries.ts';
import { readClass } from './class-file.ts';
import type { ClassFacts, JarFacts } from './facts.ts';
import { writeJarFacts } from './stored.ts';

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
    if ((characters += charactersIn(facts)) > LIMITS.textFileBytes) throw tooLarge(file, 'jar', FACTS_LIMIT);
    // Of two classes with one name, the engine keeps the later.
    classes.set(facts.name, facts);
  }
  const name = file.path.replace(/^.*[/\\]/s, '');
  const jar = { name, classes: [...classes.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
  if (strToU8(writeJarFacts(jar)).length > LIMITS.textFileBytes) throw tooLarge(file, 'jar', FACTS_LIMIT);
  onProgress?.(entries.length, entries.length);
  return jar;
}

function classEntriesOf(file: InputFile): ZipEntry[] {
  const entries = listZip(file, 'jar');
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
