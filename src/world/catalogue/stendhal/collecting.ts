// Quests that keep in their slot what the player has to bring: one `wood=5`, or a list such as `wood=5;iron=2`.
import { readSlot, writeSlot } from '../../quest-slots.ts';
import { PlayFault, type Situation } from '../../situation.ts';
import { asKeyword, enumerated, nounFor, withAmount, withArticle } from '../../stendhal/nouns.ts';
import { fillBrackets, splitAsJava, wholeIn } from '../../stendhal/text.ts';
import type { Value } from '../../values.ts';
import { itemName } from '../../world.ts';
import { ITEM, measured } from '../items.ts';
import { SLOT } from '../quests.ts';
import { drop } from './inventory.ts';
import { PART_OR_FIRST, PART_OR_WHOLE, speak, stendhalCalls, TEXT, wordSlot } from './shared.ts';

interface Request {
  item: string;
  amount: number;
}

function requestIn(situation: Situation, slot: string, part: number): Request | undefined {
  const [item, amount] = readSlot(situation, slot, part)?.split('=') ?? [];
  return item === undefined ? undefined : { item, amount: wholeIn(amount) ?? 1 };
}

function sayRequest(situation: Situation, text: string, { item, amount }: Request): void {
  const phrases = new Map([
    ['item', withAmount(amount, item)],
    ['#item', asKeyword(amount, item)],
    ['the item', `the ${nounFor(amount, item)}`],
  ]);
  speak(
    situation,
    fillBrackets(text, (key) => phrases.get(key)),
  );
}

/** In alphabetical order. An entry that is no `item=n`, such as a leading `start`, is left out. */
function amountsIn(pairs: string[][], slot: string): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const [item = '', text] of pairs) {
    const amount = wholeIn(text);
    if (amount === undefined) throw new PlayFault(`In quest ${slot}, the amount of ${item} is not a whole number.`);
    amounts.set(item, (amounts.get(item) ?? 0) + amount);
  }
  return new Map([...amounts].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A list with semicolons. For such a list, the engine counts parts between commas. */
function listIn(situation: Situation, slot: string, part: number): Map<string, number> {
  const list = splitAsJava(readSlot(situation, slot) ?? '', ',')[part];
  if (list === undefined) throw new PlayFault(`Quest ${slot} has no part ${part} between commas.`);
  const pairs = list.split(';').map((entry) => splitAsJava(entry, '='));
  return amountsIn(
    pairs.filter((pair) => pair.length === 2),
    slot,
  );
}

function commaListIn(situation: Situation, slot: string, part: number): Map<string, number> {
  const pairs = (readSlot(situation, slot, part) ?? '').split(',').map((entry) => splitAsJava(entry, '='));
  return amountsIn(
    pairs.filter((pair) => pair.length > 1),
    slot,
  );
}

export const COLLECTING_CALLS = stendhalCalls([
  {
    name: 'collect_item',
    label: 'Collect an item of a quest’s list',
    parameters: [
      ITEM,
      SLOT,
      { name: 'reply when more is needed', type: 'text' },
      { name: 'reply when not needed', type: 'text' },
      { name: 'last action', type: 'action' },
      { name: 'last state', type: 'state' },
    ],
    wording: (item, slot, _more, _needless, action, state) =>
      `collect ${item} for quest ${slot}; at last ${action} → ${state}`,
    run(situation, item: Value, slot: string, more: string, needless: string, finish: () => void, state: string) {
      const name = typeof item === 'string' ? item : itemName(situation.world, item);
      const missing = listIn(situation, slot, 0);
      const needed = missing.get(name) ?? 0;
      if (needed <= 0) return speak(situation, needless);
      const brought = measured(situation, item, needed) >= needed ? needed : measured(situation, item);
      if (brought === 0) return speak(situation, `You don't have ${withArticle(name)} with you!`);
      drop(situation, item, brought);
      if (brought < needed) missing.set(name, needed - brought);
      else missing.delete(name);
      writeSlot(situation, slot, Array.from(missing, (entry) => entry.join('=')).join(';'));
      if (missing.size > 0) return speak(situation, more);
      finish();
      situation.talk?.enter(state);
    },
  },
  {
    name: 'say_missing_items',
    label: 'Say what is left of a quest’s list',
    parameters: [SLOT, TEXT, { ...PART_OR_FIRST, least: -1 }, { name: 'commas', type: 'flag', fallback: false }],
    wording: (slot, text) => `say “${text}” with the list of quest ${slot}`,
    run(situation, slot: string, text: string, part: number, commas: boolean) {
      if (readSlot(situation, slot) === undefined) return;
      const missing = (commas ? commaListIn : listIn)(situation, slot, part);
      const items = enumerated(Array.from(missing, ([item, amount]) => asKeyword(amount, item)));
      speak(
        situation,
        fillBrackets(text, (key) => (key === 'items' ? items : undefined)),
      );
    },
  },
  {
    name: 'request_random_item',
    label: 'Ask for a random item',
    parameters: [SLOT, { name: 'items', type: 'amounts' }, TEXT, PART_OR_WHOLE],
    wording: (slot, items, _text, part) => `ask for one of ${items} in ${wordSlot(slot, part)}`,
    run(situation, slot: string, items: ReadonlyMap<string, number[]>, text: string, part: number) {
      const [item, [amount = 1] = []] = [...items][situation.randomBelow(items.size)] ?? [];
      if (item === undefined) throw new PlayFault('There are no items to ask for.');
      sayRequest(situation, text, { item, amount });
      writeSlot(situation, slot, `${item}=${amount}`, part);
    },
  },
  {
    name: 'has_requested_item',
    label: 'Has the item that was asked for',
    result: 'boolean',
    parameters: [SLOT, PART_OR_WHOLE],
    wording: (slot, part) => `has the item of ${wordSlot(slot, part)}`,
    run(situation, slot: string, part: number) {
      const request = requestIn(situation, slot, part);
      const least = Math.max(1, request?.amount ?? 1);
      return request !== undefined && measured(situation, request.item, least) >= least;
    },
  },
  {
    name: 'say_requested_item',
    label: 'Say which item was asked for',
    parameters: [SLOT, TEXT, PART_OR_WHOLE],
    wording: (slot, text, part) => `say “${text}” with the item of ${wordSlot(slot, part)}`,
    run(situation, slot: string, text: string, part: number) {
      const request = requestIn(situation, slot, part);
      if (request) sayRequest(situation, text, request);
    },
  },
  {
    name: 'drop_requested_item',
    label: 'Take the item that was asked for',
    parameters: [SLOT, PART_OR_WHOLE],
    wording: (slot, part) => `take the item of ${wordSlot(slot, part)}`,
    run(situation, slot: string, part: number) {
      const request = requestIn(situation, slot, part);
      if (request) drop(situation, request.item, request.amount);
    },
  },
]);
