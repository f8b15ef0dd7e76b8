import type { Diagnostic, Place } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import { own } from '../../../../core/records.ts';
import { parseAction, parseExpression } from '../../../../world/expression/parse.ts';
import type { World } from '../../../../world/world.ts';
import { newNpc } from '../../build.ts';
import type { Npc, Transition } from '../../model.ts';
import { ENGINE_STATES, engineNamesOf, stateLabel } from '../../play/states.ts';
import type { Code, Row, Table } from '../table.ts';
import { report } from './report.ts';
import type { Role } from './signatures.ts';
import { Unwritable, writeCode } from './write-code.ts';

/** Stands for a state that has none of the engine's. */
const NO_STATE = 'NO_SUCH_STATE';

/**
 * An NPC in the engine's terms, with one row for each transition. A condition or action that cannot be written is
 * reported, and becomes custom code that is named by its text.
 */
export function toTable(npc: Npc, world: World): { table: Table; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const engineNames = engineNamesOf(npc.states);
  const states = Object.values(npc.states);
  const usualStates = newNpc('', [], []).states;
  const stateNames = new Map<string, string>();
  for (const { id, name } of states) {
    const engineName = engineNames.get(id);
    if (!engineName) {
      const message = `The engine has ${ENGINE_STATES.length} states, and none is left for “${name}”.`;
      diagnostics.push(report('out-of-states', message, { document: npc.id, card: id }));
    } else if (name !== (own(usualStates, id)?.name ?? stateLabel(engineName))) stateNames.set(engineName, name);
  }

  const engineState = (name: string): string | undefined => {
    const state = states.find((other) => other.name === name);
    return state && (engineNames.get(state.id) ?? NO_STATE);
  };

  const stateOf = (id: Id, place: Place): string => {
    if (!own(npc.states, id)) diagnostics.push(report('unknown-state', 'This row names a state that is gone.', place));
    return engineNames.get(id) ?? NO_STATE;
  };

  const codeOf = (source: string, role: Role, place: Place): Code => {
    const doubt = (className: string): void =>
      void diagnostics.push(
        report('unknown-class', `Stendhal 1.37 has no ${className} that is made from constants.`, place),
      );
    const { tree, error } = (role === 'action' ? parseAction : parseExpression)(source);
    try {
      if (!tree) throw new Unwritable(`“${source}” cannot be read. ${error}`);
      return writeCode(tree, role, { world, engineState, doubt });
    } catch (fault) {
      if (!(fault instanceof Unwritable)) throw fault;
      diagnostics.push(report('unwritable', fault.message, place));
      return { type: 'custom', args: [source] };
    }
  };

  const rowOf = ({
    id,
    state,
    triggers,
    condition,
    secondary,
    next,
    reply,
    actions,
    label,
    comment,
  }: Transition): Row => {
    const place = { document: npc.id, card: state, row: id };
    const parts = actions.map((action) => codeOf(action, 'action', place));
    return {
      state: stateOf(state, place),
      triggers,
      condition: condition ? codeOf(condition, 'condition', place) : null,
      secondary,
      nextState: next === null ? null : stateOf(next, place),
      reply,
      action: parts.length > 1 ? { type: 'MultipleActions', args: parts } : (parts[0] ?? null),
      label,
      ...(comment && { comment }),
    };
  };

  const { name, placement, java, leftOut } = npc;
  const transitions = npc.transitions.map(rowOf);
  return {
    table: { name, transitions, placement, stateNames, ...(java && { java }), ...(leftOut && { leftOut }) },
    diagnostics,
  };
}
