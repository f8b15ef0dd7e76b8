// What the playtest offers beside its text field, so that nobody has to learn the slash commands.
import { type Command, isCommand, usageOf } from '../../content/command/model.ts';
import { partsOf } from '../../content/event/model.ts';
import { eventsOf } from '../../content/event/play/game-events.ts';
import { duration } from '../../core/names.ts';
import { isSpeaker } from '../../play/speaker.ts';
import { documentsOf } from '../../project/project.ts';
import { valueTypeOf } from '../../world/locals.ts';
import { EMPTY_VALUES } from '../../world/values.ts';
import { gameOf, send } from '../store/playing.ts';
import { prompt, usePlaytest } from '../store/playtest.ts';
import { useStudio } from '../store/studio.ts';
import type { Operation } from '../ui/operation.ts';
import { type Choice, matching } from '../ui/Picker.tsx';

/** Runs it, or starts its line for the arguments to be typed. */
export function tryCommand({ word, arguments: all, java }: Command): void {
  if (all.length > 0 || java) prompt(`::${word} `);
  else send({ type: 'command', line: `::${word}` });
}

/** Posts it, or writes its line for the fields to be filled in. */
export function tryEvent(name: string): void {
  const fields = eventsOf(useStudio.getState().project).find((event) => event.name === name)?.fields ?? [];
  const blank = Object.fromEntries(fields.map((field) => [field.name, EMPTY_VALUES[valueTypeOf(field.type)]]));
  if (fields.length > 0) prompt(`/event ${name} ${JSON.stringify(blank)}`);
  else send({ type: 'event', name, values: [] });
}

export function lineChoices(query: string): Choice[] {
  const { project } = useStudio.getState();
  const documents = documentsOf(project);
  const events = [
    ...partsOf(project, 'events').map(({ name }) => name),
    ...partsOf(project, 'handlers').map(({ event }) => event),
  ];
  const groups: Choice[][] = [
    documents
      .filter(isSpeaker)
      .map(({ id, name }) => ({ group: 'Talk to', label: name, pick: () => send({ type: 'talk', document: id }) })),
    documents.filter(isCommand).map((command) => ({
      group: 'Run',
      label: `::${usageOf(command)}`,
      detail: command.rights.toLowerCase(),
      pick: () => tryCommand(command),
    })),
    [...new Set(events)].map((name) => ({ group: 'Post', label: name, pick: () => tryEvent(name) })),
  ];
  return groups.flatMap((choices) => matching(choices, query, ({ label }) => label));
}

const WAITS = [600, 1000, 10_000, 60_000, 3_600_000, 86_400_000];

export function waitOperations(): Operation[][] {
  const { circumstances, timers = [] } = gameOf(usePlaytest.getState());
  const definitions = partsOf(useStudio.getState().project, 'timers');
  const wait = (label: string, milliseconds: number): Operation => ({
    label,
    run: () => send({ type: 'wait', milliseconds }),
  });
  const untilTimers = timers.map(({ timer, due }) => {
    const name = definitions.find(({ id }) => id === timer)?.name;
    return wait(`Until ${name} fires, in ${duration(due - circumstances.now)}`, due - circumstances.now);
  });
  return [untilTimers, WAITS.map((milliseconds) => wait(`Wait ${duration(milliseconds)}`, milliseconds))];
}
