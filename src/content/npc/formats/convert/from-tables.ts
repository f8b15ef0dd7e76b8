import { type Diagnostic, fileProblem, Refusal } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { counted, nameGiver, nearestName } from '../../../../core/names.ts';
import { print } from '../../../../world/expression/print.ts';
import type { World } from '../../../../world/world.ts';
import type { Imported, Origin } from '../../../format.ts';
import type { Library } from '../../../library.ts';
import { newNpc, newState, newTransition } from '../../build.ts';
import { withPositions } from '../../layout.ts';
import { isNpc, type Npc, type State, type Transition } from '../../model.ts';
import { ENGINE_STATES, engineNamesOf, stateLabel } from '../../play/states.ts';
import type { Code, ImportedTable, Row } from '../table.ts';
import { readCode } from './read-code.ts';
import { report } from './report.ts';
import { toTable } from './to-table.ts';

/** Past this a table is taken for junk, as each unknown name makes a card and an error. */
const MOST_STATES = 1000;

interface Findings {
  diagnostics: Diagnostic[];
  origins: Map<Id, Origin>;
}

/**
 * Makes a document of each NPC. Tables that only add rows join the first that makes an NPC of their name, or else the
 * library's NPC. Two tables that both make one stay two documents, as they are two objects on a server.
 */
export function npcsFromTables(tables: ImportedTable[], library: Library): Imported {
  const findings: Findings = { diagnostics: [], origins: new Map() };
  const existing = Object.values(library.documents).filter(isNpc);
  const builders: Builder[] = [];
  // The server finds an NPC by its name in any case.
  const byName = new Map<string, Builder>();
  for (const table of tables.toSorted((a, b) => Number(a.onlyAdds ?? false) - Number(b.onlyAdds ?? false))) {
    const key = table.name.toLowerCase();
    let builder = table.onlyAdds ? byName.get(key) : undefined;
    if (!builder) {
      const base = table.onlyAdds ? existing.find(({ name }) => name.toLowerCase() === key) : undefined;
      builder = new Builder(table, base, library, findings);
      builders.push(builder);
      if (!byName.has(key)) byName.set(key, builder);
    }
    builder.add(table);
  }
  const finished = (isNew: boolean): Npc[] =>
    builders.filter((each) => each.isNew === isNew).map(({ npc }) => withPositions(npc));
  return { documents: finished(true), extended: finished(false), ...findings };
}

class Builder {
  readonly npc: Npc;
  readonly isNew: boolean;
  private readonly findings: Findings;
  private giveName?: (wanted: string) => string;
  private readonly byEngineName = new Map<string, State>();
  /** Of the rows that the library's NPC had, so that importing a quest twice adds them once. */
  private readonly earlierRows: ReadonlySet<string>;
  private readonly world: World;

  constructor(first: ImportedTable, base: Npc | undefined, world: World, findings: Findings) {
    const npc = base ?? newNpc(first.name, [], []);
    this.npc = { ...npc, states: { ...npc.states }, transitions: [...npc.transitions] };
    this.isNew = !base;
    this.findings = findings;
    this.world = world;
    this.earlierRows = new Set(toTable(npc, world).table.transitions.map(rowKey));
    for (const [id, engineName] of engineNamesOf(npc.states)) {
      const state = npc.states[id] as State;
      const name = (this.isNew && first.stateNames?.get(engineName)) || state.name;
      this.byEngineName.set(engineName, (this.npc.states[id] = { ...state, name }));
    }
    if (base) return;
    const given = Object.entries<string | number | undefined>(first.placement ?? {}).filter(
      ([, value]) => value !== undefined,
    );
    this.npc.placement = { ...npc.placement, ...Object.fromEntries(given) };
    findings.origins.set(npc.id, first.origin);
  }

  add(table: ImportedTable): void {
    const { npc } = this;
    if (npc.transitions.length + table.transitions.length > LIMITS.cardsInDocument) {
      const message = `${npc.name} has more than the limit of ${counted(LIMITS.cardsInDocument, 'row')}.`;
      throw new Refusal(fileProblem('too-large', message, table.origin));
    }
    for (const row of table.transitions) {
      const transition = this.transitionOf(row, (engineName) => this.state(engineName, table, row.origin));
      if (this.hadAlready(transition)) continue;
      npc.transitions.push(transition);
      this.findings.origins.set(transition.id, row.origin);
    }
    if (table.leftOut?.length)
      npc.leftOut = [...(npc.leftOut ?? []), ...table.leftOut.filter((text) => !npc.leftOut?.includes(text))];
    if (table.java) npc.java = npc.java ? joinedJava(npc.java, table.java) : table.java;
  }

  /** Compares rows as they would be exported, so that spelling and the names of states do not count. */
  private hadAlready(transition: Transition): boolean {
    if (this.earlierRows.size === 0) return false;
    // A copy of the states, because their engine names are remembered by identity and they are still growing.
    const alone = { ...this.npc, states: { ...this.npc.states }, transitions: [transition] };
    return toTable(alone, this.world).table.transitions.some((row) => this.earlierRows.has(rowKey(row)));
  }

  private transitionOf(row: Row, state: (engineName: string) => State): Transition {
    const { triggers, condition, secondary, nextState, reply, action, label, comment } = row;
    const nameState = (engineName: string): string => state(engineName).name;
    return newTransition(state(row.state).id, triggers, reply, {
      secondary,
      next: nextState === null ? null : state(nextState).id,
      actions: action ? actionsOf(action, nameState) : [],
      label,
      ...(condition && { condition: print(readCode(condition, 'condition', nameState)) }),
      ...(comment && { comment }),
    });
  }

  /** A state that the engine does not have is reported, and kept as the designer's own so that its rows are not lost. */
  private state(engineName: string, { stateNames }: ImportedTable, origin: Origin): State {
    const isKnown = ENGINE_STATES.includes(engineName);
    if (!isKnown) this.reportUnknown(engineName, origin);
    let state = this.byEngineName.get(engineName);
    if (state) return state;
    this.giveName ??= nameGiver(Object.values(this.npc.states).map(({ name }) => name));
    const name = this.giveName(stateNames?.get(engineName) ?? (stateLabel(engineName) || 'State'));
    state = { ...newState(name), ...(isKnown && { engineName }) };
    this.npc.states[state.id] = state;
    this.byEngineName.set(engineName, state);
    this.findings.origins.set(state.id, origin);
    return state;
  }

  private reportUnknown(engineName: string, origin: Origin): void {
    if (this.byEngineName.has(engineName)) return;
    if (this.byEngineName.size >= MOST_STATES) {
      const message = `${this.npc.name} names more than ${MOST_STATES} states. The engine has ${ENGINE_STATES.length}.`;
      throw new Refusal(fileProblem('too-large', message, origin));
    }
    const nearest = nearestName(engineName, ENGINE_STATES);
    const message = `The engine has no state named “${engineName}”.${nearest ? ` Did you mean ${nearest}?` : ''}`;
    this.findings.diagnostics.push(report('unknown-state', message, origin));
  }
}

function actionsOf(action: Code, nameState: (engineName: string) => string): string[] {
  const tree = readCode(action, 'action', nameState);
  const parts = tree.type === 'call' && tree.name === 'in_order' && tree.args.length > 1 ? tree.args : [tree];
  return parts.map((part) => print(part));
}

function rowKey({ comment: _comment, ...row }: Row): string {
  return JSON.stringify(row, (_key, value: unknown) => (value instanceof Map ? [...value] : value));
}

function joinedJava(old: NonNullable<Npc['java']>, added: NonNullable<Npc['java']>): Npc['java'] {
  const members = old.members.includes(added.members) ? [old.members] : [old.members, added.members];
  return { imports: [...new Set([...old.imports, ...added.imports])], members: members.filter(Boolean).join('\n\n') };
}
