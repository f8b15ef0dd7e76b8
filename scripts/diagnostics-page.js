// Lays out docs/diagnostics.md.
import path from 'node:path';
import { format } from 'prettier';
import { ROOT } from './programs.js';

/** @typedef {import('./diagnostics-codes.js').Code} Code */

export const PAGE_FILE = path.join(ROOT, 'docs', 'diagnostics.md');

const OPENING = `# Diagnostic codes

<!-- Written by \`npm run docs\` from the comments in each call of defineCodes. Change those, not this page. -->

Every problem has a stable code, which [\`questwright check\`](command-line.md#check) prints with its file and line. An
**error** means that the engine would fail or do the wrong thing, and an error in a document stops its export. A
**warning** is probably a mistake.`;

/** Each family's heading and the page that explains it, in the order of the page. */
const FAMILIES = new Map([
  ['dialogue', ['Dialogues', 'dialogues.md']],
  ['npc', ['NPCs', 'npc-matching.md']],
  ['hooks', ['Hook files', 'hook-checks.md']],
  ['schema', ['Schemas', 'schemas.md']],
  ['events', ['Events', 'events.md']],
  ['command', ['Commands', 'commands.md']],
  ['expression', ['Conditions and actions', 'expressions.md']],
  ['link', ['Links between documents', 'across-documents.md']],
  ['quest', ['Quest slots', 'across-documents.md']],
  ['explore', ['Explorer', 'explorer.md']],
  ['test', ['Recorded playtests', 'recorded-playtests.md']],
  ['play', ['Play in the terminal', 'command-line.md#play']],
  ['ruse-kotlin', ['Ruse Kotlin', 'ruse-kotlin.md']],
  ['ruse-json', ['Ruse JSON', 'ruse-json.md']],
  ['yarn', ['Yarn', 'yarn.md']],
  ['stendhal-export', ['Stendhal exports', 'stendhal-export.md']],
  ['stendhal-java', ['Stendhal Java import', 'stendhal-import.md#java']],
  ['stendhal-lua', ['Stendhal Lua import', 'stendhal-import.md#lua']],
  ['table', ['Transition tables', 'npcs.md#formats']],
  ['items', ['Stendhal items', 'npcs.md#the-playtest']],
  ['words', ['Stendhal word list', 'npc-matching.md#the-word-list']],
  ['schema-format', ['Marauroa formats', 'marauroa-formats.md']],
  ['marauroa-java', ['Marauroa Java import', 'marauroa-import.md']],
  ['aristotle-java', ['Aristotle export', 'aristotle-export.md']],
  ['matrix-java', ['Matrix classes', 'commands.md']],
  ['file', ['Files', 'importing.md']],
  ['import', ['Any import', 'importing.md']],
  ['export', ['Any export', 'command-line.md#export']],
  ['studio', ['The studio', 'projects.md#recovering-work']],
]);

/**
 * @param {Code[]} codes
 * @returns {Promise<string>}
 */
export async function pageOf(codes) {
  const seen = new Set();
  for (const { family, name, place } of codes) {
    const code = `${family}/${name}`;
    if (!FAMILIES.has(family)) throw new Error(`${place}: Give ${family}/ a heading in scripts/diagnostics-page.js.`);
    if (seen.has(code)) throw new Error(`${place}: ${code} is declared twice.`);
    seen.add(code);
  }
  const sections = [...FAMILIES].flatMap(([family, [heading, page]]) => {
    const own = codes.filter((code) => code.family === family).sort(errorsFirst);
    const table = ['| Code | Severity | Meaning |', '| - | - | - |', ...own.map(rowOf)].join('\n');
    return own.length > 0 ? [`## ${heading}`, `See [${page?.replace(/#.*/, '')}](${page}).`, table] : [];
  });
  return format([OPENING, ...sections].join('\n\n'), { parser: 'markdown' });
}

/**
 * @param {Code} first
 * @param {Code} second
 * @returns {number}
 */
function errorsFirst(first, second) {
  return first.severity.localeCompare(second.severity, 'en') || first.name.localeCompare(second.name, 'en');
}

/**
 * @param {Code} code
 * @returns {string}
 */
function rowOf({ family, name, severity, meaning }) {
  return `| \`${family}/${name}\` | ${severity} | ${meaning.replaceAll('|', '\\|')} |`;
}
