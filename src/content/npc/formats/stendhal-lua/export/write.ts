import { CodeWriter } from '../../../../../core/code-writer.ts';
import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import { slugOf, unusedName } from '../../../../../core/names.ts';
import { commentLines, quote } from '../../../../../source/lua/writing.ts';
import type { WriteFiles } from '../../../../format.ts';
import type { Npc } from '../../../model.ts';
import { layOut, type Piece } from '../../code-export/layout.ts';
import { type Plan, planExport } from '../../code-export/plan.ts';
import { report } from '../../code-export/report.ts';
import { LuaRows } from './lua-rows.ts';

/** A Lua function has 250 registers, of which the named states and the helpers take up to 40. */
const MOST_REGISTERS = 200;
/** Lua moves the items of a table out of the registers after so many. */
const ITEMS_IN_REGISTERS = 50;

export const write: WriteFiles<Npc> = (npcs, { library }) => {
  const { plans, diagnostics } = planExport(npcs, library, 'lua');
  const names: string[] = [];
  const files = plans.map((plan) => {
    // In ASCII, as a server may not be able to open any other name.
    const name = unusedName(slugOf(plan.npc.name.normalize('NFD').replace(/[^ -~]/g, '')), names, '-');
    names.push(name);
    return { path: `data/script/questwright/${name}.lua`, text: writeScript(plan, diagnostics) };
  });
  return { files, diagnostics };
};

function writeScript({ npc, table, rows, notice }: Plan, diagnostics: Diagnostic[]): string {
  const lua = new LuaRows(table, new Set());
  const statements = rows.map((row) => ({ row, statement: lua.statement(row) }));
  const { zone, x, y, sprite, description } = npc.placement;
  const code = new CodeWriter('\t');
  const comment = (text: string | undefined): void => commentLines(text).forEach((line) => code.line(line));

  code.line('-- Written by Questwright. The server loads it from any folder under data/script.').gap();
  for (const { constant, engineName, designersName } of lua.namedStates) {
    code.line([`local ${constant} = ConversationStates.${engineName}`, ...commentLines(designersName)].join(' '));
  }
  for (const helper of lua.helpers()) code.gap().line(helper);
  code.gap().line(`if not game:setZone(${quote(zone)}) then`);
  code.indented(() =>
    code.line(`logger:error(${quote(`${npc.name}: there is no zone ${zone}`)})`).line('return false'),
  );
  code.line('end').gap();

  code.line(`local npc = entities:createSpeakerNPC(${quote(npc.name)})`);
  for (const [index, { row, statement }] of statements.entries()) {
    if (!row.shortcut || !rows[index - 1]?.shortcut || row.comment) code.gap();
    comment(row.comment);
    code.line(layOut(statement, 0));
    if (registersOf(statement) > MOST_REGISTERS) {
      diagnostics.push(report('too-large', 'This transition nests too deeply for the server’s Lua.', row.place));
    }
  }
  code.gap();
  comment(notice);
  code.gap().line(`npc:setEntityClass(${quote(sprite)})`);
  if (description) code.line(`npc:setDescription(${quote(description)})`);
  return code.line(`npc:setPosition(${x}, ${y})`).line('npc:initHP(100)').line('game:add(npc)').toString();
}

/** At most: the function, its class name and its table are held while the items before each one are. */
function registersOf(piece: Piece): number {
  if (typeof piece === 'string') return 1;
  const needs = piece.items.map((item, index) => (index % ITEMS_IN_REGISTERS) + registersOf(item));
  return 3 + needs.reduce((most, need) => Math.max(most, need), 0);
}
