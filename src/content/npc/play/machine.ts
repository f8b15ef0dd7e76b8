// The table that the engine holds once all of an NPC's rows have been added.
import type { Id } from '../../../core/ids.ts';
import { ResultCache } from '../../../core/memo.ts';
import type { World } from '../../../world/world.ts';
import type { Library } from '../../library.ts';
import type { Npc, Transition } from '../model.ts';
import { callsNamed, textsOf } from './calls.ts';
import { equalityKey } from './equality.ts';
import { parseTrigger, surelyMatches, type Trigger } from './language/trigger.ts';
import { WordList } from './language/word-list.ts';
import { vocabularyOf } from './vocabulary.ts';

/** A row as the engine holds it. */
export interface Rule {
  row: Transition;
  /** The row's place in the document. */
  index: number;
  triggers: Trigger[];
  /** A later duplicate may have changed it. */
  reply: string | null;
  /** The same for conditions that the engine takes as equal. */
  conditionKey: string;
}

/** A row with the state, the condition and a trigger of an earlier one. */
export interface Duplicate {
  row: Transition;
  earlier: Rule;
  trigger: Trigger;
  /** Its actions are equal too, so the engine does not add it. */
  discarded: boolean;
}

export interface Machine {
  /** By state, in table order. */
  rules: ReadonlyMap<Id, Rule[]>;
  duplicates: Duplicate[];
  /** Has learnt the words of the triggers. */
  words: WordList;
}

const machines = new ResultCache<Transition[], Machine>();

export function machineOf({ transitions }: Npc, library: Library): Machine {
  const vocabulary = vocabularyOf(library);
  return machines.get(transitions, [vocabulary], () => {
    const builder = new MachineBuilder(library, new WordList(vocabulary));
    transitions.forEach((row, index) => builder.add(row, index));
    return { rules: builder.rules, duplicates: builder.duplicates, words: builder.words };
  });
}

/** The rules of one state that have one condition, indexed, as a new trigger is compared with all of them. */
interface Peers {
  firstByText: Map<string, Rule>;
  flagged: { rule: Rule; trigger: Trigger }[];
}

class MachineBuilder {
  readonly rules = new Map<Id, Rule[]>();
  readonly duplicates: Duplicate[] = [];
  readonly words: WordList;
  private readonly peers = new Map<string, Peers>();
  private readonly parsed = new Map<string, Trigger>();
  private readonly world: World;

  constructor(world: World, words: WordList) {
    this.world = world;
    this.words = words;
  }

  add(row: Transition, index: number): void {
    // The words in this condition are parsed, and so learnt, when it is made.
    for (const word of textsOf(callsNamed(row, 'trigger_is'))) this.parse(word);
    const conditionKey = equalityKey(row.condition, this.world) ?? `row ${index}`;
    const rule: Rule = { row, index, triggers: [], reply: row.reply, conditionKey };
    const peers = entryOf(this.peers, `${row.state} ${conditionKey}`, { firstByText: new Map(), flagged: [] });
    for (const written of row.triggers) {
      const trigger = this.parse(written);
      const earlier = firstMatching(trigger, peers);
      if (earlier) {
        const actionKey = equalityKey(row.actions, this.world);
        const discarded = actionKey !== undefined && actionKey === equalityKey(earlier.row.actions, this.world);
        earlier.reply = mergedReply(earlier.reply, row.reply);
        this.duplicates.push({ row, earlier, trigger, discarded });
        if (discarded) return;
      }
      rule.triggers.push(trigger);
    }
    if (rule.triggers.length > 0) entryOf(this.rules, row.state, []).push(rule);
    for (const trigger of rule.triggers) {
      if (trigger.flags.length > 0) peers.flagged.push({ rule, trigger });
      else entryOf(peers.firstByText, trigger.original, rule);
    }
  }

  /** The engine reads each text once, so words that are learnt later do not change it. */
  private parse(written: string): Trigger {
    return this.parsed.get(written) ?? entryOf(this.parsed, written, parseTrigger(written, this.words));
  }
}

function entryOf<Entry>(map: Map<string, Entry>, key: string, fallback: NoInfer<Entry>): Entry {
  const entry = map.get(key) ?? fallback;
  map.set(key, entry);
  return entry;
}

function firstMatching(added: Trigger, { firstByText, flagged }: Peers): Rule | undefined {
  const plain = firstByText.get(added.original);
  const other = flagged.find(({ trigger }) => surelyMatches(added, trigger, 'exact'))?.rule;
  return plain && other && other.index < plain.index ? other : (plain ?? other);
}

function mergedReply(earlier: string | null, later: string | null): string | null {
  return earlier !== null && later !== null && !earlier.includes(later) ? `${earlier} ${later}` : later;
}
