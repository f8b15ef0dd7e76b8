import { isSameJson } from '../../../../core/same.ts';
import { findListing, type NameList } from '../../../../world/world.ts';
import type { Line, Npc, Speaker } from '../../model.ts';
import type { ComplainHere } from './faults.ts';
import { tag, type Tags } from './tags.ts';
import { literalOf, piecesOf, printWords, readWords, splitSpeaker, templateOf, type Words } from './text.ts';

export const PLAYER = 'Player';

/** Whom the names before a colon stand for. */
export interface Cast {
  /** The name of the dialogue's own NPC. */
  own: string;
  /** Gives other names their ids. */
  npcs?: NameList;
}

/** In a file, which has to read the same in any project, the NPC list has no say. */
export function ownName(npc: Npc | undefined): string {
  return npc?.name === undefined || npc.name === '' ? 'NPC' : npc.name;
}

function speakerNamed(name: string, { own, npcs }: Cast): Speaker & { kind: 'npc' | 'player' } {
  if (name === own) return { kind: 'npc' };
  if (name === PLAYER) return { kind: 'player' };
  const id = npcs && findListing(npcs, name)?.id;
  return { kind: 'npc', npc: id === undefined ? { name } : { name, id } };
}

export interface Worded {
  text: string;
  markup?: string;
}

/** The text of an option or a menu's title, in which a colon is only a colon. */
export function readText(written: string, tags: Tags, complain: ComplainHere): Worded {
  const words = readWords(written, complain);
  const text = tags.flag('verbatim') ? literalOf(words) : templateOf(words);
  return words.hasMarkup ? { text, markup: written } : { text };
}

export function readSpeech(
  written: string,
  tags: Tags,
  cast: Cast,
  complain: ComplainHere,
): Worded & { speaker: Speaker } {
  let [label, rest] = splitSpeaker(written);
  // Words that end in a colon are a sentence, unless they are a name that the dialogue knows.
  if (rest === '' && label !== cast.own && label !== PLAYER) [label, rest] = [undefined, written];
  const name = label === undefined ? undefined : readWords(label, complain);
  const words = readWords(rest, complain);
  const read = tags.flag('verbatim') ? literalOf : templateOf;
  const speech = { speaker: readSpeaker(name, read, tags, cast), text: read(words) };
  return words.hasMarkup || name?.hasMarkup ? { ...speech, markup: written } : speech;
}

function readSpeaker(name: Words | undefined, read: (words: Words) => string, tags: Tags, cast: Cast): Speaker {
  const item = tags.number('item') ?? tags.value('item')?.replace(/^"(.*)"$/s, '$1');
  if (item !== undefined) return { kind: 'item', item, title: name ? read(name) : '' };
  if (!name) {
    const continueText = tags.flag('no_continue') ? null : tags.value('continue');
    return continueText === undefined ? { kind: 'plain' } : { kind: 'plain', continueText };
  }
  const id = tags.number('npc');
  const hasValues = name.pieces.length > 1;
  const npc: Npc = { name: hasValues ? templateOf(name) : literalOf(name), ...(id !== undefined && { id }) };
  let speaker = speakerNamed(npc.name, cast);
  if (hasValues) speaker = { kind: 'npc', npc, isNameComputed: true };
  else if (tags.flag('player')) speaker = { kind: 'player' };
  else if (tags.flag('npc') || id !== undefined) speaker = { kind: 'npc', npc };
  const expression = tags.value('expression');
  return expression === undefined ? speaker : { ...speaker, expression };
}

export interface Written {
  written: string;
  tags: string[];
}

export function printText({ text, markup }: Worded): Written {
  const pieces = piecesOf(text);
  const written = printWords(pieces ?? [text], 'first');
  return { written: keptMarkup(markup, written, (each) => [each]), tags: pieces ? [] : ['verbatim'] };
}

export function printSpeech({ speaker, text, markup }: Line, cast: Cast): Written {
  const { name, tags } = labelOf(speaker, cast);
  const isTemplate = speaker.kind === 'item' || (speaker.kind === 'npc' && speaker.isNameComputed);
  let [namePieces, pieces] = [isTemplate ? piecesOf(name ?? '') : [name ?? ''], piecesOf(text)];
  if (!pieces || (!namePieces && speaker.kind === 'item')) tags.push('verbatim');
  if (speaker.kind === 'item' && !(pieces && namePieces)) [namePieces, pieces] = [undefined, undefined];
  const words = printWords(pieces ?? [text], name === undefined ? 'speaker' : 'later');
  const label = printWords(namePieces ?? [name ?? ''], 'speaker');
  const isBare = text === '' && (label === cast.own || label === PLAYER);
  const written = name === undefined ? words : `${label}:${isBare ? '' : ` ${words}`}`;
  return { written: keptMarkup(markup, written, splitSpeaker), tags };
}

/** Markup is kept until the words are changed in the graph. */
function keptMarkup(
  markup: string | undefined,
  plain: string,
  split: (text: string) => (string | undefined)[],
): string {
  const shown = (text: string): unknown => split(text).map((part) => part && readWords(part, () => undefined).pieces);
  return markup !== undefined && isSameJson(shown(markup), shown(plain)) ? markup : plain;
}

function labelOf(speaker: Speaker, cast: Cast): { name?: string; tags: string[] } {
  if (speaker.kind === 'plain') {
    const { continueText } = speaker;
    if (continueText === undefined) return { tags: [] };
    return { tags: [continueText === null ? 'no_continue' : tag('continue', continueText)] };
  }
  if (speaker.kind === 'item') {
    const { item, title } = speaker;
    const isAmbiguous = typeof item === 'string' && (item.startsWith('"') || !Number.isNaN(Number(item)));
    return { name: title, tags: [tag('item', isAmbiguous ? `"${item}"` : item)] };
  }
  const tags = speaker.expression === undefined ? [] : [tag('expression', speaker.expression)];
  if (speaker.kind === 'player') return { name: PLAYER, tags: cast.own === PLAYER ? ['player', ...tags] : tags };
  const { npc } = speaker;
  if (!npc) return { name: cast.own, tags };
  if (!isSameJson(speakerNamed(npc.name, cast), { kind: 'npc', npc }))
    tags.unshift(npc.id === undefined ? 'npc' : tag('npc', npc.id));
  return { name: npc.name, tags };
}
