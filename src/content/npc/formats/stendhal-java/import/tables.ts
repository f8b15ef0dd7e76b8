import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import { readUnit } from '../../../../../source/java/classes.ts';
import { Program } from '../../../../../source/java/program.ts';
import { Run } from '../../../../../source/java/run.ts';
import { type Node, nodesOf } from '../../../../../source/java/tree.ts';
import type { ImportedTable } from '../../table.ts';
import { isEngine } from './engine.ts';
import { stateNamesIn } from './own-export.ts';
import { looksLikeAddingRows, Server } from './server.ts';
import { StartUp } from './start-up.ts';

/** The NPCs that a set of parsed files make or add to. */
export function readTables(
  files: readonly Node[],
  mayHoldNone = false,
): { tables: ImportedTable[]; diagnostics: Diagnostic[] } {
  const units = files.map(readUnit).filter((unit) => !isEngine(unit));
  const program = new Program(units);
  const server = new Server();
  new StartUp(new Run(program, server), server).follow();
  for (const { root } of units) reportUnfollowed(root, server);

  const stateNames = stateNamesIn(program.classes);
  const tables = server.speakers.flatMap((speaker) => speaker.finish() ?? []);
  for (const table of tables) {
    const paths = new Set([table, ...table.transitions].map(({ origin }) => origin.file));
    table.stateNames = new Map([...paths].reverse().flatMap((path) => [...(stateNames.get(path) ?? [])]));
  }
  if (tables.length === 0 && !mayHoldNone) {
    for (const root of files) server.reports.warn('no-npc', 'This file makes no NPC and adds to none.', root);
  }
  return { tables, diagnostics: server.reports.all() };
}

function reportUnfollowed(root: Node, server: Server): void {
  const calls = [...nodesOf(root)].filter((node) => looksLikeAddingRows(node) && !server.followed.has(node));
  if (calls.length === 0) return;
  const [only, ...others] = server.speakers.filter(({ node }) => node.file === root.file);
  for (const node of calls) {
    const reason = 'it is not reached as the server starts, or its NPC could not be worked out';
    if (only && others.length === 0) only.leaveOut(node, reason);
    else server.reports.warn('left-out', `This call is left out: ${reason}.`, node);
  }
}
