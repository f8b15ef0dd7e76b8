import type { TextFile } from '../../../../core/decode.ts';
import { Refusal } from '../../../../core/diagnostics.ts';
import { type Id, newId } from '../../../../core/ids.ts';
import { keyById } from '../../../../core/records.ts';
import type { ImportContext, Imported, Origin } from '../../../format.ts';
import type { Library } from '../../../library.ts';
import { newDialogue, toCard } from '../../build.ts';
import { computedSourcesOf } from '../../fields.ts';
import {
  type Card,
  type Dialogue,
  type Entry,
  EXIT,
  findDialogue,
  isDialogue,
  type Link,
  linkedCards,
  MENU,
  portsOf,
} from '../../model.ts';
import { settingsIn, storedIn } from './extras.ts';
import { report } from './faults.ts';
import { entriesOf, renumber } from './identity.ts';
import { spreadPositions, withNewCardsPlaced } from './placing.ts';
import { ownName, PLAYER } from './speakers.ts';
import { type Jump, parseNodes, readStory, type Story } from './story.ts';
import { variablesOf } from './variables.ts';

interface Read {
  file: string;
  story: Story;
  dialogue: Dialogue;
  /** It does not name its entries, as our own exports do. */
  needsEntries: boolean;
}

export function read(files: TextFile[], { library, isForChecking }: ImportContext): Imported {
  const all = files.map(readFile);
  for (const each of all) if (each.needsEntries) addStart(each);
  for (const each of all) {
    for (const jump of each.story.jumps) {
      const link = targetOf(jump, each, all, library);
      if (link) jump.aim(link);
    }
  }
  const origins = new Map<Id, Origin>();
  for (const each of all) {
    const { file, story, dialogue } = each;
    if (each.needsEntries) addOtherEntries(each);
    origins.set(dialogue.id, { file, line: 1 });
    for (const { card, row, line } of story.places)
      if (row !== EXIT && row !== MENU) origins.set(row ?? card, { file, line });
  }
  const sources = all.flatMap(({ dialogue }) => computedSourcesOf(dialogue));
  return {
    documents: all.map(({ dialogue }) => (isForChecking ? dialogue : withNewCardsPlaced(dialogue))),
    variables: variablesOf(
      all.flatMap(({ story }) => story.declared),
      sources,
      library,
    ),
    diagnostics: all.flatMap(({ story }) => story.faults),
    origins,
  };
}

function readFile({ path, text }: TextFile): Read {
  const parsed = parseNodes(text, path);
  if (parsed.sources.length === 0)
    throw new Refusal(parsed.faults[0] ?? report('syntax', 'This file has no Yarn nodes.', { file: path, line: 1 }));
  const settings = settingsIn(parsed.sources, parsed.complain);
  const story = readStory(parsed, { own: ownName(settings?.npc) });
  const { ids, positions } = storedIn(story);
  renumber(story, ids);
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).replace(/(?<=.)\.\w+$/, '');
  const cards = story.nodes.flatMap((node) => node.cards);
  const {
    isEmpty,
    notes = [],
    ...stored
  } = settings ?? { system: 'runtime' as const, playerLabel: PLAYER, isEmpty: false, notes: [] };
  const isStandIn = isEmpty && cards.length === 1 && cards[0]?.statements.length === 0 && cards[0].exit.type === 'go';
  const dialogue: Dialogue = {
    ...newDialogue(name.normalize(), isStandIn ? [] : cards),
    ...stored,
    notes: keyById(notes),
    positions: { ...settings?.positions, ...positions },
  };
  if (!settings && Object.keys(positions).length > 0) dialogue.positions = spreadPositions(dialogue);
  const named = new Set(story.nodes.flatMap(({ entries }) => entries));
  dialogue.entries = entriesOf(
    story,
    settings?.entries ?? [],
    (entry) => !dialogue.cards[entry.card] && !named.has(entry.name),
  );
  return { file: path, story, dialogue, needsEntries: !settings && dialogue.entries.length === 0 };
}

function addEntry({ entries }: Dialogue, { id, name }: Card): Entry {
  const entry = { id: newId(), name, card: id };
  entries.push(entry);
  return entry;
}

function addStart({ story, dialogue }: Read): void {
  // A node that only declares variables is no place to start.
  const firsts = story.nodes.map(({ cards }) => cards[0]);
  const plays = (card: Card): boolean =>
    card.statements.length > 0 || portsOf(card).some(({ link }) => link.type !== 'end') || card.exit.type !== 'go';
  const start = story.titles.get('Start') ?? firsts.find(plays) ?? firsts[0];
  if (start) addEntry(dialogue, start);
}

/** The game may start any node, so those that nothing jumps to are entries, and so is one of each loop apart. */
function addOtherEntries({ story, dialogue }: Read): void {
  const reached = new Set<Id>();
  const reach = (start: Id): void => {
    const waiting = [start];
    for (const id of waiting) {
      const card = dialogue.cards[id];
      if (card && !reached.has(id)) for (const next of linkedCards(card)) waiting.push(next);
      reached.add(id);
    }
  };
  const entered = new Set(dialogue.entries.map(({ card }) => card));
  const linked = new Set<Id>();
  for (const card of Object.values(dialogue.cards)) for (const next of linkedCards(card)) linked.add(next);
  const nodes = [...story.titles.values()];
  for (const card of nodes) if (!linked.has(card.id) && !entered.has(card.id)) addEntry(dialogue, card);
  for (const { card } of dialogue.entries) reach(card);
  for (const card of nodes) if (!reached.has(card.id)) reach(addEntry(dialogue, card).card);
}

function targetOf({ title, hint }: Jump, from: Read, all: readonly Read[], library: Library): Link | undefined {
  const own = from.story.titles.get(title);
  if (own && !hint) return toCard(own);
  const holders = all.filter(({ story }) => story.titles.has(title));
  const holder = holders.find(({ dialogue }) => dialogue.id === hint?.dialogue) ?? (own ? from : holders[0]);
  const card = holder?.story.titles.get(title);
  if (holder && card) {
    const entries = holder.dialogue.entries.filter((entry) => entry.card === card.id);
    const hinted = entries.find(({ id }) => id === hint?.entry);
    if (holder === from && !hinted) return toCard(card);
    return {
      type: 'entry',
      dialogue: holder.dialogue.id,
      entry: (hinted ?? entries[0] ?? addEntry(holder.dialogue, card)).id,
    };
  }
  if (hint && findDialogue(library, hint.dialogue)) return hint;
  for (const { id, entries } of Object.values(library.documents).filter(isDialogue)) {
    const entry = entries.find(({ name }) => name === title);
    if (entry) return { type: 'entry', dialogue: id, entry: entry.id };
  }
  return hint;
}
