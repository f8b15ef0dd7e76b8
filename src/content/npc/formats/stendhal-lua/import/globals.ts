// What the server puts in reach of every script.
import { knownTable, standardLibrary } from '../../../../../source/lua/standard-library.ts';
import { asText, type Call, Library, LuaTable, NativeFunction, type Value } from '../../../../../source/lua/values.ts';
import { nounFor } from '../../../../../world/stendhal/nouns.ts';
import { combination, create, itemsOf, negation } from './codes.ts';
import { CodeObject, JavaList, StringBuilder } from './java-values.ts';
import { JavaClass, luajava } from './luajava.ts';
import type { Script } from './script.ts';
import { Speaker } from './speaker.ts';

const CLASSES = ['ConversationStates', 'ConversationPhrases', 'Direction', 'DaylightPhase', 'MathHelper'];

/** Custom code that uses no other globals runs in any script. `game` is not one, as its zone is the last script's. */
export const SERVER_GLOBALS: ReadonlySet<string> = new Set([
  ...CLASSES,
  ...'CollisionAction SkinColor Region Color luajava'.split(' '),
  ...'logger entities properties quests actions conditions merchants arrays grammar'.split(' '),
  ...'assert bit32 coroutine error getmetatable io ipairs math next os pairs pcall print rawequal rawget'.split(' '),
  ...'rawlen rawset select setmetatable string table tonumber tostring type xpcall'.split(' '),
]);

export function globalsOf(script: Script): Record<string, Value> {
  const { run } = script;
  const { functions, libraries } = standardLibrary(run);
  const all = (call: Call): Value | undefined => combination(script, 'AndCondition', 'condition', call);
  const not = (call: Call): Value | undefined => negation(script, call);
  return {
    ...functions,
    ...Object.fromEntries(CLASSES.map((name) => [name, new JavaClass(script, name)])),
    pairs: new NativeFunction((call) => {
      warnOfOrder(script, call);
      return functions.pairs.callItself(call);
    }),
    grammar: new Library({
      plnoun: ({ args: [amount, noun] }) =>
        typeof amount === 'number' && typeof noun === 'string' ? nounFor(amount, noun) : undefined,
    }),
    math: new Library(libraries.math),
    string: new Library({ ...libraries.string, builder: (call) => builder(script, call) }),
    table: new Library({ ...libraries.table, concat: (call) => append(script, call), join }),
    luajava: luajava(script),
    logger: new Library({ info: () => null, warn: () => null, error: () => null }),
    game: game(script),
    entities: entities(script),
    arrays: new Library({
      toList: ({ args }) => {
        const items = itemsOf(args[0]);
        return items && new JavaList(run, [...items], true);
      },
    }),
    conditions: new Library({
      create: (call) => create(script, 'condition', call),
      notCondition: not,
      notC: not,
      andCondition: all,
      andC: all,
      orC: (call) => combination(script, 'OrCondition', 'condition', call),
    }),
    actions: new Library({
      create: (call) => create(script, 'action', call),
      multiple: (call) => combination(script, 'MultipleActions', 'action', call),
      clearQuest: ({ args: [slot] }) =>
        typeof slot === 'string' ? new CodeObject({ type: 'SetQuestAction', args: [slot, null] }) : undefined,
    }),
  };
}

function warnOfOrder(script: Script, { args: [subject], node }: Call): void {
  const table = knownTable(subject);
  if (!table || table.keys().filter((key) => typeof key !== 'number').length < 2) return;
  script.warn('not-followed', 'This table is taken in its written order. The server’s pairs has another.', node);
}

function game(script: Script): Library {
  return new Library({
    setZone: ({ args: [zone], node }) => {
      script.zone = typeof zone === 'string' ? zone : undefined;
      if (script.zone === undefined) script.warn('not-followed', 'This zone could not be worked out.', node);
      return true;
    },
    add: ({ args: [entity] }) => {
      if (entity instanceof Speaker) entity.enterZone();
      return null;
    },
  });
}

function entities(script: Script): Library {
  const named = (name: Value | undefined, { node }: Call, onlyAdds = false): Speaker | undefined => {
    if (typeof name === 'string') return new Speaker(script, name, node, onlyAdds);
    if (!onlyAdds) script.warn('not-followed', 'The name of this NPC could not be worked out.', node);
    return undefined;
  };
  return new Library({
    createSpeakerNPC: (call) => named(call.args[0], call),
    getNPC: (call) =>
      script.speakers.find(({ table }) => table.name === call.args[0]) ?? named(call.args[0], call, true),
    create: (call) => {
      const definition = knownTable(call.args[0]);
      if (!definition || asText(definition.get('type'))?.toLowerCase() !== 'speakernpc') return undefined;
      const speaker = named(definition.get('name'), call);
      for (const [method, ...args] of callsOf(definition)) {
        if (args[0] !== null) speaker?.callMethod(method, { ...call, args });
      }
      return speaker;
    },
  });
}

/** The calls that a later server makes for the definition given to `entities:create`, in its order. */
function callsOf(definition: LuaTable): [string, ...Value[]][] {
  const at = (...keys: Value[]): Value =>
    keys.reduce<Value>((value, key) => (value instanceof LuaTable ? value.get(key) : value), definition);
  const start = at('pos') === null ? ['path', 'nodes', 1] : ['pos'];
  const greeting = definition.get('greeting');
  return [
    ['setEntityClass', at('class')],
    ['setDescription', at('description')],
    ['setPosition', at(...start, 1), at(...start, 2)],
    ['addGreeting', at('greeting', 'text'), knownTable(greeting)?.get('action') ?? null],
    ['addQuest', at('replies', 'quest')],
    ['addJob', at('replies', 'job')],
    ['addHelp', at('replies', 'help')],
    ['addOffer', at('replies', 'offer')],
    ['addGoodbye', at('replies', 'bye')],
  ];
}

function builder({ run }: Script, call: Call): Value | undefined {
  const made = new StringBuilder(run);
  return call.args.length === 0 ? made : made.callMethod('append', call);
}

/** The server's `table.concat` adds one table's values to another. */
function append({ run }: Script, { args }: Call): null | undefined {
  const [table, added] = [knownTable(args[0]), itemsOf(args[1])];
  if (!table || !added) return undefined;
  const { length } = table.sequence();
  added.forEach((value, index) => table.set(length + index + 1, value));
  run.changing(table);
  return null;
}

function join({ args: [table, separator] }: Call): string | undefined {
  const parts = itemsOf(table)?.map(asText);
  return typeof separator === 'string' && parts?.every((part) => part !== undefined)
    ? parts.join(separator)
    : undefined;
}
