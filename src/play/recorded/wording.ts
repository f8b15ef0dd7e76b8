import type { Library } from '../../content/library.ts';
import type { Outcome, Recording, Step } from '../../content/playtest/model.ts';
import { defineCodes, type Diagnostic, type Place } from '../../core/diagnostics.ts';
import { duration } from '../../core/names.ts';
import { isRecord } from '../../core/records.ts';
import type { PlayerPatch } from '../../world/player.ts';
import { showValue } from '../../world/values.ts';
import { itemName } from '../../world/world.ts';
import { placesShownIn } from '../coverage.ts';
import { type Replayed, runOf } from './run.ts';

const report = defineCodes('test', {
  /** A step of a recorded playtest has another outcome than the one expected. */
  differs: 'warning',
  /** An input of a recorded playtest is no longer taken. */
  refused: 'warning',
});

export function wordInput({ input, chose }: Step, library: Library): string {
  switch (input.type) {
    case 'talk':
      return `Talk to ${library.documents[input.document]?.name ?? 'a deleted document'}`;
    case 'continue':
      return 'Continue';
    case 'option':
      return chose ? `Choose “${chose.label}”` : `Choose option ${input.number}`;
    case 'say':
      return `Say “${input.line}”`;
    case 'command':
      return `Type ${input.line}`;
    case 'event':
      return ['Post', input.name, ...input.values.map(showValue)].join(' ');
    case 'walk':
      return 'Walk away';
    case 'wait':
      return `Wait ${duration(input.milliseconds)}`;
    case 'roll':
      return `Roll ${input.rolls.join(', ')}`;
    case 'set':
      return `Set ${wordPatch(input.patch, library).join(', ')}`;
  }
}

export function wordPatch(patch: PlayerPatch, library: Library): string[] {
  const subject = (table: string, key: string): string => {
    if (table === 'variables') return `$${key}`;
    if (table === 'items') return itemName(library, key);
    return `${table === 'quests' ? 'quest' : table} ${key}`;
  };
  const shown = (value: unknown): string => (value === null ? 'none' : JSON.stringify(value));
  return Object.entries(patch).flatMap(([table, value]: [string, unknown]) =>
    isRecord(value)
      ? Object.entries(value).map(([key, entry]) => `${subject(table, key)} = ${shown(entry)}`)
      : `${table} = ${shown(value)}`,
  );
}

export interface OutcomeLine {
  parts: (keyof Outcome)[];
  text: string;
}

export function wordOutcome(outcome: Outcome, library: Library): OutcomeLine[] {
  const { speaker, text, options, said, state, ends, messages, effects, faults, changes = {} } = outcome;
  const lines = (texts: string[] | undefined, ...parts: OutcomeLine['parts']): OutcomeLine[] =>
    (texts ?? []).map((each) => ({ parts, text: each }));
  return [
    ...lines(text === undefined ? [] : [speaker ? `${speaker}: ${text}` : text], 'speaker', 'text'),
    ...lines(
      options?.map((label, index) => `${index + 1}. ${label}`),
      'options',
    ),
    ...lines(
      said?.map((line) => `NPC: ${line}`),
      'said',
    ),
    ...lines(state && [`State: ${state.name}`], 'state'),
    ...lines(ends && ['The dialogue ends'], 'ends'),
    ...lines(
      messages?.map((line) => `Message: ${line}`),
      'messages',
    ),
    ...lines(effects, 'effects'),
    ...lines(
      faults?.map((line) => `Fault: ${line}`),
      'faults',
    ),
    ...lines(wordPatch(changes, library), 'changes'),
  ];
}

/** The lines of one outcome of a step that the other lacks. If only their order differs, all of the differing parts. */
export function linesApart({ step, outcome, differing }: Replayed, library: Library): [string[], string[]] {
  const [expected = [], actual = []] = [step.outcome, outcome].map((each) =>
    wordOutcome(each, library).flatMap(({ parts, text }) =>
      parts.some((part) => differing.includes(part)) ? text : [],
    ),
  );
  const lost = expected.filter((line) => !actual.includes(line));
  const gained = actual.filter((line) => !expected.includes(line));
  return lost.length + gained.length > 0 ? [lost, gained] : [expected, actual];
}

/** Where in the content a step now leads. */
export function sourceOf({ turn, reached }: Replayed): Place | undefined {
  const [shown] = placesShownIn(turn);
  return (shown?.row === undefined ? reached.at(-1) : undefined) ?? shown;
}

/** Its first failing step. Only a warning, because the content may be right and the test out of date. */
export function checkRecording(recording: Recording, library: Library): Diagnostic[] {
  const { failure } = runOf(recording, library);
  if (!failure) return [];
  const place = { document: recording.id, card: failure.step.id };
  const input = wordInput(failure.step, library);
  if (failure.turn.refusal !== undefined) return [report('refused', `${input}: ${failure.turn.refusal}`, place)];
  const [expected, actual] = linesApart(failure, library).map((lines) =>
    lines[0] ? `“${lines.join(' / ')}”` : 'nothing',
  );
  const message = `${input}: the test expects ${expected}, but play gives ${actual}`;
  return [report('differs', /[.!?]”$/.test(message) ? message : `${message}.`, place)];
}
