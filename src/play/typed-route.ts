// Inputs as the lines of `questwright play`: the inverse of `readInput`.
import { findDialogue } from '../content/dialogue/model.ts';
import { indexOf } from '../content/event/play/parts.ts';
import type { Library } from '../content/library.ts';
import { newGame, play } from './game.ts';
import { readTalk } from './inputs.ts';
import { isSpeaker } from './speaker.ts';
import type { Input } from './turn.ts';

function lineOf(input: Input, library: Library): string {
  switch (input.type) {
    case 'talk':
      return `/talk ${nameFor(input, library)}`;
    case 'continue':
      return '';
    case 'option':
      return String(input.number);
    case 'say':
    case 'command':
      return input.line;
    case 'event': {
      const fields = (indexOf(library).events.get(input.name)?.fields ?? []).map(({ name }, index) => [
        name,
        input.values[index],
      ]);
      return `/event ${input.name}${fields.length > 0 ? ` ${JSON.stringify(Object.fromEntries(fields))}` : ''}`;
    }
    case 'walk':
      return '/walk';
    case 'wait':
      return `/wait ${input.milliseconds}`;
    case 'roll':
      return `/roll ${input.rolls.join(' ')}`;
    case 'set':
      return `/set ${JSON.stringify(input.patch)}`;
  }
}

/** `play` begins a project's only dialogue by itself. If that changes the player, the route first undoes it. */
export function linesOf(route: readonly Input[], library: Library): string[] {
  const [only, other] = Object.values(library.documents).filter(isSpeaker);
  const fresh = newGame();
  const { circumstances, timers } =
    only && !other ? play(library, fresh, { type: 'talk', document: only.id }).game : fresh;
  const isChanged = timers !== undefined || JSON.stringify(circumstances) !== JSON.stringify(fresh.circumstances);
  return [...(isChanged ? ['/restart'] : []), ...route.map((input) => lineOf(input, library))];
}

/** The shortest name that means this and nothing else. */
function nameFor({ document: id, card }: Input & { type: 'talk' }, library: Library): string {
  const { name = '', kind } = library.documents[id] ?? {};
  const entries = findDialogue(library, id)?.entries ?? [];
  const entry = entries.find((each) => each.card === card);
  const names = entry && entry !== entries[0] ? [`${name}/${entry.name}`] : [name, `${kind}:${name}`];
  const isRight = (each: string): boolean =>
    [readTalk(each, library).input].some((input) => input?.type === 'talk' && input.document === id);
  return names.find(isRight) ?? names[0] ?? name;
}
