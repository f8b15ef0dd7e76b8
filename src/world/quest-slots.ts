// A quest slot is a text, or absent. It may hold several parts between semicolons; the first says how far the quest is.
import { own, withEntry } from '../core/records.ts';
import { PlayFault, type Situation } from './situation.ts';
import { fillBrackets, splitAsJava } from './stendhal/text.ts';

/** In place of a part's number. */
export const WHOLE_SLOT = -1;

/** Play gives up past this, where the server would fill its memory with semicolons. */
const LAST_PART = 100_000;

/** Stendhal fills in `[year]`, and `[seasonyear]`, which turns in March. Dialogues take a name as it is. */
function keyOf({ talk, now }: Situation, slot: string): string {
  if (!talk) return slot;
  return fillBrackets(slot, (key) => {
    const date = new Date(now);
    const year = date.getUTCFullYear() - (key === 'seasonyear' && date.getUTCMonth() < 2 ? 1 : 0);
    return key === 'year' || key === 'seasonyear' ? String(year).slice(2) : undefined;
  });
}

/** Undefined when the slot is absent. A part past the end is empty. */
export function readSlot(situation: Situation, slot: string, part = WHOLE_SLOT): string | undefined {
  const key = keyOf(situation, slot);
  const text = own(situation.consult(`quests:${key}`).quests, key);
  return text === undefined || part < 0 ? text : (text.split(';')[part] ?? '');
}

/** Undefined when the slot is absent or ends before this part. */
export function existingPart(situation: Situation, slot: string, part: number): string | undefined {
  const text = readSlot(situation, slot);
  return text === undefined ? undefined : splitAsJava(text, ';')[part];
}

/** Undefined removes the slot, or blanks the part. */
export function writeSlot(situation: Situation, slot: string, text: string | undefined, part = WHOLE_SLOT): void {
  const whole = part < 0 ? text : withPart(readSlot(situation, slot) ?? '', part, text ?? '');
  const key = keyOf(situation, slot);
  situation.change({ quests: withEntry(situation.consult(`quests:${key}`).quests, key, whole) });
}

function withPart(whole: string, part: number, text: string): string {
  if (part > LAST_PART) throw new PlayFault(`Part ${part} is past the last that can be played, ${LAST_PART}.`);
  const parts = splitAsJava(whole, ';');
  parts[part] = text;
  return parts.join(';');
}
