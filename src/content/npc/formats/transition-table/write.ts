import type { Diagnostic } from '../../../../core/diagnostics.ts';
import { counted } from '../../../../core/names.ts';
import type { ExportContext, Exported } from '../../../format.ts';
import type { Npc } from '../../model.ts';
import { report } from '../convert/report.ts';
import { isCode } from '../convert/signatures.ts';
import { toTable } from '../convert/to-table.ts';
import type { Argument } from '../table.ts';

export function write(npcs: Npc[], { library }: ExportContext): Exported {
  const diagnostics: Diagnostic[] = [];
  const files = npcs.map((npc) => {
    const { table, diagnostics: found } = toTable(npc, library);
    const transitions = table.transitions.map(({ comment: _comment, ...row }, index) => {
      const { id, state } = npc.transitions[index] ?? {};
      if (hasSource([row.condition, row.action])) {
        const message = 'A table names custom code by its class, and cannot hold its source.';
        found.push(report('source-left-out', message, { document: npc.id, card: state, row: id }));
      }
      return { ...row, condition: plain(row.condition), action: plain(row.action) };
    });
    if (npc.leftOut?.length) {
      const message = `A table cannot hold the ${counted(npc.leftOut.length, 'statement')} that the import kept as written.`;
      found.push(report('source-left-out', message, { document: npc.id }));
    }
    for (const diagnostic of found) diagnostics.push(diagnostic);
    const json = { format: 'transition-table', name: table.name, transitions };
    return { path: `${npc.slug}.json`, text: `${JSON.stringify(json, null, 2)}\n` };
  });
  return { files, diagnostics };
}

function hasSource(argument: Argument): boolean {
  if (isCode(argument)) return argument.source !== undefined || hasSource(argument.args);
  return (Array.isArray(argument) || argument instanceof Map) && [...argument.values()].some(hasSource);
}

function plain(argument: Argument): unknown {
  if (Array.isArray(argument)) return argument.map(plain);
  if (argument instanceof Map) return Object.fromEntries(Array.from(argument, ([key, value]) => [key, plain(value)]));
  return isCode(argument) ? { type: argument.type, args: argument.args.map(plain) } : argument;
}
