// The engine merges and hides rows whose conditions or actions are `equals()`, which is not always "written alike".
import { memoByText } from '../../../core/memo.ts';
import { parametersFor } from '../../../world/catalogue/entry.ts';
import { findCall } from '../../../world/catalogue/index.ts';
import { parseAction, parseExpression } from '../../../world/expression/parse.ts';
import { type Action, type Call, type Expression, literal } from '../../../world/expression/tree.ts';
import { WHOLE_SLOT } from '../../../world/quest-slots.ts';
import { trimAsJava } from '../../../world/stendhal/text.ts';
import { findListing, type World } from '../../../world/world.ts';
import { DEFAULT_WORDS } from './language/default-words.ts';
import { parseTrigger } from './language/trigger.ts';
import { readWordList, WordList } from './language/word-list.ts';

/** A call's name and what counts of its arguments. */
type Shape = unknown[];

/** Stands in a shape for an object that equals only itself. */
const UNIQUE = Symbol('unique');
const CLASSES_WITHOUT_EQUALS: unknown[] = ['CreateSlotAction', 'StatLevelComparisonCondition'];

const trimmed = (text: unknown): string => trimAsJava(String(text));
const unique = (): Shape => [UNIQUE];
const engineClass = (...args: unknown[]): Shape =>
  CLASSES_WITHOUT_EQUALS.includes(args[0]) ? unique() : ['engine', ...args];

/** The calls that make the same object as another, or of which `equals()` overlooks an argument. */
const SHAPES = new Map<string, (...args: unknown[]) => Shape>(
  Object.entries({
    quest_is: (slot, state) => ['quest_part_is', slot, WHOLE_SLOT, state],
    quest_is_not: (slot, state) => ['quest_part_is_not', slot, WHOLE_SLOT, state],
    set_quest: (slot, state) => ['set_quest_part', slot, WHOLE_SLOT, state],
    clear_quest: (slot) => ['clear_quest_part', slot, WHOLE_SLOT],
    say_time_left_and: (slot, minutes, text, _after, part) => ['say_time_left', slot, minutes, text, part],
    say_missing_items: (slot, text, part) => ['say_missing_items', slot, text, part],
    request_kills: (slot, part, creature, ...counts) => ['request_many_kills', slot, part, [[creature, counts]]],
    emote: (text) => ['emote', trimmed(text)],
    emote_around: (text) => ['emote', trimmed(text)],
    player_emotes: (text) => ['player_emotes', trimmed(text)],
    engine_test: engineClass,
    engine_do: engineClass,
    goodbye: unique,
  } satisfies Record<string, (...args: unknown[]) => Shape>),
);

/**
 * Equal for two conditions, or two lists of actions, exactly when the engine takes them as equal. Empty for none.
 * Undefined for custom code and for what cannot be read, which equal nothing.
 */
export function equalityKey(source: string | string[] | undefined, world: World): string | undefined {
  if (source === undefined || source.length === 0) return '';
  const trees =
    typeof source === 'string' ? [parseExpression(source).tree] : source.map((each) => parseAction(each).tree);
  const shapes = trees.map((tree) => (tree ? shapeOf(tree, world) : UNIQUE));
  if (shapes.flat(Infinity).includes(UNIQUE)) return undefined;
  return JSON.stringify(shapes.length === 1 ? shapes[0] : ['in_order', ...shapes]);
}

function shapeOf(node: Expression | Action, world: World): unknown {
  switch (node.type) {
    case 'literal':
      return [node.value ? 'always' : 'never'];
    case 'not':
      return ['not', shapeOf(node.operand, world)];
    case 'and':
    case 'or':
      return [node.type === 'and' ? 'all_of' : 'any_of', ...node.operands.map((operand) => shapeOf(operand, world))];
    case 'call':
      return callShape(node, world);
    default:
      return UNIQUE;
  }
}

function callShape({ name, args }: Call, world: World): unknown {
  const entry = findCall(name);
  if (!entry) return UNIQUE;
  const values = parametersFor(entry, args.length).map(({ type, fallback = '' }, index) => {
    const argument = args[index] ?? literal(fallback);
    if (type === 'condition') return shapeOf(argument, world);
    const value = constantOf(argument, world);
    return type === 'item' && typeof value === 'number' ? (findListing(world.items, value)?.name ?? value) : value;
  });
  if (name === 'trigger_is') return [name, ...values.map((word) => triggerShape(String(word), world))];
  return SHAPES.get(name)?.(...values) ?? (entry.parameters[0]?.type === 'code' ? UNIQUE : [name, ...values]);
}

const wordsIn = memoByText(readWordList);

/** The condition holds its words parsed, so "Yes" and "yes" make equal ones. */
function triggerShape(word: string, { words = DEFAULT_WORDS }: World): Shape {
  const { flags, normalized, original } = parseTrigger(word, new WordList(wordsIn(words)));
  return [flags, normalized || original];
}

function constantOf(node: Expression, world: World): unknown {
  if (node.type === 'literal') return node.value;
  if (node.type === 'null') return null;
  if (node.type === 'list') return node.items.map((item) => constantOf(item, world));
  if (node.type !== 'map') return shapeOf(node, world);
  return node.entries.toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([key, value]) => [key, constantOf(value, world)]);
}
