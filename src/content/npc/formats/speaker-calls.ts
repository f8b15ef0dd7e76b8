// What the methods of the engine's SpeakerNPC add to its table, whichever language calls them.
import { PHRASE_LISTS } from '../play/phrases.ts';
import { ENGINE_STATES } from '../play/states.ts';
import { type Code, GOODBYE_CLASS, type Row } from './table.ts';

/** An argument, as far as an importer has worked it out. */
export type CallValue =
  | string
  | number
  | boolean
  | null
  /** An array or a collection. A phrase list is given as its words: see `phraseConstant`. */
  | CallValue[]
  /** A constant of `ConversationStates`, such as `IDLE`. */
  | { kind: 'state'; name: string }
  /** An `ExpressionMatcher`, by its simple class name. */
  | { kind: 'matcher'; className: string }
  | { kind: 'code'; code: Code }
  /** `text` is its source. In the place of a condition or an action it stands for `asCode`, the custom code to keep. */
  | { kind: 'unknown'; text: string; asCode?: Code };

interface SpeakerCall {
  method: string;
  /** The call is on `npc.getEngine()`, whose methods take other arguments. */
  onEngine?: boolean;
  /** The greeting's condition holds it. */
  npcName: string;
  args: readonly CallValue[];
}

/** `problem` is a clause such as "its reply (text) could not be worked out". */
type CallResult = { rows: Row[] } | { problem: string };

/** The condition that `addGreeting` gives its row. */
const GREETING_CLASS = 'GreetingMatchesNameCondition';

/** Every parameter that these methods have, as the rows need it. */
interface Given {
  states: string[];
  triggers: string[];
  flags: string;
  condition: Code | null;
  secondary: boolean;
  next: string | null;
  reply: string | null;
  action: Code | null;
  label: string;
  playerAct: string;
  npcAct: string;
}

type Parameter = keyof Given;

interface Method {
  /** The overloads, of which the first that fits is taken. */
  forms: Parameter[][];
  defaults?: (npcName: string) => Partial<Given>;
  /** Changes a row for which the parameters are not simply its fields. */
  finish?: (row: Row, given: Given) => Row;
}

const ATTENDING = { states: ['ATTENDING'], next: 'ATTENDING' };
const EMOTING = { states: ['IDLE', 'ATTENDING'], triggers: ['!me '] };
const RESULT: Parameter[] = ['next', 'reply', 'action'];

const replyTo = (triggers: string[]): Method => ({ forms: [['reply']], defaults: () => ({ ...ATTENDING, triggers }) });
const emote = (npcAct: string): Code => ({ type: 'NPCEmoteAction', args: [npcAct] });
const onEmote = (row: Row, { playerAct }: Given): Row => ({
  ...row,
  condition: { type: 'EmoteCondition', args: [playerAct] },
  nextState: row.state,
});

const NPC_METHODS = new Map<string, Method>(
  Object.entries<Method>({
    add: {
      forms: [
        ['states', 'triggers', ...RESULT],
        ['states', 'triggers', 'condition', ...RESULT],
        ['states', 'triggers', ...RESULT, 'label'],
        ['states', 'triggers', 'condition', ...RESULT, 'label'],
        ['states', 'triggers', 'condition', 'secondary', ...RESULT],
      ],
    },
    addMatching: { forms: [['states', 'triggers', 'flags', 'condition', ...RESULT]] },
    addGreeting: {
      forms: [[], ['reply'], ['reply', 'action']],
      defaults: (npcName) => ({
        states: ['IDLE'],
        triggers: PHRASE_LISTS.GREETING,
        condition: { type: GREETING_CLASS, args: [npcName] },
        secondary: true,
        next: 'ATTENDING',
        reply: 'Greetings! How may I help you?',
      }),
    },
    addReply: {
      forms: [
        ['triggers', 'reply'],
        ['triggers', 'reply', 'action'],
      ],
      defaults: () => ATTENDING,
    },
    addJob: replyTo(PHRASE_LISTS.JOB),
    addHelp: replyTo(PHRASE_LISTS.HELP),
    addQuest: replyTo(PHRASE_LISTS.QUEST),
    addOffer: replyTo(PHRASE_LISTS.OFFER),
    addGoodbye: {
      forms: [[], ['reply']],
      defaults: () => ({
        states: ['ANY'],
        triggers: PHRASE_LISTS.GOODBYE,
        next: 'IDLE',
        reply: 'Bye.',
        action: { type: 'custom', args: [GOODBYE_CLASS] },
      }),
    },
    addEmotion: {
      forms: [['triggers', 'npcAct']],
      defaults: () => EMOTING,
      finish: (row, { npcAct }) => ({ ...row, nextState: row.state, action: emote(npcAct) }),
    },
    addEmotionReply: {
      forms: [['playerAct', 'npcAct']],
      defaults: () => EMOTING,
      finish: (row, given) => ({ ...onEmote(row, given), action: emote(given.npcAct) }),
    },
    addReplyOnEmotion: { forms: [['playerAct', 'reply']], defaults: () => EMOTING, finish: onEmote },
  }),
);

const ENGINE_METHODS = new Map<string, Method>(
  Object.entries<Method>({
    add: {
      forms: [
        ['states', 'triggers', 'condition', 'secondary', ...RESULT],
        ['states', 'triggers', 'condition', 'secondary', ...RESULT, 'label'],
      ],
    },
    addMatching: { forms: [['states', 'triggers', 'flags', 'condition', 'secondary', ...RESULT]] },
  }),
);

const MATCHER_FLAGS = new Map([
  ['ExactExprMatcher', '|EXACT|'],
  ['CaseInsensitiveExprMatcher', '|EXACT|ICASE|'],
  ['SimilarExprMatcher', '|SIMILAR|'],
  ['JokerExprMatcher', '|JOKER|'],
]);

type Tagged = Extract<CallValue, { kind: string }>;

function isKind<Kind extends Tagged['kind']>(value: CallValue, kind: Kind): value is Extract<Tagged, { kind: Kind }> {
  return typeof value === 'object' && value !== null && 'kind' in value && value.kind === kind;
}

type Read<Value> = (value: CallValue) => Value | undefined;

const text: Read<string> = (value) => (typeof value === 'string' ? value : undefined);
const state: Read<string> = (value) =>
  isKind(value, 'state') && ENGINE_STATES.includes(value.name) ? value.name : undefined;
const code: Read<Code> = (value) =>
  isKind(value, 'code') ? value.code : isKind(value, 'unknown') ? value.asCode : undefined;
const matcher: Read<string> = (value) => (isKind(value, 'matcher') ? MATCHER_FLAGS.get(value.className) : undefined);

function orNull<Value, Absent>(read: Read<Value>, absent: Absent): Read<Value | Absent> {
  return (value) => (value === null ? absent : read(value));
}

function oneOrMore(read: Read<string>): Read<string[]> {
  return (value) => {
    const items = (Array.isArray(value) ? value : [value]).map(read);
    return items.every((item) => item !== undefined) ? items : undefined;
  };
}

const PARAMETERS: { [Name in Parameter]: { noun: string; read: Read<Given[Name]> } } = {
  states: { noun: 'state', read: oneOrMore(state) },
  triggers: { noun: 'trigger', read: oneOrMore(text) },
  flags: { noun: 'matcher', read: orNull(matcher, '') },
  condition: { noun: 'condition', read: orNull(code, null) },
  secondary: { noun: 'secondary flag', read: (value) => (typeof value === 'boolean' ? value : undefined) },
  next: { noun: 'next state', read: orNull(state, null) },
  reply: { noun: 'reply', read: orNull(text, null) },
  action: { noun: 'action', read: orNull(code, null) },
  label: { noun: 'label', read: orNull(text, '') },
  playerAct: { noun: 'emote', read: text },
  npcAct: { noun: 'emote', read: text },
};

const NOTHING_GIVEN: Given = {
  states: [],
  triggers: [],
  flags: '',
  condition: null,
  secondary: false,
  next: null,
  reply: null,
  action: null,
  label: '',
  playerAct: '',
  npcAct: '',
};

/** Whether a method of that name adds rows. `addWaitMessage` and `addInitChatMessage` add none. */
export function addsRows(method: string, onEngine = false): boolean {
  return (onEngine ? ENGINE_METHODS : NPC_METHODS).has(method);
}

/** The value of a field of `ConversationPhrases`, such as `YES_MESSAGES`. */
export function phraseConstant(field: string): string | string[] | undefined {
  if (field === 'NO_EXPRESSION') return PHRASE_LISTS.NO[0];
  if (field === 'EMPTY') return [];
  return Object.entries(PHRASE_LISTS).find(([name]) => field === `${name}_MESSAGES`)?.[1];
}

/** The rows that a call adds, in order, before the engine merges duplicates. */
export function rowsOfCall({ method: name, onEngine, npcName, args }: SpeakerCall): CallResult {
  const method = (onEngine ? ENGINE_METHODS : NPC_METHODS).get(name);
  const readings = (method?.forms ?? []).filter((form) => form.length === args.length).map((form) => read(form, args));
  const [best] = readings.sort((a, b) => a.problems.length - b.problems.length);
  if (!method || !best) return { problem: `the engine has no ${name} that takes ${args.length} arguments` };
  if (best.problems.length > 0) return { problem: `its ${best.problems.join(' and its ')} could not be worked out` };
  const given = { ...NOTHING_GIVEN, ...method.defaults?.(npcName), ...best.given };
  return { rows: given.states.map((from) => (method.finish ?? ((row) => row))(rowOf(from, given), given)) };
}

function read(form: Parameter[], args: readonly CallValue[]): { given: Partial<Given>; problems: string[] } {
  const given: Partial<Given> = {};
  const problems: string[] = [];
  form.forEach((parameter, index) => {
    const argument = args[index] ?? null;
    const value = PARAMETERS[parameter].read(argument);
    if (value === undefined) problems.push(PARAMETERS[parameter].noun + hintAt(argument));
    else Object.assign(given, { [parameter]: value });
  });
  return { given, problems };
}

const LONGEST_HINT = 60;

function hintAt(value: CallValue): string {
  if (Array.isArray(value)) return value.map(hintAt).find((hint) => hint !== '') ?? '';
  if (isKind(value, 'state') && !ENGINE_STATES.includes(value.name)) return ` (${value.name})`;
  if (!isKind(value, 'unknown')) return '';
  const source = value.text.replace(/\s+/g, ' ');
  return ` (${source.length > LONGEST_HINT ? `${source.slice(0, LONGEST_HINT)}…` : source})`;
}

function rowOf(from: string, { triggers, flags, condition, secondary, next, reply, action, label }: Given): Row {
  const flagged = triggers.map((trigger) => flags + trigger);
  return { state: from, triggers: flagged, condition, secondary, nextState: next, reply, action, label };
}
