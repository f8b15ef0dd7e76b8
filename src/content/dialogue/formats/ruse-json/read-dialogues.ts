import type { TextFile } from '../../../../core/decode.ts';
import type { Id } from '../../../../core/ids.ts';
import type { ImportContext, Imported, Origin } from '../../../format.ts';
import { type Definition, DefinitionFile } from './definition-file.ts';
import { NO_ID } from './entry-types.ts';
import { DialogueMaker } from './make-dialogue.ts';
import { readEntry, type ReadEntry } from './read-entry.ts';
import { report } from './report.ts';

/** Each dialogues.json becomes one dialogue. */
export function readDialogues(texts: TextFile[], { library }: ImportContext): Imported {
  const origins = new Map<Id, Origin>();
  const files = texts.map((text) => new DefinitionFile(text));
  const documents = files.map((file) => {
    const { entries, leftOver } = entriesOf(file);
    reportUnknownNexts(entries, file);
    return new DialogueMaker(library, origins).make(file.path, entries, leftOver);
  });
  return { documents, origins, diagnostics: files.flatMap((file) => file.diagnostics) };
}

function entriesOf(file: DefinitionFile): { entries: Map<number, ReadEntry>; leftOver: Definition[] } {
  const entries = new Map<number, ReadEntry>();
  const leftOver: Definition[] = [];
  for (const definition of file.definitions) {
    const entry = readEntry(definition, file);
    if (!entry) {
      leftOver.push(definition);
      continue;
    }
    const earlier = entries.get(entry.id)?.definition;
    if (earlier) {
      const message = `This entry replaces the one on line ${earlier.origin.line}, which also has the id ${entry.id} and is never shown. That one is kept as a sticky note.`;
      file.diagnostics.push(report('duplicate-id', message, file.originOf(definition, 'id')));
      leftOver.push(earlier);
    }
    entries.set(entry.id, entry);
  }
  return { entries, leftOver };
}

function reportUnknownNexts(entries: ReadonlyMap<number, ReadEntry>, file: DefinitionFile): void {
  for (const { id, next, definition } of entries.values()) {
    if (next <= NO_ID || entries.has(next)) continue;
    const message = `Entry ${id} leads to ${next}, which is not in this file, so the dialogue ends here.`;
    file.diagnostics.push(report('unknown-next', message, file.originOf(definition, 'next')));
  }
}
