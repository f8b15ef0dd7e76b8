import { type Dialogue, isDialogue, MENU } from '../content/dialogue/model.ts';
import type { Library } from '../content/library.ts';
import { messageOf } from '../core/diagnostics.ts';
import { nearestName, slugOf } from '../core/names.ts';
import { readPlayerPatch } from '../world/player.ts';
import type { Input } from './game.ts';

/** What a typed line asks of the game, or why it asks nothing. */
export type Reading = { input: Input; refusal?: undefined } | { input?: undefined; refusal: string };

export function readInput(line: string, library: Library): Reading {
  const typed = line.trim();
  if (typed === '') return { input: { type: 'continue' } };
  if (/^\d+$/.test(typed)) return { input: { type: 'option', number: Number(typed) } };

  const [word = ''] = typed.split(/\s/, 1);
  const rest = typed.slice(word.length).trim();
  switch (word.toLowerCase()) {
    case '/talk':
      return rest ? readTalk(rest, library) : { refusal: 'Write /talk and the name of a dialogue or an entry.' };
    case '/walk':
      return rest ? { refusal: 'Write /walk with nothing after it.' } : { input: { type: 'walk' } };
    case '/wait':
      if (!/^\d{1,15}$/.test(rest)) return { refusal: 'Write /wait and a whole number of milliseconds.' };
      return { input: { type: 'wait', milliseconds: Number(rest) } };
    case '/set':
      return readSet(rest, library);
    case '/event':
      return { refusal: 'This project has no events.' };
    default:
      if (word.startsWith('::')) return { refusal: `This project has no command ${word}.` };
      return { refusal: 'Nobody answers. Type an empty line, a number, /talk NAME, /walk, /wait MS or /set JSON.' };
  }
}

function readSet(json: string, library: Library): Reading {
  try {
    return { input: { type: 'set', patch: readPlayerPatch(JSON.parse(json), library) } };
  } catch (error) {
    const isSyntax = error instanceof SyntaxError;
    return { refusal: isSyntax ? 'Write /set and a JSON object, such as {"level": 5}.' : messageOf(error) };
  }
}

/** Somewhere to begin talking. */
interface Opening {
  /** Tells it from all others. */
  fullName: string;
  shortName: string;
  input: Input;
}

/** Takes a dialogue, `Dialogue/entry` or an entry alone. An id from dialogues.json may stand for an entry. */
export function readTalk(name: string, library: Library): Reading {
  const dialogues = Object.values(library.documents).filter(isDialogue);
  for (const [only, other] of matchesOf(name.trim(), dialogues)) {
    if (only && other) {
      return { refusal: `“${name}” could mean ${only.fullName} or ${other.fullName}. Write one of those.` };
    }
    if (only) return { input: only.input };
  }
  const known = [...dialogues.map(wholeOf), ...dialogues.flatMap(entriesOf)];
  const nearest = nearestName(
    name,
    known.flatMap(({ shortName, fullName }) => [shortName, fullName]),
  );
  return { refusal: `No dialogue or entry is called “${name}”.${nearest ? ` Did you mean “${nearest}”?` : ''}` };
}

/** What a name could mean, from the closest reading to the loosest. */
function* matchesOf(name: string, dialogues: Dialogue[]): Generator<Opening[]> {
  yield dialoguesCalled(name, dialogues).map(wholeOf);
  // Names may hold slashes themselves, so each one is tried as the divider.
  for (const { index } of name.matchAll(/\//g)) {
    yield* entriesCalled(name.slice(index + 1), dialoguesCalled(name.slice(0, index), dialogues));
  }
  yield* entriesCalled(name, dialogues);
}

function dialoguesCalled(name: string, dialogues: Dialogue[]): Dialogue[] {
  const byName = dialogues.filter((dialogue) => isSame(dialogue.name, name));
  if (byName.length > 0) return byName;
  const stem = name.replace(/\.\w+$/, '');
  return dialogues.filter(
    (dialogue) => isSame(dialogue.slug, name) || isSame(dialogue.slug, stem) || isSame(slugOf(dialogue.name), stem),
  );
}

function* entriesCalled(name: string, dialogues: Dialogue[]): Generator<Opening[]> {
  const entries = dialogues.flatMap(entriesOf);
  yield entries.filter(({ shortName }) => shortName === name);
  yield entries.filter(({ shortName }) => isSame(shortName, name));
  yield dialogues.flatMap(jsonEntriesOf).filter(({ shortName }) => shortName === name);
}

function wholeOf({ id, name }: Dialogue): Opening {
  return { fullName: name, shortName: name, input: { type: 'talk', document: id } };
}

function entriesOf(dialogue: Dialogue): Opening[] {
  return dialogue.entries.map(({ name, card }) => partOf(dialogue, name, card));
}

function jsonEntriesOf(dialogue: Dialogue): Opening[] {
  return Object.values(dialogue.cards).flatMap(({ id, statements, exit }) =>
    [...statements, { ...exit, id: MENU }].flatMap((row) =>
      'json' in row && row.json ? [partOf(dialogue, String(row.json.id), id, row.id)] : [],
    ),
  );
}

function partOf(dialogue: Dialogue, shortName: string, card: string, row?: string): Opening {
  const input: Input = { type: 'talk', document: dialogue.id, card, row };
  return { fullName: `${dialogue.name}/${shortName}`, shortName, input };
}

function isSame(left: string, right: string): boolean {
  return left.normalize().toLowerCase() === right.normalize().toLowerCase();
}
