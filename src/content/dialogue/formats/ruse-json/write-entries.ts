import type { Diagnostic } from '../../../../core/diagnostics.ts';
import { parseTemplate } from '../../../../world/expression/parse.ts';
import { print } from '../../../../world/expression/print.ts';
import type { Line, Menu } from '../../model.ts';
import { USUAL_FACE } from '../../play/faces.ts';
import { ENTRY_TYPES, NO_ID } from './entry-types.ts';
import { danglingNext, type Numbered } from './numbering.ts';
import { report } from './report.ts';
import type { Targets } from './targets.ts';

/** With the indentation and the order of keys that stock servers have. */
export function writeEntries(entries: readonly Numbered[], targets: Targets, diagnostics: Diagnostic[]): string {
  const objects = entries.map((entry) => {
    const members = membersOf(entry, nextOf(entry, targets, diagnostics));
    addKept(entry, members, diagnostics);
    const lines = Array.from(members, ([key, json]) => `        ${JSON.stringify(key)}: ${json}`);
    return `    {\n${lines.join(',\n')}\n    }`;
  });
  return inAscii(`[\n${objects.join(',\n')}\n]\n`);
}

/** Values as JSON text, by key. */
function membersOf({ id, content, dialogue }: Numbered, next: number): Map<string, string> {
  const speaker = content.type === 'line' ? content.speaker : undefined;
  const hasFace = speaker?.kind === 'npc' || speaker?.kind === 'player';
  const rows = rowsOf(content);
  const values = {
    id,
    type: ENTRY_TYPES[speaker?.kind ?? 'menu'],
    anim: hasFace ? (speaker.expression ?? USUAL_FACE) : undefined,
    lines: rows.length,
    ...Object.fromEntries(rows.map((row, index) => [`line${index + 1}`, row])),
    next,
    npcId: speaker?.kind === 'npc' ? (speaker.npc ?? dialogue.npc).id : undefined,
  };
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return new Map(given.map(([key, value]) => [key, JSON.stringify(value)]));
}

export function rowsOf(content: Line | Menu): string[] {
  return content.type === 'line'
    ? plainText(content.text).split('\n')
    : content.options.map(({ text }) => plainText(text));
}

/** A value in text is an error here, and a forced export shows it as it is written. */
function plainText(source: string): string {
  const parts = parseTemplate(source).tree ?? [source];
  return parts.map((part) => (typeof part === 'string' ? part : `{${print(part)}}`)).join('');
}

function nextOf(entry: Numbered, targets: Targets, diagnostics: Diagnostic[]): number {
  const next = targets.after(entry);
  if (next !== NO_ID) return next;
  const dangling = danglingNext(entry.content);
  if (!targets.isTaken(dangling)) return dangling;
  const message = `This was imported leading to ${dangling}, which its file lacked but this export has. It ends, as in the preview: link it if it should go on.`;
  diagnostics.push(report('unknown-next', message, entry.place));
  return NO_ID;
}

/** What the model says comes first, as the line may have been edited since it was imported. */
function addKept({ content, place }: Numbered, members: Map<string, string>, diagnostics: Diagnostic[]): void {
  for (const { key, json } of content.json?.kept ?? []) {
    if (members.has(key)) continue;
    if (isJson(json)) members.set(key, json);
    else diagnostics.push(report('bad-kept-key', `What is kept for “${key}” is not valid JSON.`, place));
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The server reads the file in its machine's charset, whatever that is. */
function inAscii(json: string): string {
  return json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
