// The pure step of a conversation with an NPC.
import type { Id } from '../../../core/ids.ts';
import type { Effect } from '../../../world/effects.ts';
import { holds, perform } from '../../../world/expression/evaluate.ts';
import { type Circumstances, PlayFault, Situation } from '../../../world/situation.ts';
import type { Library } from '../../library.ts';
import { ANY, findNpc, IDLE, type Npc, type Transition } from '../model.ts';
import { callsNamed, statesNamed } from './calls.ts';
import { choose } from './choose.ts';
import { type Case, explainAnswer, explainSilence, stateName } from './explain.ts';
import { type Hearing, hearingOf, talkAbout } from './hearing.ts';
import { PatternFault } from './language/joker.ts';
import { isBlank } from './language/sentence.ts';
import { WordList } from './language/word-list.ts';
import { registerName } from './language/words.ts';
import { type Machine, machineOf, type Rule } from './machine.ts';
import { PHRASE_LISTS } from './phrases.ts';
import { engineNamesOf } from './states.ts';
import type { Conversation, NpcTurn, Speech } from './turn.ts';

const TIME_OUT_SECONDS = 30;

/** The player walks up to an NPC, which says nothing until it is spoken to. */
export function approach(library: Library, circumstances: Circumstances, npc: Id, state: Id = IDLE): NpcTurn {
  return take(library, circumstances, { npc, state, learnt: [], lastHeard: circumstances.now }, () => {});
}

export function hear(
  library: Library,
  circumstances: Circumstances,
  conversation: Conversation,
  line: string,
): NpcTurn {
  return take(library, circumstances, { ...conversation, lastHeard: circumstances.now }, (turn) => turn.hear(line));
}

/** Call it after the clock has moved. */
export function wait(library: Library, circumstances: Circumstances, conversation: Conversation): NpcTurn {
  return take(library, circumstances, conversation, (turn) => {
    const hasTimedOut = circumstances.now - conversation.lastHeard >= TIME_OUT_SECONDS * 1000;
    if (hasTimedOut) turn.end(`Silence for ${TIME_OUT_SECONDS} s`);
  });
}

export function leave(library: Library, circumstances: Circumstances, conversation: Conversation): NpcTurn {
  return take(library, circumstances, conversation, (turn) => turn.end('The player walks away'));
}

function take(
  library: Library,
  circumstances: Circumstances,
  conversation: Conversation,
  act: (turn: Turn) => void,
): NpcTurn {
  const npc = findNpc(library, conversation.npc);
  if (!npc) {
    const speech = { ...silenceIn(conversation), fault: 'This NPC no longer exists.' };
    return { circumstances, conversation, speech, effects: [] };
  }
  const turn = new Turn(library, npc, circumstances, conversation);
  try {
    act(turn);
    return turn.result();
  } catch (error) {
    if (error instanceof PlayFault) return turn.result(error.message);
    if (!(error instanceof PatternFault)) throw error;
    return turn.result(
      `${error.invalid ? 'The engine throws at a joker trigger' : 'In a joker trigger'}: ${error.message}.`,
    );
  }
}

/** Any other row with `goodbye()` is exported as an ordinary one, which sets no farewell. */
function isAddGoodbye(row: Transition): boolean {
  const { state, next, condition, secondary, label, actions, triggers } = row;
  const isPlain = state === ANY && next === IDLE && !condition && !secondary && label === '' && actions.length === 1;
  return (
    isPlain && callsNamed(row, 'goodbye').length > 0 && PHRASE_LISTS.GOODBYE.every((word) => triggers.includes(word))
  );
}

function silenceIn({ npc, state }: Conversation): Speech {
  return { kind: 'speech', npc, state, engineState: null, said: [], candidates: [] };
}

/** The working copy of one step. After a fault it holds what had happened until then, as the engine would. */
class Turn {
  private readonly library: Library;
  private readonly npc: Npc;
  private readonly situation: Situation;
  private readonly conversation: Conversation;
  private readonly speech: Speech;
  private readonly effects: Effect[] = [];
  private readonly hasLostState: boolean;

  constructor(library: Library, npc: Npc, circumstances: Circumstances, conversation: Conversation) {
    this.library = library;
    this.npc = npc;
    this.situation = new Situation(library, circumstances, (effect) => this.effects.push(effect));
    this.hasLostState = conversation.state !== null && !npc.states[conversation.state];
    this.conversation = { ...conversation, ...(this.hasLostState && { state: IDLE }) };
    this.speech = silenceIn(conversation);
  }

  hear(line: string): void {
    const { library, npc, situation, speech } = this;
    const { state } = this.conversation;
    const machine = machineOf(npc, library);
    const hearing = this.listen(line, machine);
    const choice = isBlank(hearing)
      ? { candidates: [], losses: [] }
      : choose(machine, state, hearing.term, ({ row }) => holds(row.condition, situation));
    const facts: Case = { world: library, npc, machine, state, hearing, choice };
    const { candidates } = choice;
    const fired = candidates[candidates.length > 1 ? situation.randomBelow(candidates.length) : 0];
    speech.candidates = candidates.map(({ rule }) => rule.index);
    if (fired) this.fire(fired.rule);
    speech.explanation = fired ? explainAnswer(facts, fired, this.conversation.state) : explainSilence(facts);
  }

  /** The engine ends a conversation with the text of the last `addGoodbye`, and fires no row. */
  end(cause: string): void {
    const { npc, conversation, speech } = this;
    if (conversation.state === IDLE) return;
    const goodbye = npc.transitions.findLast(isAddGoodbye);
    if (goodbye && goodbye.reply !== null) speech.said.push(goodbye.reply);
    const text = goodbye
      ? 'The NPC says the reply of its goodbye row, but the row does not fire.'
      : 'The NPC says nothing, because no row is a plain goodbye from any state with the action goodbye().';
    speech.explanation = {
      summary: `${cause} · ${stateName(npc, conversation.state)} → ${stateName(npc, IDLE)}`,
      details: [{ text, ...(goodbye && { row: goodbye.id }) }],
    };
    conversation.state = IDLE;
  }

  result(fault?: string): NpcTurn {
    const { npc, conversation, speech, effects } = this;
    const { state } = conversation;
    if (this.hasLostState) {
      const text = `The state that the NPC was in no longer exists, so it went back to ${stateName(npc, IDLE)}.`;
      speech.explanation ??= { summary: text, details: [] };
      speech.explanation.details.unshift({ text });
    }
    const engineState = (state !== null && engineNamesOf(npc.states).get(state)) || null;
    return {
      circumstances: this.situation.circumstances,
      conversation,
      speech: { ...speech, state, engineState, ...(fault !== undefined && { fault }) },
      effects,
    };
  }

  private listen(line: string, machine: Machine): Hearing {
    const { npc, conversation, situation, speech } = this;
    const known = new WordList(machine.words);
    registerName(known, situation.player.name, 'SUB-NAM');
    for (const word of conversation.learnt) known.learn(word);
    const hearing = hearingOf(line, known);
    conversation.learnt = [...conversation.learnt, ...hearing.words.learnt];
    situation.talk = {
      ...talkAbout(hearing, machine.words),
      npcName: npc.name,
      say: (text) => speech.said.push(text),
      enter(name) {
        const [state] = statesNamed(npc, name);
        if (!state) throw new PlayFault(`There is no state named “${name}”.`);
        conversation.state = state.id;
      },
    };
    return hearing;
  }

  private fire({ row, reply }: Rule): void {
    this.speech.fired = row.id;
    this.library.probe?.reach?.(this.npc.id, row.state, row.id);
    if (row.next !== null && !this.npc.states[row.next])
      throw new PlayFault('This row leads to a state that no longer exists.');
    if (reply !== null) this.speech.said.push(reply);
    this.conversation.state = row.next;
    for (const action of row.actions) perform(action, this.situation);
  }
}
