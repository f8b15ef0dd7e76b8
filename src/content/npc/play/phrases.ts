const FINISH = ['done', 'finish', 'complete'];
const QUEST = ['task', 'quest', 'favor', 'favour'];

/** The engine's `ConversationPhrases`, each without its `_MESSAGES`. A transition holds their words, in this order. */
export const PHRASE_LISTS = {
  GREETING: ['hi', 'hello', 'hallo', 'greetings', 'hola'],
  JOB: ['job', 'work', 'occupation'],
  HELP: ['help', 'ayuda'],
  QUEST_FINISH: [...QUEST, ...FINISH],
  QUEST,
  FINISH,
  ABORT: ['another', 'abort'],
  OFFER: ['offer', 'deal', 'trade'],
  YES: ['yes', 'ok', 'yep', 'sure'],
  NO: ['|EXACT|ICASE|no', 'nope', 'nothing', 'none'],
  GOODBYE: ['bye', 'goodbye', 'farewell', 'cya', 'adios'],
  PURCHASE: ['buy', 'purchase'],
};

export type PhraseList = keyof typeof PHRASE_LISTS;

/** A whole phrase list, or one trigger that is part of none. */
export interface TriggerGroup {
  list?: PhraseList;
  triggers: string[];
}

/** Finds the phrase lists among a row's triggers, keeping their order. */
export function groupTriggers(triggers: readonly string[]): TriggerGroup[] {
  const lists = Object.keys(PHRASE_LISTS) as PhraseList[];
  const groups: TriggerGroup[] = [];
  for (let start = 0; start < triggers.length;) {
    const list = lists.find((name) => PHRASE_LISTS[name].every((word, index) => triggers[start + index] === word));
    const end = start + (list ? PHRASE_LISTS[list].length : 1);
    groups.push({ list, triggers: triggers.slice(start, end) });
    start = end;
  }
  return groups;
}
