// Which text stands for a dialogue: the one that was typed, brought up to date with what has changed since.
import { printScript, readScript, type ScriptReading } from '../../../../content/dialogue/formats/yarn/script.ts';
import { printDeclaration } from '../../../../content/dialogue/formats/yarn/variables.ts';
import type { Dialogue } from '../../../../content/dialogue/model.ts';
import type { Library } from '../../../../content/library.ts';
import { findVariable } from '../../../../world/world.ts';
import { carryOver } from './carry-over.ts';

export interface ReadText {
  text: string;
  reading: ScriptReading;
}

/** Texts that print alike mean the same. Undefined for one that cannot be read. */
function meaningOf({ dialogue }: ScriptReading, library: Library): string | undefined {
  return dialogue && printScript(dialogue, library);
}

/** The variables are the project's, so a declaration follows its variable and goes with it. */
function withCurrentDeclarations({ text, reading }: ReadText, library: Library): string {
  return reading.names.reduceRight((sofar, { sort, name, span, isDefinition }) => {
    const declared = sort === 'variable' && isDefinition && reading.variables.find((each) => each.name === name);
    const current = findVariable(library, name);
    if (!declared || (current && current.initial === declared.initial && current.formula === declared.formula))
      return sofar;
    const [start, end] = [sofar.lastIndexOf('\n', span.start) + 1, sofar.indexOf('\n', span.end) + 1 || sofar.length];
    const line = sofar.slice(start, end).replace(/<<.*>>/, () => printDeclaration(current ?? declared).at(-1) ?? '');
    return sofar.slice(0, start) + (current ? line : '') + sofar.slice(end);
  }, text);
}

/** Leaves unfinished text aside. */
export function readableTextOf(dialogue: Dialogue, library: Library): ReadText {
  const read = (text: string): ReadText => ({ text, reading: readScript(text, dialogue, library) });
  const printed = printScript(dialogue, library);
  if (dialogue.script === undefined) return read(printed);
  const stored = read(dialogue.script);
  const current = withCurrentDeclarations(stored, library);
  const typed = current === stored.text ? stored : read(current);
  const meant = meaningOf(typed.reading, library);
  if (meant === printed) return typed;
  for (const text of carryOver(typed.text, meant ?? typed.text, printed)) {
    const carried = read(text);
    if (meaningOf(carried.reading, library) === printed) return carried;
  }
  return read(printed);
}

/** Another tab or a merge may have changed the cards since it was typed, and mending it must not undo that. */
export function unfinishedTextOf({ unfinished = '', script }: Dialogue, readable: ReadText): string {
  if (script === undefined || script === readable.text) return unfinished;
  return carryOver(unfinished, script, readable.text)[0] ?? unfinished;
}
