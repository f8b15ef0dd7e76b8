import { own } from '../../../../../core/records.ts';
import { calledName, type Node, type NodeOf, sourceOf, statementsOf } from '../../../../../source/kotlin/tree.ts';
import { print } from '../../../../../world/expression/print.ts';
import { type Action, type Arithmetic, call, literal } from '../../../../../world/expression/tree.ts';
import {
  functionCalled,
  isFixed,
  keep,
  pathOf,
  propertyNamed,
  resolve,
  type Scope,
  spanOf,
  withLocal,
} from './scope.ts';
import { readCall, readCondition, readExpression, readString } from './values.ts';

/** Kotlin's calls by the catalogue's name for them. A wrapper is the class in which the arguments may come. */
const ENGINE_ACTIONS: Record<string, { name: string; wrapper?: string }> = {
  giveItem: { name: 'give_item', wrapper: 'Item' },
  'player.inventory.add': { name: 'give_item', wrapper: 'Item' },
  'player.inventory.delete': { name: 'take_item', wrapper: 'Item' },
  performAnimation: { name: 'animate', wrapper: 'Animation' },
  'player.performAnimation': { name: 'animate', wrapper: 'Animation' },
  'player.moveTo': { name: 'teleport', wrapper: 'Position' },
  'player.packetSender.sendMessage': { name: 'message' },
  'player.packetSender.sendInterfaceRemoval': { name: 'close_chatbox' },
  'player.skillManager.addExperience': { name: 'give_skill_xp' },
};
const STAGED_ACTIONS: typeof ENGINE_ACTIONS = { setQuest: { name: 'set_quest' }, clearQuest: { name: 'clear_quest' } };

/** The animations of the emotes that every Ruse server has. */
// prettier-ignore
const EMOTES: Record<string, number> = {
  YES: 855, NO: 856, THINK: 857, BOW: 858, ANGRY: 859, CRY: 860, LAUGH: 861, CHEER: 862, WAVE: 863, BECKON: 864,
  DANCE: 866, PANIC: 2105, JIG: 2106, SPIN: 2107, HEADBANG: 2108, JUMP_FOR_JOY: 2109, RASPBERRY: 2110, YAWN: 2111,
  SALUTE: 2112, SHRUG: 2113,
};

/** A return from a message's action. The export calls other functions, so the label would be unknown there. */
const LEAVING_ACTION = /\breturn@(?:\w+Message(?:NoContinue)?|\w+Line|then)\b/g;

export function serverDo(code: string): string {
  return print(call('server_do', literal(code)));
}

/** Statements that queue nothing, as actions. What we have no call for becomes `server_do`. */
export function readActions(statements: Node[], outer: Scope): string[] {
  const actions: string[] = [];
  let scope = outer;
  for (const [index, node] of statements.entries()) {
    if (node.kind === 'property' && !node.isMutable && node.value && isFixed(node.value)) {
      scope = withLocal(scope, node.name, { node: node.value, scope });
      continue;
    }
    if (node.kind === 'property' || node.kind === 'function' || sourceOf(node).search(LEAVING_ACTION) >= 0) {
      // What follows depends on this statement, so it all stays one piece.
      const code = keep(spanOf(node, statements.slice(index)), scope);
      const relabelled = code.replace(LEAVING_ACTION, 'return@run');
      return [...actions, serverDo(relabelled === code ? code : `run {\n${relabelled}\n}`)];
    }
    actions.push(...(understand(node, scope)?.map((action) => print(action)) ?? [serverDo(keep(node, scope))]));
  }
  return actions;
}

/** A helper is written out only when all of it is understood. Otherwise its call is kept, and it stays a member. */
function understand(node: Node, scope: Scope, callers: Node[] = []): Action[] | undefined {
  scope.unit.spend(node, scope.depth);
  const helper = node.kind === 'call' ? functionCalled(node, scope) : undefined;
  if (!helper) {
    const action = node.kind === 'call' ? readActionCall(node, scope) : readAssignment(node, scope);
    return action && [action];
  }
  const { declaration } = helper;
  if (callers.includes(declaration)) return undefined;
  const steps = statementsOf(declaration.body).map((step) => understand(step, helper.scope, [...callers, declaration]));
  if (!steps.every((step) => step !== undefined)) return undefined;
  scope.unit.understood.add(declaration);
  return steps.flat();
}

function readActionCall({ callee, args, lambda }: NodeOf<'call'>, scope: Scope): Action | undefined {
  const path = pathOf(callee, scope) ?? '';
  const action = own(ENGINE_ACTIONS, path) ?? (scope.unit.isStaged ? own(STAGED_ACTIONS, path) : undefined);
  if (!action || lambda) return undefined;
  const only = args.length === 1 && args[0] ? resolve(args[0].value, scope) : undefined;
  if (only?.node.kind === 'call' && action.wrapper && calledName(only.node) === action.wrapper) {
    return readCall(
      action.name,
      only.node.args.map(({ value }) => value),
      only.scope,
    );
  }
  const [, emoteName = ''] =
    /^(?:Emotes\.)?EmoteData\.(\w+)\.animation$/.exec((only && pathOf(only.node, only.scope)) ?? '') ?? [];
  const emote = own(EMOTES, emoteName);
  if (action.name === 'animate' && emote) return call('animate', literal(emote));
  return readCall(
    action.name,
    args.map(({ value }) => value),
    scope,
  );
}

function readAssignment(node: Node, scope: Scope): Action | undefined {
  if (node.kind !== 'assign') return undefined;
  const property = propertyNamed(node.left, scope);
  const variable = property && scope.unit.variables.get(property);
  if (!variable) return undefined;
  const value = { boolean: readCondition, text: readString, number: readExpression }[variable.type](node.right, scope);
  const operator = node.operator.slice(0, -1) as Arithmetic | '';
  return value && { type: 'assign', name: variable.name, ...(operator && { operator }), value };
}
