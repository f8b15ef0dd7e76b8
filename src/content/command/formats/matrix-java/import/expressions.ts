// Java's expressions and Player calls in the expression language.
import { own } from '../../../../../core/records.ts';
import { readString } from '../../../../../source/java/literals.ts';
import { type Node, partOf, partsOfCall, simpleName, sourceOf, typeOf } from '../../../../../source/java/tree.ts';
import { type Call, call, type Comparison, type Expression, literal } from '../../../../../world/expression/tree.ts';
import { SKILLS } from '../skills.ts';
import type { ArgumentReader } from './arguments.ts';
import { intIn, NotUnderstood, shapeOf, unwrapped } from './understanding.ts';

/** By the path from the player: the call, how many values it takes, and the class that they come wrapped in. */
const PLAYER_CALLS: Record<string, [name: string, count: number, wrapper?: string]> = {
  'getInventory().containsItem': ['has_item', 2],
  'getInventory().addItem': ['give_item', 2],
  'getInventory().deleteItem': ['take_item', 2],
  'getSkills().addXp': ['give_skill_xp', 2],
  'getPackets().sendGameMessage': ['message', 1],
  'getDialogueManager().startDialogue': ['start_dialogue', 1],
  sendMessage: ['message', 1],
  getDisplayName: ['player_name', 0],
  getPlane: ['player_height', 0],
  setNextWorldTile: ['teleport', 3, 'WorldTile'],
  setNextAnimation: ['animate', 1, 'Animation'],
  setNextGraphics: ['graphic', 1, 'Graphics'],
};

export class ExpressionReader {
  /** Java variables that hold a constant. */
  readonly constants = new Map<string, Expression>();
  private readonly player: string;
  private readonly words: ArgumentReader;

  constructor(player: string, words: ArgumentReader) {
    this.player = player;
    this.words = words;
  }

  value(given: Node): Expression {
    const node = unwrapped(given);
    const argument = this.words.read(node);
    if (argument) return { type: 'variable', name: argument.name };
    const number = intIn(node);
    if (number !== undefined) return literal(number);
    const constant = this.constants.get(sourceOf(node));
    if (constant) return constant;
    if (node.type === 'string_literal') return literal(readString(sourceOf(node)) ?? '');
    if (node.type === 'binary_expression') return this.chain(node);
    if (node.type === 'unary_expression' && node.words[0] === '!')
      return { type: 'not', operand: this.value(partOf(node, 0)) };
    if (node.type !== 'method_invocation') throw new NotUnderstood(node);
    const { target, name, args } = partsOfCall(node);
    if (name === 'equals' && target && args[0] && args.length === 1) {
      return { type: 'binary', operator: '==', left: this.value(target), right: this.value(args[0]) };
    }
    return this.call(node);
  }

  call(node: Node): Call {
    if (node.type !== 'method_invocation') throw new NotUnderstood(node);
    const { target, name: method, args } = partsOfCall(node);
    const [owner, ...path] = `${target ? shapeOf(target) : ''}.${method}`.split('.');
    const [name, count, wrapper] = (owner === this.player && own(PLAYER_CALLS, path.join('.'))) || [];
    const [made] = args;
    const isWrapped =
      args.length === 1 && made?.type === 'object_creation_expression' && simpleName(typeOf(made)) === wrapper;
    const given = isWrapped ? partOf(made, -1).children : args;
    if (!name || given.length !== count || (wrapper && !isWrapped)) throw new NotUnderstood(node);
    return call(
      name,
      ...given.map((each, index) => (name === 'give_skill_xp' && index === 0 ? skillIn(each) : this.value(each))),
    );
  }

  /** A chain comes flat from the left, so each operator takes all that is before it. */
  private chain(node: Node): Expression {
    const [first, ...others] = node.children;
    let left = this.value(first ?? node);
    others.forEach((child, index) => {
      const operator = node.words[index] ?? '';
      const right = this.value(child);
      const joiner = own({ '&&': 'and', '||': 'or' } as const, operator);
      // Java divides whole numbers without a fraction, and compares objects by identity.
      const isIdentity =
        /^[=!]=$/.test(operator) &&
        ![left, right].some((side) => side.type === 'literal' && typeof side.value === 'number');
      if (joiner)
        left = { type: joiner, operands: [...(index > 0 && left.type === joiner ? left.operands : [left]), right] };
      else if (/^(?:[-+*]|[<>]=?|[=!]=)$/.test(operator) && !isIdentity)
        left = { type: 'binary', operator: operator as Comparison, left, right };
      else throw new NotUnderstood(node);
    });
    return left;
  }
}

function skillIn(node: Node): Expression {
  const constant = /^Skills\.(\w+)$/.exec(shapeOf(node))?.[1]?.toLowerCase() ?? '';
  const named = own({ hitpoints: 'constitution', range: 'ranged' }, constant) ?? constant;
  const skill = SKILLS[intIn(node) ?? SKILLS.indexOf(named)];
  if (!skill) throw new NotUnderstood(node);
  return literal(skill);
}
