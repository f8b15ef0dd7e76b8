// What the importer knows of Stendhal's own classes, so that their files need not be given.
import type { Unit } from '../../../../../source/java/classes.ts';
import { callContainer, newItems } from '../../../../../source/java/containers.ts';
import type { Call } from '../../../../../source/java/run.ts';
import { childrenOf, nameOf } from '../../../../../source/java/tree.ts';
import { int, is, type Items, numeric, type Value, type Written } from '../../../../../source/java/values.ts';
import { phraseConstant } from '../../speaker-calls.ts';

export const STATES = 'ConversationStates';

const NPC_PACKAGE = 'games.stendhal.server.entity.npc';
const ENGINE_PACKAGES = [
  ...['action', 'condition', 'behaviour', 'fsm'].map((name) => `${NPC_PACKAGE}.${name}`),
  'games.stendhal.common.parser',
];
const ENGINE_CLASSES =
  /^(?:SpeakerNPC|NPCList|SingletonRepository|StendhalRPZone|Direction|Pair|ConversationStates|Chat(?:Action|Condition))$/;

/** A file of the machinery itself, which the importer stands in for even when a whole server is given. */
export function isEngine({ root, package: name }: Unit): boolean {
  if (ENGINE_PACKAGES.some((start) => name.startsWith(start))) return true;
  const declarations = childrenOf(root, 'class_declaration', 'enum_declaration', 'interface_declaration');
  return name.startsWith('games.stendhal.') && declarations.some((node) => ENGINE_CLASSES.test(nameOf(node)));
}

/** Where the engine keeps a condition or an action of that name. */
export function packageOf(className: string): string | undefined {
  if (className.endsWith('Condition')) return `${NPC_PACKAGE}.condition`;
  return /Actions?$/.test(className) ? `${NPC_PACKAGE}.action` : undefined;
}

const MILLISECONDS = new Map(
  Object.entries({ MILLISECOND: 1, SECOND: 1000, MINUTE: 60e3, HOUR: 3600e3, DAY: 24 * 3600e3, WEEK: 7 * 24 * 3600e3 }),
);

const TEXTS = new Map([
  ['Expression.JOKER', '*'],
  ['ExpressionType.NUMERAL', 'NUM'],
]);

export function engineConstant(owner: string, name: string, at: Written): Value | undefined {
  if (owner === 'ConversationPhrases') {
    const phrases = phraseConstant(name);
    return Array.isArray(phrases) ? { ...newItems('List', [...phrases], at), doubt: 0 } : phrases;
  }
  const [small, large] = name.split('S_IN_ONE_').map((unit) => MILLISECONDS.get(unit));
  if (owner === 'MathHelper' && small && large) return small === 1 ? numeric('long', large) : int(large / small);
  return TEXTS.get(`${owner}.${name}`);
}

/** `ConversationPhrases.combine`, which takes words or lists after its first list. */
export function combinePhrases(call: Call): Items {
  const combined = newItems('ArrayList', [], call);
  for (const arg of call.args) {
    callContainer(combined, { ...call, name: typeof arg === 'string' ? 'add' : 'addAll', args: [arg] });
  }
  return combined;
}

export function isEngineCall({ target, name }: Call, owner: string, method: string): boolean {
  return name === method && is('type', target) && target.name === owner;
}
