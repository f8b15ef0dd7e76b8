// Triggers that the engine reads otherwise than they were meant.
import type { Fix } from '../../../core/diagnostics.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import type { Transition } from '../model.ts';
import { asksCustomCode, callsNamed } from '../play/calls.ts';
import { quoted } from '../play/explain.ts';
import { hearingOf } from '../play/hearing.ts';
import { faultOfJoker } from '../play/language/joker.ts';
import { is } from '../play/language/term.ts';
import { CLOSENESS, isCatchAll, jokerOf, mayBeOneName, surelyMatches, type Trigger } from '../play/language/trigger.ts';
import { joinFlags, splitFlags, TRIGGER_FLAGS } from '../play/trigger-text.ts';
import { placeOf, report, rowFix, runsCustomCode, type Subject } from './report.ts';

interface Finding {
  code: Parameters<typeof report>[0];
  message: string;
  /** A trigger that does what was meant. */
  better?: string;
}

const ONLY_FLAGS = new RegExp(`^(\\|(${TRIGGER_FLAGS.join('|')}))+$`);

export function checkTriggers(subject: Subject): Problem[] {
  return [...subject.machine.rules.values()].flat().flatMap(({ row, triggers }) => [
    ...triggers.flatMap((trigger) => {
      const finding = brokenTrigger(trigger) ?? cutTrigger(trigger, subject) ?? deadTrigger(trigger);
      if (!finding) return [];
      const { code, message, better } = finding;
      const fix = better ? replacing(`Use “${better}”`, new Map([[trigger.written, better]]), row, subject) : undefined;
      return [report(code, message, placeOf(subject.npc, row), fix)];
    }),
    ...checkDigits(row, triggers, subject),
  ]);
}

function replacing(label: string, changes: Map<string, string>, row: Transition, { npc }: Subject): Fix<Library> {
  return rowFix(label, npc, row, (draft) => (draft.triggers = draft.triggers.map((text) => changes.get(text) ?? text)));
}

function brokenTrigger(trigger: Trigger): Finding | undefined {
  const text = quoted(trigger.written);
  if (ONLY_FLAGS.test(trigger.written)) {
    return { code: 'bad-trigger', message: `${text} has flags but no word, and the NPC would fail to load.` };
  }
  const fault = faultOfJoker(jokerOf(trigger) ?? '');
  if (!fault?.invalid) return undefined;
  return { code: 'bad-trigger', message: `The engine throws at the pattern ${text}: ${fault.message}.` };
}

function cutTrigger(trigger: Trigger, subject: Subject): Finding | undefined {
  const { written, original, dropped } = trigger;
  const { flags, text } = splitFlags(written);
  if (isCatchAll(trigger)) {
    if (written.trim() === '') return undefined;
    return { code: 'cut-trigger', message: `The engine finds no word in ${quoted(written)}, so it matches anything.` };
  }
  if (dropped.length === 0) return undefined;
  const mayBeName = mayBeOneName(trigger);
  // A server knows more words than our own list does, and may well join these.
  if (mayBeName && subject.library.words === undefined) return undefined;

  const lead = `${mayBeName ? 'Unless it names an item, the' : 'The'} engine keeps only ${quoted(original)} of ${quoted(written)}`;
  if (answersItself(trigger, subject)) {
    return {
      code: 'cut-trigger',
      message: `${lead}, so it answers whatever follows that.`,
      better: joinFlags(flags, original),
    };
  }
  const meant = dropped.find((term) => !is(term, 'IGN'));
  const better = is(trigger, 'IGN') && meant ? text.slice(text.indexOf(meant.original)) : undefined;
  return { code: 'cut-trigger', message: `${lead}, so a player who says it all gets no answer.`, better };
}

function deadTrigger(trigger: Trigger): Finding | undefined {
  const { written, flags, type } = trigger;
  const dead = (message: string, better?: string): Finding => ({ code: 'dead-trigger', message, better });
  const { text } = splitFlags(written);
  const [, unknownFlag] = /^\|([^|]*)\|/.exec(text) ?? [];
  if (unknownFlag !== undefined) {
    return dead(
      `${quoted(unknownFlag)} is not a flag, so it is part of the word. The flags are ${TRIGGER_FLAGS.join(', ')}.`,
    );
  }
  if (flags.includes('TYPE') && type === '*')
    return dead(`${quoted(written)} never matches: write its type after it, as in sword/OBJ.`);
  if (flags.includes('JOKER') || !text.includes('*') || !/\p{L}|^\*$/u.test(text)) return undefined;
  if (text === '*' && flags.length > 0 && !flags.includes('EXACT')) return undefined;
  return dead(
    `Without the JOKER flag, the * in ${quoted(written)} matches only a typed *.`,
    joinFlags(['JOKER'], text),
  );
}

function answersItself(trigger: Trigger, { machine }: Subject): boolean {
  const { term } = hearingOf(splitFlags(trigger.written).text, machine.words);
  return CLOSENESS.some((closeness) => surelyMatches(term, trigger, closeness));
}

function checkDigits(row: Transition, triggers: Trigger[], subject: Subject): Problem[] {
  const numbers = triggers.filter((each) => each.flags.length === 0 && each.mainWord === '' && !isCatchAll(each));
  const [first] = numbers;
  // Such a row reads the number itself, and may well want every one.
  const readsNumber =
    runsCustomCode(row) ||
    asksCustomCode(row) ||
    ['line_has_number', 'trigger_is'].some((name) => callsNamed(row, name).length > 0);
  if (!first || readsNumber) return [];
  const changes = new Map(numbers.map(({ written, original }) => [written, joinFlags(['EXACT'], original)]));
  const fix = replacing(`Use |EXACT|${first.original}`, changes, row, subject);
  const message = `Every number in digits counts as similar to ${quoted(first.written)}, so a wrong one gets this answer too.`;
  return [report('digit-trigger', message, placeOf(subject.npc, row), fix)];
}
