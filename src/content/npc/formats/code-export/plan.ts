// What the Java and the Lua export both do before they write a line.
import { type Diagnostic, isError, type Place } from '../../../../core/diagnostics.ts';
import { counted } from '../../../../core/names.ts';
import type { World } from '../../../../world/world.ts';
import type { Npc } from '../../model.ts';
import { PHRASE_LISTS } from '../../play/phrases.ts';
import { ENGINE_STATES } from '../../play/states.ts';
import { customParts } from '../code-parts.ts';
import { isCode } from '../convert/signatures.ts';
import { toTable } from '../convert/to-table.ts';
import { type Argument, type Code, type CustomSource, GOODBYE_CLASS, type Row, type Table } from '../table.ts';
import { customName, writableSource } from './custom-code.ts';
import { report } from './report.ts';
import { type Shortcut, shortcutFor } from './shortcuts.ts';

type Language = CustomSource['language'];

const LANGUAGE_NAMES = { java: 'Java', lua: 'Lua' };

export interface PlannedRow extends Row {
  shortcut?: Shortcut;
  place: Place;
}

export interface Plan {
  npc: Npc;
  table: Table;
  rows: PlannedRow[];
  /** A comment on what the file lacks. */
  notice: string;
}

export function planExport(
  npcs: readonly Npc[],
  world: World,
  language: Language,
): { plans: Plan[]; diagnostics: Diagnostic[] } {
  const diagnostics = sameNames(npcs);
  const plans = npcs.map((npc): Plan => {
    const { table, diagnostics: untranslated } = toTable(npc, world);
    untranslated.forEach((diagnostic) => diagnostics.push(diagnostic));
    const broken = new Set(untranslated.filter(isError).map(({ place }) => place.row));
    const notes = leftOutNotes(npc, diagnostics);
    const rows = table.transitions.flatMap((row, index) => {
      const transition = npc.transitions[index];
      const place = { document: npc.id, card: transition?.state, row: transition?.id };
      if (!hasEngineStates(row)) {
        notes.push(
          `MISSING: the transition for “${row.triggers.join(', ')}”, which names a state that the engine lacks.`,
        );
        return [];
      }
      // What could not be translated has its error already.
      const problems = broken.has(place.row) ? [] : diagnostics;
      return withGoodbye({ ...row, place }, npc.name, diagnostics).map((each) => withGaps(each, language, problems));
    });
    return { npc, table, rows, notice: notes.join('\n') };
  });
  return { plans, diagnostics };
}

function sameNames(npcs: readonly Npc[]): Diagnostic[] {
  const seen = new Set<string>();
  return npcs.flatMap(({ id, name }) => {
    if (seen.size < seen.add(name.toLowerCase()).size) return [];
    return report('same-name', `Another NPC is called ${name} too, and a server registers only one.`, { document: id });
  });
}

function hasEngineStates({ state, nextState }: Row): boolean {
  return ENGINE_STATES.includes(state) && (nextState === null || ENGINE_STATES.includes(nextState));
}

function isGoodbye(code: Code | null): boolean {
  return code?.type === 'custom' && !code.source && code.args[0] === GOODBYE_CLASS;
}

/** Only `addGoodbye` makes the goodbye action. It does nothing, but that call also sets the time-out's farewell. */
function withGoodbye(row: PlannedRow, npcName: string, diagnostics: Diagnostic[]): PlannedRow[] {
  const planned = (each: PlannedRow): PlannedRow => ({ ...each, shortcut: shortcutFor(each, npcName) });
  const whole = planned(row);
  if (whole.shortcut?.method === 'addGoodbye' || !customParts(row.action).some(isGoodbye)) return [whole];

  const plain = planned({ ...row, action: withoutGoodbye(row.action) });
  const usual = planned({ ...row, triggers: PHRASE_LISTS.GOODBYE });
  const others = row.triggers.filter((trigger) => !usual.triggers.includes(trigger));
  if (usual.shortcut?.method === 'addGoodbye' && usual.triggers.every((trigger) => row.triggers.includes(trigger))) {
    return others.length === 0 ? [usual] : [usual, { ...plain, triggers: others, comment: undefined }];
  }
  const message =
    'The NPC will not say this when a player walks off or falls silent. For that, the engine needs a row from any ' +
    'state to Idle with all goodbye words, and with no condition, label or other action.';
  diagnostics.push(report('no-farewell', message, row.place));
  return [plain];
}

function withoutGoodbye(code: Code | null): Code | null {
  if (!code || isGoodbye(code)) return null;
  const args = code.args.flatMap((part): Argument[] => {
    if (!isCode(part)) return [part];
    const rest = withoutGoodbye(part);
    if (rest) return [rest];
    return code.type === 'MultipleActions' ? [] : [{ type: 'MultipleActions', args: [] }];
  });
  return { ...code, args };
}

/** Reports the custom code that cannot be written, and says so in the row's comment. */
function withGaps(row: PlannedRow, language: Language, diagnostics: Diagnostic[]): PlannedRow {
  const gaps = [...customParts(row.condition), ...customParts(row.action)].filter(
    (code) => !isGoodbye(code) && writableSource(code, language) === undefined,
  );
  if (gaps.length === 0) return row;
  for (const code of gaps) {
    const message = `The custom code ${customName(code)} cannot be exported, as ${obstacleOf(code)}. Replace it.`;
    diagnostics.push(report('custom-code', message, row.place));
  }
  const notes = gaps.map((code) => `MISSING: ${customName(code)}${code.source ? `\n${code.source.text}` : ''}`);
  return { ...row, comment: [row.comment ?? [], notes].flat().join('\n') };
}

function obstacleOf({ source }: Code): string {
  if (!source?.text.trim()) return 'its source is not known';
  return source.standsAlone
    ? `it is ${LANGUAGE_NAMES[source.language]}`
    : 'it needs the rest of the file that it came from';
}

function leftOutNotes({ id, name, leftOut = [] }: Npc, diagnostics: Diagnostic[]): string[] {
  if (leftOut.length === 0) return [];
  const message = `${name} was imported with ${counted(leftOut.length, 'statement')} that could not be worked out, now written only as a comment.`;
  diagnostics.push(report('left-out', message, { document: id }));
  return ['MISSING: the imported code also had this, which could not be worked out.', ...leftOut];
}
