// Keeps to the few forms that the server's bridge from Lua to Java takes as they are meant.
import { quote } from '../../../../../source/lua/writing.ts';
import { call, type Piece } from '../../code-export/layout.ts';
import type { PlannedRow } from '../../code-export/plan.ts';
import { NPC_PACKAGE, PAIR_CLASS, RowWriter, simpleName } from '../../code-export/row-writer.ts';
import { isCode, type Role, type Signature } from '../../convert/signatures.ts';
import type { Code } from '../../table.ts';

const GLOBAL_CLASSES = ['ConversationStates', 'ConversationPhrases', 'Direction', 'DaylightPhase'];

const maker = (role: Role): string => `local function ${role}(class, ...)
	return luajava.newInstance("${NPC_PACKAGE}.${role}." .. class, ...)
end`;

/** The local functions that a script may need. */
const HELPERS = {
  condition: `-- conditions:create would turn a text such as "2" into a number, and cannot make an OrCondition.\n${maker('condition')}`,
  action: `-- actions:create would turn a text such as "2" into a number, and drop a nil.\n${maker('action')}`,
  list: `-- arrays:toList would turn a text such as "2" into a number.
local function list(items)
	local result = luajava.newInstance("java.util.ArrayList")
	for _, item in ipairs(items) do
		result:add(item)
	end
	return result
end`,
  map: `local function map(entries)
	local result = luajava.newInstance("java.util.LinkedHashMap")
	for _, entry in ipairs(entries) do
		result:put(entry[1], entry[2])
	end
	return result
end`,
  pair: `local function pair(first, second)
	return luajava.newInstance("${PAIR_CLASS}", first, second)
end`,
  missingCondition: `-- Stands in for code that could not be exported.
local function missingCondition(name)
	return conditions:create(function() return false end)
end`,
  missingAction: `-- Stands in for code that could not be exported.
local function missingAction(name)
	return actions:create(function() end)
end`,
};

type Helper = keyof typeof HELPERS;

function table(items: Piece[]): Piece {
  return { open: '{', items, close: '}' };
}

export class LuaRows extends RowWriter {
  protected readonly language = 'lua';
  protected readonly nothing = 'nil';
  protected readonly lineComment = '--';
  protected readonly quote = quote;
  protected readonly number = String;
  private readonly used = new Set<string>();

  /** The definitions that the rows written so far need. */
  helpers(): string[] {
    return Object.entries(HELPERS).flatMap(([name, definition]) => (this.used.has(name) ? definition : []));
  }

  statement(row: PlannedRow): Piece {
    const { shortcut, triggers } = row;
    // addReply would take a table for one trigger.
    if (shortcut && (triggers.length === 1 || !shortcut.given.includes('triggers'))) {
      const given = {
        triggers: () => quote(triggers.join()),
        reply: () => this.text(row.reply),
        action: () => this.code(row.action, 'action'),
      };
      const args = shortcut.given.map((key) => given[key]());
      return call(`npc:${shortcut.method}`, args);
    }
    const onEngine = row.secondary || row.label !== '';
    const words = triggers.map(quote);
    return call(onEngine ? 'npc:getEngine():add' : 'npc:add', [
      this.state(row.state),
      this.phrases(triggers) ?? (words.length === 1 ? words.join() : onEngine ? this.list(words) : table(words)),
      this.code(row.condition, 'condition'),
      ...(onEngine ? [String(row.secondary)] : []),
      row.nextState === null ? 'nil' : this.state(row.nextState),
      this.text(row.reply),
      this.code(row.action, 'action'),
      ...(onEngine ? [quote(row.label)] : []),
    ]);
  }

  private helper(name: Helper, args: Piece[]): Piece {
    this.used.add(name);
    return call(name, args);
  }

  protected constant(className: string, name: string): string {
    const global = simpleName(className);
    return `${GLOBAL_CLASSES.includes(global) ? global : `luajava.bindClass(${quote(className)})`}.${name}`;
  }

  protected construct({ type, args: values }: Code, { role, varargs }: Signature, args: Piece[]): Piece {
    if (!varargs) return this.helper(role, [quote(type), ...args]);
    // The arguments that fill an array must come as one table.
    const rest = args.slice(varargs.from);
    if (varargs.from > 0) return this.helper(role, [quote(type), ...args.slice(0, varargs.from), table(rest)]);
    this.used.add(role);
    return { open: `${role}(${quote(type)}, {`, items: rest, close: '})', stacked: values.every(isCode) };
  }

  protected list(items: Piece[]): Piece {
    this.used.add('list');
    return { open: 'list({', items, close: '})' };
  }

  protected pair(items: Piece[]): Piece {
    return this.helper('pair', items);
  }

  protected map(entries: [string, Piece][]): Piece {
    this.used.add('map');
    return { open: 'map({', items: entries.map(table), close: '})' };
  }

  protected missing(role: Role, name: string): Piece {
    return this.helper(role === 'action' ? 'missingAction' : 'missingCondition', [name]);
  }
}
