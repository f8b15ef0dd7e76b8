// What the player has just said, and what the NPC says back. Outside an NPC's turn there is no line to test.
import { readSlot } from '../../quest-slots.ts';
import type { Situation } from '../../situation.ts';
import { fillBrackets, trimAsJava, wholeIn } from '../../stendhal/text.ts';
import { speak, stendhalCalls, TEXT } from './shared.ts';

const LARGEST_NUMBER = 2 ** 31 - 1;

function daylightAt(time: number): string {
  const hour = new Date(time).getUTCHours();
  if (hour === 3) return 'sunrise';
  if (hour === 21) return 'sunset';
  return hour > 3 && hour < 21 ? 'day' : 'night';
}

function placeholder(situation: Situation, key: string): string | undefined {
  if (key === 'name') return situation.player.name;
  if (key === 'daylightphase') return daylightAt(situation.now);
  const [, slot, part] = /^quest\.([^:]*)(?::(.*))?$/s.exec(key) ?? [];
  if (slot === undefined) return undefined;
  return readSlot(situation, slot, part === undefined ? undefined : (wholeIn(part) ?? 0));
}

export const TALK_CALLS = stendhalCalls([
  {
    name: 'say',
    label: 'Say something',
    parameters: [TEXT],
    wording: (text) => `say “${text}”`,
    run: (situation, text: string) =>
      speak(
        situation,
        fillBrackets(text, (key) => placeholder(situation, key)),
      ),
  },
  {
    name: 'emote',
    label: 'Emote',
    parameters: [TEXT, { name: 'at the player', type: 'flag', fallback: true }],
    wording: (text, atPlayer) => `emote “${text}”${atPlayer === 'true' ? ' at the player' : ''}`,
    run: (situation, text: string, atPlayer: boolean) =>
      speak(situation, `!me ${trimAsJava(text)}${atPlayer ? ` ${situation.player.name}` : ''}`),
  },
  {
    name: 'emote_around',
    label: 'Emote around the player’s name',
    parameters: [TEXT, { name: 'text after', type: 'text' }],
    wording: (text, after) => `emote “${text} … ${after}”`,
    run: (situation, text: string, after: string) =>
      speak(situation, `!me ${trimAsJava(text)} ${situation.player.name} ${trimAsJava(after)}`),
  },
  {
    name: 'complain',
    label: 'Say what was not understood',
    parameters: [],
    wording: () => 'say what was not understood',
    run({ talk }) {
      if (talk?.error !== undefined) talk.say(`Sorry, I did not understand you. ${talk.error}`);
    },
  },
  {
    name: 'goodbye',
    label: 'Be the NPC’s goodbye',
    parameters: [],
    wording: () => 'goodbye',
    run: () => undefined,
  },
  {
    name: 'greets',
    label: 'The greeting names no one else',
    result: 'boolean',
    parameters: [{ name: 'name', type: 'text' }],
    wording: (name) => `greets ${name}`,
    run: ({ talk }, name: string) => talk?.addresses(name) ?? true,
  },
  {
    name: 'line_has_error',
    label: 'The line was not understood',
    result: 'boolean',
    parameters: [],
    wording: () => 'line has an error',
    run: ({ talk }) => talk?.error !== undefined,
  },
  {
    name: 'line_has_number',
    label: 'The line holds a number',
    result: 'boolean',
    parameters: [
      { name: 'least', type: 'whole', fallback: 0 },
      { name: 'most', type: 'whole', fallback: LARGEST_NUMBER },
    ],
    wording: (least, most) => `line has a number from ${least}${most === String(LARGEST_NUMBER) ? '' : ` to ${most}`}`,
    run: ({ talk }, least: number, most: number) =>
      talk?.numbers.length === 1 && talk.numbers.every((number) => number >= least && number <= most),
  },
  {
    name: 'trigger_is',
    label: 'The trigger is one of',
    result: 'boolean',
    parameters: [{ name: 'word', type: 'text', repeats: true }],
    wording: (...words) => `trigger is ${words.join(' / ') || '…'}`,
    run: ({ talk }, ...words: string[]) => talk?.triggerIsOneOf(words) ?? false,
  },
  {
    name: 'player_emotes',
    label: 'The player emotes at the NPC',
    result: 'boolean',
    parameters: [TEXT],
    wording: (text) => `player emotes “${text}”`,
    run({ talk }, text: string) {
      if (!talk) return false;
      const line = trimAsJava(talk.line);
      return (
        line.startsWith('!me') &&
        line.includes(trimAsJava(text)) &&
        line.toLowerCase().includes(talk.npcName.toLowerCase())
      );
    },
  },
]);
