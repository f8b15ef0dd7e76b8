import { CodeWriter } from '../../../../../core/code-writer.ts';
import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import { claimName, commentLines, quote } from '../../../../../source/java/writing.ts';
import { customParts } from '../../code-parts.ts';
import { layOut, type Piece, weightOf } from '../../code-export/layout.ts';
import type { Plan, PlannedRow } from '../../code-export/plan.ts';
import { report } from '../../code-export/report.ts';
import { NPC_PACKAGE, STATES_CLASS } from '../../code-export/row-writer.ts';
import type { Role } from '../../convert/signatures.ts';
import { JavaRows } from './java-rows.ts';

/** A method holds 64 KB of code, and a name or a literal takes at most 16 bytes of it. */
const METHOD_WEIGHT = 4000;
/** A class holds 65,535 constants, of which a text takes two. */
const MOST_TEXTS = 30_000;
/** Of a statement in a method. */
const DEPTH = 2;

interface WrittenRow {
  row: PlannedRow;
  statements: Piece[];
  weight: number;
}

/** `zoneTag` is the XML tag that opens the NPC's zone. */
export function writeClass(
  plan: Plan,
  { packageName, name, zoneTag }: { packageName: string; name: string; zoneTag: string },
): { text: string; diagnostics: Diagnostic[] } {
  const { table } = plan;
  const members = table.java?.members.trim() ?? '';
  const custom = plan.rows.flatMap((row) => customParts([row.condition, row.action]).map(({ source }) => source?.text));
  const taken = new Set([members, ...custom].join(' ').match(/\w+/g));
  const java = new JavaRows(table, taken);
  // A lambda's parameter may not have the name of a variable around it.
  const npc = custom.some((text) => text?.includes('->')) && taken.has('npc') ? claimName('speaker', taken, '') : 'npc';
  const rows = plan.rows.map((row): WrittenRow => {
    const statements = java.statements(row, npc);
    return { row, statements, weight: statements.reduce((sum: number, piece) => sum + weightOf(piece), 0) };
  });
  const methods = inMethods(rows).map((body) => ({ body, method: claimName('addDialogue', taken, '') }));

  const code = new CodeWriter('\t');
  code.line('/**').line(' * Written by Questwright. The server loads it once a configurator line names it in');
  code.line(` * ${zoneTag}`).line(' */');
  code.block(
    `public class ${name} implements ${java.use('games.stendhal.server.core.config.ZoneConfigurator')}`,
    () => {
      for (const { constant, engineName, designersName } of java.namedStates) {
        const states = java.use(STATES_CLASS);
        const declaration = `private static final ${states} ${constant} = ${states}.${engineName};`;
        code.line([declaration, ...commentLines(designersName)].join(' '));
      }
      writeConfigure(code, java, plan, methods);
      for (const { method, body } of methods) {
        code.gap().block(`private void ${method}(final SpeakerNPC ${npc})`, () => writeRows(code, body));
      }
      for (const [role, method] of java.standIns) writeStandIn(code, java, role, method);
      if (members) for (const line of `\n${members}`.split('\n')) code.line(line);
    },
  );
  const head = [`package ${packageName};`, ...importGroups(java.imports, table.java?.imports ?? [])];
  return { text: [...head, code.toString()].join('\n\n'), diagnostics: sizeProblems(plan, rows) };
}

function writeConfigure(code: CodeWriter, java: JavaRows, { npc, notice }: Plan, methods: { method: string }[]): void {
  const { x, y, sprite, description } = npc.placement;
  const zone = java.use('games.stendhal.server.core.engine.StendhalRPZone');
  const speaker = java.use(`${NPC_PACKAGE}.SpeakerNPC`);
  const attributes = `${java.use('java.util.Map')}<String, String>`;
  code.gap().line('@Override');
  code.block(`public void configureZone(final ${zone} zone, final ${attributes} attributes)`, () => {
    code.line(`final ${speaker} npc = new ${speaker}(${quote(npc.name)});`);
    for (const { method } of methods) code.line(`${method}(npc);`);
    code.gap();
    for (const line of commentLines(notice)) code.line(line);
    code.gap().line(`npc.setEntityClass(${quote(sprite)});`);
    if (description) code.line(`npc.setDescription(${quote(description)});`);
    code.line(`npc.setPosition(${x}, ${y});`).line('npc.initHP(100);').line('zone.add(npc);');
  });
}

function writeRows(code: CodeWriter, rows: readonly WrittenRow[]): void {
  for (const [index, { row, statements }] of rows.entries()) {
    if (!row.shortcut || !rows[index - 1]?.row.shortcut || row.comment) code.gap();
    for (const statement of statements) {
      if (statement === statements.at(-1)) commentLines(row.comment).forEach((line) => code.line(line));
      code.line(`${layOut(statement, DEPTH)};`);
    }
  }
}

/** Makes a new object each time, as the engine would merge rows with the same one. */
function writeStandIn(code: CodeWriter, java: JavaRows, role: Role, method: string): void {
  const isCondition = role === 'condition';
  const type = java.typeName({ kind: isCondition ? 'ChatCondition' : 'ChatAction' });
  const parameters = [
    `${java.use('games.stendhal.server.entity.player.Player')} player`,
    `${java.use('games.stendhal.common.parser.Sentence')} sentence`,
    `${java.use(isCondition ? 'games.stendhal.server.entity.Entity' : `${NPC_PACKAGE}.EventRaiser`)} npc`,
  ];
  code
    .gap()
    .line(`/** Stands in for code that could not be exported. It ${isCondition ? 'is false' : 'does nothing'}. */`);
  code.block(`private static ${type} ${method}(final String name)`, () => {
    code.line(`return new ${type}() {`).indented(() => {
      code.line('@Override').block(`public ${isCondition ? 'boolean' : 'void'} fire(${parameters.join(', ')})`, () => {
        if (isCondition) code.line('return false;');
      });
    });
    code.line('};');
  });
}

function inMethods(rows: readonly WrittenRow[]): WrittenRow[][] {
  const methods: WrittenRow[][] = [];
  let room = 0;
  for (const row of rows) {
    if (row.weight > room) {
      methods.push([]);
      room = METHOD_WEIGHT;
    }
    methods.at(-1)?.push(row);
    room -= row.weight;
  }
  return methods;
}

/** Static imports, the JDK's, then the others. */
function importGroups(needed: ReadonlySet<string>, kept: readonly string[]): string[] {
  const names = [...new Set([...needed, ...kept.map((line) => line.replace(/^\s*import\s+|\s*;\s*$/g, ''))])].sort();
  const groupOf = (name: string): number => (name.startsWith('static ') ? 0 : name.startsWith('java.') ? 1 : 2);
  return [0, 1, 2]
    .map((group) => names.flatMap((name) => (groupOf(name) === group ? `import ${name};` : [])).join('\n'))
    .filter((lines) => lines !== '');
}

function sizeProblems({ npc }: Plan, rows: readonly WrittenRow[]): Diagnostic[] {
  const textsOf = (piece: Piece): string[] => (typeof piece === 'string' ? [piece] : piece.items.flatMap(textsOf));
  const problems = rows
    .filter(({ weight }) => weight > METHOD_WEIGHT)
    .map(({ row }) => report('too-large', 'This transition is too large for one Java method. Split it.', row.place));
  if (new Set(rows.flatMap(({ statements }) => statements.flatMap(textsOf))).size <= MOST_TEXTS) return problems;
  const message = `${npc.name} has more than the ${MOST_TEXTS.toLocaleString('en')} different texts that fit in a Java class.`;
  return [...problems, report('too-large', message, { document: npc.id })];
}
