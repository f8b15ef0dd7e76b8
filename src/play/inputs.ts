import { isCommandLine } from '../content/command/play/step.ts';
import { type Dialogue, isDialogue, MENU } from '../content/dialogue/model.ts';
import { eventsOf } from '../content/event/play/game-events.ts';
import type { Document, Library } from '../content/library.ts';
import { isNpc } from '../content/npc/model.ts';
import { messageOf } from '../core/diagnostics.ts';
import { nearestName, slugOf } from '../core/names.ts';
import { isRecord, own } from '../core/records.ts';
import { valueTypeOf } from '../world/locals.ts';
import { readPlayerPatch } from '../world/player.ts';
import { EMPTY_VALUES, TYPE_WORDING, type Value } from '../world/values.ts';
import type { Game, Input } from './turn.ts';

/** What a typed line asks of the game, or why it asks nothing. */
export type Reading = { input: Input; refusal?: undefined } | { input?: undefined; refusal: string };

export function readInput(line: string, library: Library, { conversation }: Game): Reading {
  const typed = line.trim();
  if (!conversation && typed === '') return { input: { type: 'continue' } };
  if (!conversation && /^\d+$/.test(typed)) return { input: { type: 'option', number: Number(typed) } };

  const [word = ''] = typed.split(/\s/, 1);
  const rest = typed.slice(word.length).trim();
  switch (word.toLowerCase()) {
    case '/talk':
      return rest
        ? readTalk(rest, library)
        : { refusal: 'Write /talk and the name of a dialogue, an entry or an NPC.' };
    case '/walk':
      return rest ? { refusal: 'Write /walk with nothing after it.' } : { input: { type: 'walk' } };
    case '/wait':
      if (!/^\d{1,15}$/.test(rest)) return { refusal: 'Write /wait and a whole number of milliseconds.' };
      return { input: { type: 'wait', milliseconds: Number(rest) } };
    case '/roll':
      if (!/^\d{1,9}(\s+\d{1,9})*$/.test(rest))
        return { refusal: 'Write /roll and the next random numbers, each from 0.' };
      return { input: { type: 'roll', rolls: rest.split(/\s+/).map(Number) } };
    case '/set':
      return readSet(rest, library);
    case '/event':
      return readEvent(rest, library);
    default:
      if (isCommandLine(typed)) return { input: { type: 'command', line: typed } };
      if (conversation) return { input: { type: 'say', line } };
      return { refusal: 'Nobody answers. Type a ::command, /talk NAME, /walk, /wait MS, /event NAME or /set JSON.' };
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

/** A field that is not given is zero, empty or false. */
function readEvent(text: string, library: Library): Reading {
  const [, name = '', json] = /^([^{]*?)\s*(\{.*)?$/s.exec(text) ?? [];
  const events = eventsOf(library);
  const event = events.find((each) => each.name === name) ?? events.find((each) => isSame(each.name, name));
  const given = parsedOrUndefined(json ?? '{}');
  if (name === '' || !isRecord(given))
    return { refusal: 'Write /event, the name of an event, and its fields as a JSON object if it has any.' };
  if (!event) {
    const nearest = nearestName(
      name,
      events.map((each) => each.name),
    );
    return { refusal: `No event is called “${name}”.${nearest ? ` Did you mean “${nearest}”?` : ''}` };
  }
  const unknown = Object.keys(given).find((key) => !event.fields.some((field) => field.name === key));
  if (unknown !== undefined) return { refusal: `${event.name} has no field “${unknown}”.` };
  const values: Value[] = [];
  for (const field of event.fields) {
    const type = valueTypeOf(field.type);
    const value = own(given, field.name) ?? EMPTY_VALUES[type];
    if (typeof value !== typeof EMPTY_VALUES[type])
      return { refusal: `The ${field.name} of ${event.name} must be ${TYPE_WORDING[type]}.` };
    values.push(value as Value);
  }
  return { input: { type: 'event', name: event.name, values } };
}

function parsedOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Somewhere to begin talking. */
interface Opening {
  /** Tells it from all others. */
  fullName: string;
  shortName: string;
  input: Input;
}

/** Takes an NPC, a dialogue, `Dialogue/entry` or an entry alone. A card or an id from dialogues.json may stand for an entry. */
export function readTalk(name: string, library: Library): Reading {
  const dialogues = Object.values(library.documents).filter(isDialogue);
  const speakers = [...dialogues, ...Object.values(library.documents).filter(isNpc)];
  for (const [only, other] of matchesOf(name.trim(), speakers)) {
    if (only && other) {
      return { refusal: `“${name}” could mean ${only.fullName} or ${other.fullName}. Write one of those.` };
    }
    if (only) return { input: only.input };
  }
  const known = [...speakers.map(wholeOf), ...dialogues.flatMap(entriesOf)];
  const nearest = nearestName(
    name,
    known.flatMap(({ shortName, fullName }) => [shortName, fullName]),
  );
  return { refusal: `No dialogue, entry or NPC is called “${name}”.${nearest ? ` Did you mean “${nearest}”?` : ''}` };
}

/** What a name could mean, from the closest reading to the loosest. */
function* matchesOf(name: string, speakers: Document[]): Generator<Opening[]> {
  const dialogues = speakers.filter(isDialogue);
  yield documentsCalled(name, speakers).map(wholeOf);
  yield speakers.map(wholeOf).filter(({ fullName }) => isSame(fullName, name));
  // Names may hold slashes themselves, so each one is tried as the divider.
  for (const { index } of name.matchAll(/\//g)) {
    yield* entriesCalled(name.slice(index + 1), documentsCalled(name.slice(0, index), dialogues));
  }
  yield* entriesCalled(name, dialogues);
}

function documentsCalled<Doc extends Document>(name: string, documents: Doc[]): Doc[] {
  const byName = documents.filter((document) => isSame(document.name, name));
  if (byName.length > 0) return byName;
  const stem = name.replace(/\.\w+$/, '');
  return documents.filter(
    ({ slug, name: title }) => isSame(slug, name) || isSame(slug, stem) || isSame(slugOf(title), stem),
  );
}

function* entriesCalled(name: string, dialogues: Dialogue[]): Generator<Opening[]> {
  const entries = dialogues.flatMap(entriesOf);
  yield entries.filter(({ shortName }) => shortName === name);
  yield entries.filter(({ shortName }) => isSame(shortName, name));
  yield dialogues.flatMap(jsonEntriesOf).filter(({ shortName }) => shortName === name);
  yield dialogues.flatMap(namedCardsOf).filter(({ shortName }) => isSame(shortName, name));
}

function wholeOf({ id, name, kind }: Document): Opening {
  return { fullName: `${kind}:${name}`, shortName: name, input: { type: 'talk', document: id } };
}

function entriesOf(dialogue: Dialogue): Opening[] {
  return dialogue.entries.map(({ name, card }) => partOf(dialogue, name, card));
}

function namedCardsOf(dialogue: Dialogue): Opening[] {
  return Object.values(dialogue.cards).flatMap(({ id, name }) => (name ? [partOf(dialogue, name, id)] : []));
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
