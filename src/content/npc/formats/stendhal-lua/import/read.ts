import { unreadable } from '../../../../../core/diagnostics.ts';
import { runFile } from '../../../../../source/lua/execute.ts';
import { callFunction } from '../../../../../source/lua/evaluate.ts';
import { excerptMaker } from '../../../../../source/lua/excerpt.ts';
import { loadLuaParser, type LuaFile, partOf, partsOf } from '../../../../../source/lua/parse.ts';
import { Run } from '../../../../../source/lua/run.ts';
import { type Call, Closure, type Value } from '../../../../../source/lua/values.ts';
import { descendants, type SyntaxNode } from '../../../../../source/tree-sitter.ts';
import type { ReadFiles } from '../../../../format.ts';
import { npcsFromTables } from '../../convert/from-tables.ts';
import { addsRows } from '../../speaker-calls.ts';
import { globalsOf, SERVER_GLOBALS } from './globals.ts';
import { isState } from './java-values.ts';
import { Script } from './script.ts';
import type { Speaker } from './speaker.ts';

/** Lists and shops have an `add` too, with fewer. */
const FEWEST_ADD_ARGUMENTS = 5;

export const readScripts: ReadFiles = async (files, { library, loadWasm }) => {
  const parse = await loadLuaParser(loadWasm);
  const scripts = files.map((file) => followWithinLimits(parse(file)));
  const imported = npcsFromTables(scripts.flatMap(tablesOf), library);
  const diagnostics = [...scripts.flatMap((script) => script.diagnostics), ...(imported.diagnostics ?? [])];
  return { ...imported, diagnostics };
};

/** An NPC that is only looked up and left alone is none of the script's. */
function tablesOf({ speakers }: Script): Speaker['table'][] {
  return speakers.map(({ table }) => table).filter((each) => !each.onlyAdds || each.transitions.length || each.leftOut);
}

/** A few steps can still ask for a longer text, or more arguments, than JavaScript has. */
function followWithinLimits(file: LuaFile): Script {
  try {
    return follow(file);
  } catch (error) {
    throw error instanceof RangeError ? unreadable('This script makes values too large to follow.', file.path) : error;
  }
}

function follow(file: LuaFile): Script {
  const callbacks = new Set<Closure>();
  const handedOver = (value: Value): void => void (value instanceof Closure && callbacks.add(value));
  const run = new Run(file, {
    handedOver,
    unknownCall: (call, method) => {
      call.args.forEach(handedOver);
      noteUnknownCall(script, call, method);
    },
    declared: (_name, value, statement) => {
      const comment = isState(value) && file.commentAfter(statement);
      if (comment) script.stateNames.set(value.name, comment);
    },
  });
  const script: Script = new Script(run, excerptMaker(run, SERVER_GLOBALS));
  for (const [name, value] of Object.entries(globalsOf(script))) run.globals.set(name, { value });
  runFile(run);

  // A quest hands the server a function without parameters, which adds its rows once all NPCs are there.
  for (const callback of callbacks) {
    const { node, scope } = callback;
    if (partsOf(partOf(node, 'parameters')).length === 0) callFunction(run, callback, { node, scope, args: [] });
  }
  reportUnfollowed(script);
  warnOfGarbledText(script);
  if (tablesOf(script).length === 0) script.warn('no-npc', 'This script makes no NPC that talks.', file.root);
  return script;
}

function noteUnknownCall(script: Script, { args, node }: Call, method: string | undefined): void {
  const callee = script.run.file.textOf(partsOf(node)[0] ?? node);
  if (['dofile', 'require', 'loadfile'].includes(callee)) {
    script.warn('not-followed', 'The script that is loaded here is not followed. Import it too.', node);
  }
  // Putting an NPC in a zone or a list leaves it as it is.
  if (method === 'add' && args.length === 1) return;
  const isNamedQuestGiver = (name: string): boolean => callee.startsWith('quests.simple') && args.includes(name);
  for (const speaker of callee.startsWith('entities:') ? [] : script.speakers) {
    if (args.includes(speaker) || isNamedQuestGiver(speaker.table.name)) {
      speaker.leaveOut(node, 'the rows that it may add are made by code that is not in this script');
    }
  }
}

function reportUnfollowed(script: Script): void {
  const { file } = script.run;
  const [only, ...others] = script.speakers;
  for (const node of descendants(file.root)) {
    if (!looksLikeAddingRows(file, node) || script.followed.has(node)) continue;
    const reason = 'it is not reached as the script loads, or its NPC could not be worked out';
    if (only && others.length === 0) only.leaveOut(node, reason);
    else script.warn('left-out', `This call is left out: ${reason}.`, node);
  }
}

function looksLikeAddingRows(file: LuaFile, node: SyntaxNode): boolean {
  const name = partsOf(partOf(node, 'method_index_expression'))[1];
  if (node.type !== 'function_call' || !name || !addsRows(file.textOf(name))) return false;
  return file.textOf(name) !== 'add' || partsOf(partOf(node, 'arguments')).length >= FEWEST_ADD_ARGUMENTS;
}

function warnOfGarbledText(script: Script): void {
  const { file } = script.run;
  for (const node of descendants(file.root)) {
    const text = node.type === 'string' ? file.textOf(node) : '';
    if (/[\u{10000}-\u{10ffff}]/u.test(text)) script.trap('The server garbles an emoji that is written plainly.', node);
    if (/^["']/.test(text) && text.replaceAll('\\\\', '').includes('\\u')) {
      script.warn('trap', 'The server’s Lua has no \\u escape, so it shows the letter u and what follows.', node);
    }
  }
}
